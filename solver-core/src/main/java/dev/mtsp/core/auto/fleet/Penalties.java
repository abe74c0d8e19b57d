package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.Prices;
import dev.mtsp.core.auto.fleet.route.Routing;

/** Steers the weight of each limit, so that the plan keeps it for a set share of the time. */
final class Penalties {
  private static final Limit[] LIMITS = Limit.values();
  private static final double KEPT_SHARE = 0.3;
  private static final double STEP = 1.05;
  private static final double FIRST = 10;

  private final Routing routing;
  private final int[] kept = new int[LIMITS.length];
  private final int[] periodsBroken = new int[LIMITS.length];
  private int samples;

  Penalties(Routing routing) {
    this.routing = routing;
  }

  void harden() {
    for (Limit limit : LIMITS) {
      routing.prices().setWeight(limit, routing.prices().highestWeight());
    }
  }

  void soften() {
    for (Limit limit : LIMITS) {
      routing.prices().setWeight(limit, FIRST * routing.data().scales().legCost());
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
    double lowest = 0.01 * routing.data().scales().legCost();
    for (Limit limit : LIMITS) {
      int index = limit.index();
      double shortfall = KEPT_SHARE - (double) kept[index] / samples;
      periodsBroken[index] = kept[index] == 0 ? periodsBroken[index] + 1 : 0;
      prices.setWeight(limit, Math.max(lowest, prices.weight(limit) * Math.pow(STEP, shortfall)));
      kept[index] = 0;
    }
    samples = 0;
  }
}
