package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The smaller problems whose stops are stretches of one good tour.
 *
 * @param fewestStretches the fewest stretches in all
 * @param stretchesPerRoute the fewest for each route
 * @param stopsPerStretch the stops in a stretch, if time allows. Much longer ones hide rows of
 *     stops
 * @param iterationsPerStretch the length of the anneal of such a problem
 * @param firstHeat its first temperature
 * @param lastHeat its last
 * @param tourShare the most of this step's budget that goes to the tour
 * @param fewestShapes the fewest shapes that all threads aim at together
 * @param fewestShapesPerThread the fewest that each aims at
 * @param mostShapes the most shapes
 * @param trialLength the iterations for each stop of the anneal by which a shape is judged
 * @param deepExcess routes that cost this share more than the tour need a full anneal
 * @param leastDepth the least part of a full anneal that any routes get
 */
public record CoarseningTuning(
    double fewestStretches,
    double stretchesPerRoute,
    double stopsPerStretch,
    double iterationsPerStretch,
    double firstHeat,
    double lastHeat,
    double tourShare,
    int fewestShapes,
    int fewestShapesPerThread,
    int mostShapes,
    double trialLength,
    double deepExcess,
    double leastDepth) {
  static final CoarseningTuning DEFAULT =
      new CoarseningTuning(
          /* fewestStretches= */ 150,
          /* stretchesPerRoute= */ 15,
          /* stopsPerStretch= */ 4,
          /* iterationsPerStretch= */ 300,
          /* firstHeat= */ 3,
          /* lastHeat= */ 0.05,
          /* tourShare= */ 0.35,
          /* fewestShapes= */ 4,
          /* fewestShapesPerThread= */ 2,
          /* mostShapes= */ 20,
          /* trialLength= */ 15,
          /* deepExcess= */ 0.2,
          /* leastDepth= */ 0.22);
}
