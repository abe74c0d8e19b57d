package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.Tuning;
import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.Prices;
import dev.mtsp.core.auto.fleet.route.Routing;
import java.util.Arrays;

/**
 * Steers the weight of each limit, so that the plan keeps it for a set share of the time. In a
 * large problem the weights stay high: there, routes are broken faster than the search comes round
 * to mend them.
 */
final class Penalties {
  private static final Limit[] LIMITS = Limit.values();
  private static final int MOST_HASTE = 20;

  private final Routing routing;
  private final int[] kept = new int[LIMITS.length];

  /** For each limit, the steps in a row in which it was never kept. */
  private final int[] brokenFor = new int[LIMITS.length];

  private final int patience;
  private final double lowest;
  private int samples;
  private boolean strict;

  Penalties(Routing routing) {
    this.routing = routing;
    this.patience =
        routing.data().orders().hasOptional() ? Tuning.PATIENCE_IF_OPTIONAL : Tuning.PATIENCE;
    boolean large = routing.data().nodes().stops() > Tuning.REGION_STOPS;
    this.lowest =
        routing.data().scales().legCost() * (large ? Tuning.HARD_WEIGHT : Tuning.LOWEST_WEIGHT);
    reset();
  }

  /** While it is strict, passing a limit costs more than leaving any optional order out. */
  void setStrict(boolean wanted) {
    if (wanted != strict) {
      strict = wanted;
      reset();
    }
  }

  void sample() {
    samples++;
    for (Limit limit : LIMITS) {
      kept[limit.index()] += routing.routesBreaking(limit) == 0 ? 1 : 0;
    }
  }

  void adapt() {
    Prices prices = routing.prices();
    for (Limit limit : LIMITS) {
      int index = limit.index();
      brokenFor[index] = kept[index] == 0 ? brokenFor[index] + 1 : 0;
      double shortfall = Tuning.KEPT_SHARE - (double) kept[index] / samples;
      double haste = Math.max(1, Math.min(MOST_HASTE, brokenFor[index] - patience));
      double weight = prices.weight(limit) * Math.pow(Tuning.WEIGHT_STEP, shortfall * haste);
      prices.setWeight(limit, strict ? prices.highestWeight() : Math.max(lowest, weight));
    }
    Arrays.fill(kept, 0);
    samples = 0;
  }

  private void reset() {
    for (Limit limit : LIMITS) {
      routing.prices().setWeight(limit, strict ? routing.prices().highestWeight() : 10 * lowest);
    }
  }
}
