package dev.mtsp.core.auto.fleet.tuning;

/**
 * The extra cost of routes that are nearly the longest.
 *
 * @param firstMargin the share of the longest route within which a route costs extra, when an
 *     anneal begins
 * @param lastMargin the same when it ends
 * @param firstSlope the extra cost of one more unit of the longest route, when an anneal begins
 * @param lastSlope the same when it ends
 */
public record MinmaxTuning(
    double firstMargin, double lastMargin, double firstSlope, double lastSlope) {
  static final MinmaxTuning DEFAULT =
      new MinmaxTuning(
          /* firstMargin= */ 0.1,
          /* lastMargin= */ 0.005,
          /* firstSlope= */ 2,
          /* lastSlope= */ 20);
}
