package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;

/**
 * Sets the prices under minmax. At first many routes are a little dear, so that stops flow freely
 * between them. In the end only the longest are, and the others shorten the total.
 */
final class Balance {
  private static final double FIRST_MARGIN = 0.1;
  private static final double LAST_MARGIN = 0.005;
  private static final double FIRST_SLOPE = 2;
  private static final double LAST_SLOPE = 20;

  private Balance() {}

  static void steer(Routing routing, double longestElsewhere, double cooled) {
    double longest = Math.max(longestElsewhere, routing.routeSet().longest());
    double margin =
        Math.max(1e-9, longest * FIRST_MARGIN * Math.pow(LAST_MARGIN / FIRST_MARGIN, cooled));
    double stiffness = FIRST_SLOPE * Math.pow(LAST_SLOPE / FIRST_SLOPE, cooled) / margin;
    double level = longest - margin;
    // One more unit of the longest route is one more unit of every route above the level.
    double slopes = 1;
    for (SearchRoute route : routing.routeSet().all()) {
      slopes += stiffness * Math.max(0, route.cost() - level);
    }
    routing.prices().balance(level, stiffness, slopes);
  }
}
