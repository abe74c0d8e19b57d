package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.MinmaxTuning;

/**
 * Sets the prices under minmax. At first many routes are a little dear, so that stops flow freely
 * between them. In the end only the longest are, and the others shorten the total.
 */
final class MinmaxPrices {
  private static final MinmaxTuning MINMAX = FleetTuning.DEFAULT.minmax();

  private MinmaxPrices() {}

  static void steer(WorkingPlan working, double longestElsewhere, double cooled) {
    double longest = Math.max(longestElsewhere, working.routeSet().longest());
    double margin =
        Math.max(
            1e-9,
            longest
                * MINMAX.firstMargin()
                * Math.pow(MINMAX.lastMargin() / MINMAX.firstMargin(), cooled));
    double stiffness =
        MINMAX.firstSlope() * Math.pow(MINMAX.lastSlope() / MINMAX.firstSlope(), cooled) / margin;
    double level = longest - margin;
    // One more unit of the longest route is one more unit of every route above the level.
    double slopes = 1;
    for (SearchRoute route : working.routeSet().all()) {
      slopes += stiffness * Math.max(0, route.cost() - level);
    }
    working.prices().balance(level, stiffness, slopes);
  }
}
