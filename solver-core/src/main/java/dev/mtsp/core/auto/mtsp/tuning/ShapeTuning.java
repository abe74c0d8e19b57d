package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The steps of the search for even routes. Lengths are in iterations for each stop, and shares are
 * of what is left of the budget.
 *
 * @param probeLength the length of the first anneal, which times the search
 * @param probeShare the most that it may take
 * @param coarseShare the share for shapes of coarsened problems
 * @param unevenCoarseShare the same while some routes have time to spare
 * @param mostShapes the most shapes that are annealed in full
 * @param refiningLength the length of the refinement
 * @param refiningShare the most that it may take
 * @param formingShare of the budget before the refinement, the share for forming shapes. The rest
 *     is for crossing them
 * @param baseStops beyond so many stops, lengths grow with the stops
 * @param formingLength the length of an anneal that forms a shape
 * @param formingSoftness its softness
 * @param fullHeatLength a shorter anneal could not cool again from hot, so it starts cooler
 * @param hotPart the part of a forming anneal that is spent above half of warm
 * @param childLength the length of the anneal that evens out a child of two shapes
 * @param childHeat its first temperature
 * @param childSoftness its softness
 * @param reorderingShare the share for ordering long routes anew
 * @param eveningLength the length of the cool anneal after that
 */
public record ShapeTuning(
    double probeLength,
    double probeShare,
    double coarseShare,
    double unevenCoarseShare,
    int mostShapes,
    double refiningLength,
    double refiningShare,
    double formingShare,
    double baseStops,
    double formingLength,
    double formingSoftness,
    double fullHeatLength,
    double hotPart,
    double childLength,
    double childHeat,
    double childSoftness,
    double reorderingShare,
    double eveningLength) {
  static final ShapeTuning DEFAULT =
      new ShapeTuning(
          /* probeLength= */ 10,
          /* probeShare= */ 0.02,
          /* coarseShare= */ 0.24,
          /* unevenCoarseShare= */ 0.5,
          /* mostShapes= */ 20,
          /* refiningLength= */ 400,
          /* refiningShare= */ 0.3,
          /* formingShare= */ 0.55,
          /* baseStops= */ 200,
          /* formingLength= */ 100,
          /* formingSoftness= */ 1.5,
          /* fullHeatLength= */ 100,
          /* hotPart= */ 0.85,
          /* childLength= */ 7,
          /* childHeat= */ 0.3,
          /* childSoftness= */ 1,
          /* reorderingShare= */ 0.3,
          /* eveningLength= */ 20);
}
