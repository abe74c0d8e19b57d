package dev.mtsp.core.auto.mtsp.state;

import dev.mtsp.core.auto.mtsp.tuning.EnergyTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The prices of broken limits, where even a valid plan may be hard to find: under limits on cost,
 * and where some legs have no way. One penalty for all would rise until the anneal froze. Here each
 * limit of each route has its own, which rises while that limit is broken and falls while it is
 * kept, so a breach is passed from route to route until it meets one with room.
 */
final class RoutePenalties {
  private static final EnergyTuning ENERGY = MtspTuning.DEFAULT.energy();

  private final double scale;
  private final double fall;
  private final double[] onCost;
  private final double[] onStops;
  private double onGap = 10;

  /**
   * Under minmax the fleet's highest limit on cost needs no penalty: the objective presses on it.
   */
  RoutePenalties(Network network, boolean balances, double scale) {
    this.scale = scale;
    double share = Math.min(0.5, ENERGY.brokenLimits() / network.routes());
    this.fall = StrictMath.pow(1 + ENERGY.rise(), -share / (1 - share));
    this.onCost = new double[network.routes()];
    this.onStops = new double[network.routes()];
    double highest =
        IntStream.range(0, network.routes()).mapToDouble(network::maxCost).max().orElse(0);
    Arrays.setAll(
        onCost,
        route -> balances && network.maxCost(route) == highest ? 0 : ENERGY.firstRoutePenalty());
    Arrays.fill(onStops, ENERGY.firstRoutePenalty());
  }

  /**
   * Whether a network needs these penalties. Limits on stops alone are kept from the first plan on.
   */
  static boolean suit(Network network) {
    return IntStream.range(0, network.routes())
        .anyMatch(route -> Double.isFinite(network.maxCost(route)));
  }

  /** The penalty for a route's cost above its limit, its stops beyond theirs, and its gaps. */
  double of(int route, double excess, int miscount, int gaps) {
    double forCost = excess > 0 ? onCost[route] * (excess + scale / 10) : 0;
    return forCost + scale * (onStops[route] * miscount + onGap * gaps);
  }

  /** Steers a route's penalties by the limits that it breaks now, and says whether it pays any. */
  boolean adapt(int route, boolean isTooDear, boolean isMiscounted) {
    onCost[route] = onCost[route] == 0 ? 0 : steered(onCost[route], isTooDear);
    onStops[route] = steered(onStops[route], isMiscounted);
    return isMiscounted || (isTooDear && onCost[route] > 0);
  }

  /** Steers the penalty for a gap by whether the routes have one now. */
  void adaptToGaps(boolean hasGap) {
    double factor =
        hasGap
            ? 1 + ENERGY.gapRise()
            : 1 - ENERGY.gapRise() * ENERGY.gapShare() / (1 - ENERGY.gapShare());
    onGap =
        Math.max(ENERGY.leastRoutePenalty(), Math.min(ENERGY.greatestGapPenalty(), onGap * factor));
  }

  private double steered(double penalty, boolean isBroken) {
    return Math.max(
        ENERGY.leastRoutePenalty(),
        Math.min(ENERGY.greatestRoutePenalty(), penalty * (isBroken ? 1 + ENERGY.rise() : fall)));
  }
}
