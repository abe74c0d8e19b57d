package dev.mtsp.core.auto.fleet.tuning;

/**
 * What it costs to leave an order out.
 *
 * @param routesPerOrder an order without a penalty is worth this many dear routes
 * @param priorityPoint a point of priority is worth this many orders without any
 * @param firstPlanFactor how many times a penalty counts in the first plan, since stops are easier
 *     to drop than to win
 * @param firstFactor the same when an anneal begins
 * @param factorShare the share of an anneal after which it counts once
 * @param generousShare the share of recreates in which an order may cost more than it brings
 * @param generosity by how many times its penalty it may, at most
 * @param rankShare the share of an anneal in which priorities count for less, so that what is
 *     served can change
 * @param firstRank the most that an order counts for when that share begins, in orders without a
 *     priority
 * @param lastRank the same when it ends
 */
public record OptionalOrderTuning(
    double routesPerOrder,
    double priorityPoint,
    double firstPlanFactor,
    double firstFactor,
    double factorShare,
    double generousShare,
    double generosity,
    double rankShare,
    double firstRank,
    double lastRank) {
  static final OptionalOrderTuning DEFAULT =
      new OptionalOrderTuning(
          /* routesPerOrder= */ 4,
          /* priorityPoint= */ 32,
          /* firstPlanFactor= */ 1000,
          /* firstFactor= */ 2,
          /* factorShare= */ 0.4,
          /* generousShare= */ 0.3,
          /* generosity= */ 3,
          /* rankShare= */ 0.5,
          /* firstRank= */ 1,
          /* lastRank= */ 50);
}
