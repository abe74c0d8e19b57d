package dev.mtsp.core.auto.score;

import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The prices of broken limits, where even a valid plan may be hard to find: under limits on cost,
 * and where some legs have no way. One fine for all would rise until the anneal froze. Here each
 * limit of each route has its own, which rises while that limit is broken and falls while it is
 * kept, so a breach is passed from route to route until it meets one with room.
 */
final class Fines {
  private static final double FIRST = 2;
  private static final double LEAST = 1;
  private static final double GREATEST = 100;
  private static final double RISE = 0.1;

  /** Of each kind of limit, the fines let about so many be broken at a time. */
  private static final double BROKEN = 0.6;

  private static final double GAP_RISE = 0.02;

  /** The share of the time in which the routes have a gap. */
  private static final double GAP_SHARE = 0.7;

  private static final double GREATEST_FOR_GAP = 1000;

  private final double scale;
  private final double fall;
  private final double[] onCost;
  private final double[] onStops;
  private double onGap = 10;

  /** Under minmax the fleet's highest limit on cost needs no fine: the objective presses on it. */
  Fines(Network network, boolean balances, double scale) {
    this.scale = scale;
    double share = Math.min(0.5, BROKEN / network.routes());
    this.fall = StrictMath.pow(1 + RISE, -share / (1 - share));
    this.onCost = new double[network.routes()];
    this.onStops = new double[network.routes()];
    double highest =
        IntStream.range(0, network.routes()).mapToDouble(network::maxCost).max().orElse(0);
    Arrays.setAll(onCost, route -> balances && network.maxCost(route) == highest ? 0 : FIRST);
    Arrays.fill(onStops, FIRST);
  }

  /** Whether a network needs these fines. Limits on stops alone are kept from the first plan on. */
  static boolean suit(Network network) {
    return IntStream.range(0, network.routes())
        .anyMatch(route -> Double.isFinite(network.maxCost(route)));
  }

  /** The fine for a route's cost above its limit, its stops beyond theirs, and its gaps. */
  double of(int route, double excess, int miscount, int gaps) {
    double forCost = excess > 0 ? onCost[route] * (excess + scale / 10) : 0;
    return forCost + scale * (onStops[route] * miscount + onGap * gaps);
  }

  /** Steers a route's fines by the limits that it breaks now, and says whether it pays any. */
  boolean adapt(int route, boolean isTooDear, boolean isMiscounted) {
    onCost[route] = onCost[route] == 0 ? 0 : steered(onCost[route], isTooDear);
    onStops[route] = steered(onStops[route], isMiscounted);
    return isMiscounted || (isTooDear && onCost[route] > 0);
  }

  /** Steers the fine for a gap by whether the routes have one now. */
  void adaptToGaps(boolean hasGap) {
    double factor = hasGap ? 1 + GAP_RISE : 1 - GAP_RISE * GAP_SHARE / (1 - GAP_SHARE);
    onGap = Math.max(LEAST, Math.min(GREATEST_FOR_GAP, onGap * factor));
  }

  private double steered(double fine, boolean isBroken) {
    return Math.max(LEAST, Math.min(GREATEST, fine * (isBroken ? 1 + RISE : fall)));
  }
}
