package dev.mtsp.core.auto.fleet.tuning;

/**
 * Where removed orders are tried, and in which order.
 *
 * @param neighbours how many near stops an order is tried beside
 * @param shortRoute a near route with fewer stops than this is tried all along
 * @param shortChangedRoute the same for a route that has just changed
 * @param farRoutes how many routes from anywhere are tried too
 * @param mostFarRoutes the same where the order must be placed
 * @param mostIdleKinds the kinds of idle vehicle that are tried, once there is a place
 * @param blinkOneIn about one in so many better places is overlooked
 * @param tripSplitShare the share of orders that are also tried with a reload in the middle of a
 *     trip
 * @param randomWeight the weight of placing the orders in random order
 * @param bulkyWeight that of the bulkiest first
 * @param farWeight that of the farthest first
 * @param nearWeight that of the nearest first
 * @param timeWeight that of each of the three orders by windows
 * @param penaltyWeight that of the dearest to leave out first
 */
public record InsertionTuning(
    int neighbours,
    int shortRoute,
    int shortChangedRoute,
    int farRoutes,
    int mostFarRoutes,
    int mostIdleKinds,
    int blinkOneIn,
    double tripSplitShare,
    int randomWeight,
    int bulkyWeight,
    int farWeight,
    int nearWeight,
    int timeWeight,
    int penaltyWeight) {
  static final InsertionTuning DEFAULT =
      new InsertionTuning(
          /* neighbours= */ 20,
          /* shortRoute= */ 16,
          /* shortChangedRoute= */ 32,
          /* farRoutes= */ 2,
          /* mostFarRoutes= */ 64,
          /* mostIdleKinds= */ 12,
          /* blinkOneIn= */ 100,
          /* tripSplitShare= */ 0.2,
          /* randomWeight= */ 4,
          /* bulkyWeight= */ 4,
          /* farWeight= */ 2,
          /* nearWeight= */ 1,
          /* timeWeight= */ 2,
          /* penaltyWeight= */ 4);
}
