package dev.mtsp.core.auto.fleet.tuning;

/**
 * The anneals of one search, and their rounds.
 *
 * @param probeShare the share of the budget for a first, short anneal, which also times the search
 * @param warm the share of the first temperature for that, and for a plan that is given
 * @param tries where not all can be served, the anneals that try to serve more
 * @param tryShare their share of the budget
 * @param strictHeat the factor on the temperature of the anneal after them, which passes no limit
 *     and so moves less freely
 * @param rounds the rounds that an anneal aims at
 * @param mostRoundLength the most iterations for each stop in one round
 * @param regionStops the most stops in a region
 * @param regionRoutes the fewest routes in a region
 * @param sharingFrom the share of an anneal after which it takes up other workers' routes
 * @param plainIterations the iterations for each stop of the search that heeds no rules
 * @param plainUntil the share of the whole budget at which that search ends in any case
 */
public record StageTuning(
    double probeShare,
    double warm,
    int tries,
    double tryShare,
    double strictHeat,
    double rounds,
    double mostRoundLength,
    int regionStops,
    int regionRoutes,
    double sharingFrom,
    long plainIterations,
    double plainUntil) {
  static final StageTuning DEFAULT =
      new StageTuning(
          /* probeShare= */ 0.02,
          /* warm= */ 0.25,
          /* tries= */ 2,
          /* tryShare= */ 0.5,
          /* strictHeat= */ 2,
          /* rounds= */ 50,
          /* mostRoundLength= */ 10,
          /* regionStops= */ 1500,
          /* regionRoutes= */ 3,
          /* sharingFrom= */ 0.3,
          /* plainIterations= */ 500,
          /* plainUntil= */ 0.5);
}
