package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The weights of the objective and of broken limits.
 *
 * @param slackWeight under minmax, the weight of a route that is well below the longest
 * @param unitOfRoom the unit of softness, as a share of the room between the best plan and the
 *     farthest trip
 * @param leastUnit the least such unit, in the energy's scale
 * @param feasibleShare the share of plans that should keep every limit, where one penalty serves
 *     all
 * @param leastPenalty the least of that penalty
 * @param greatestPenalty its greatest
 * @param firstRoutePenalty where each limit of each route has its own penalty, its first value
 * @param leastRoutePenalty its least
 * @param greatestRoutePenalty its greatest
 * @param rise the share by which it rises while its limit is broken
 * @param brokenLimits about how many limits of each kind should be broken at a time
 * @param gapRise the share by which the penalty for a leg with no way rises
 * @param gapShare the share of the time for which the routes should have such a leg
 * @param greatestGapPenalty the greatest value of that penalty
 */
public record EnergyTuning(
    double slackWeight,
    double unitOfRoom,
    double leastUnit,
    double feasibleShare,
    double leastPenalty,
    double greatestPenalty,
    double firstRoutePenalty,
    double leastRoutePenalty,
    double greatestRoutePenalty,
    double rise,
    double brokenLimits,
    double gapRise,
    double gapShare,
    double greatestGapPenalty) {
  static final EnergyTuning DEFAULT =
      new EnergyTuning(
          /* slackWeight= */ 0.01,
          /* unitOfRoom= */ 0.05,
          /* leastUnit= */ 0.01,
          /* feasibleShare= */ 0.5,
          /* leastPenalty= */ 0.1,
          /* greatestPenalty= */ 1e7,
          /* firstRoutePenalty= */ 2,
          /* leastRoutePenalty= */ 1,
          /* greatestRoutePenalty= */ 100,
          /* rise= */ 0.1,
          /* brokenLimits= */ 0.6,
          /* gapRise= */ 0.02,
          /* gapShare= */ 0.7,
          /* greatestGapPenalty= */ 1000);
}
