package dev.mtsp.core.auto.mtsp.state;

import dev.mtsp.core.auto.mtsp.tuning.EnergyTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.network.Gaps;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Objective;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the search minimises: a sum over routes, so that a change is priced by the routes it
 * touches. Every limit and both objectives are here, and nowhere else in the search.
 *
 * <p>For minsum a route's energy is its cost. For minmax it is a little of its cost, plus the
 * square of its excess over a level, which {@link #level} sets so that a route's mean marginal
 * weight is 1. A high softness lets stops flow between routes, but leaves them uneven; so each
 * route also has a multiplier that lowers its own level, as in the method of multipliers, until it
 * is even with the rest.
 *
 * <p>A broken limit adds a penalty, which rises while the search stays infeasible, or else {@link
 * RoutePenalties}.
 */
public final class Energy {
  private static final EnergyTuning ENERGY = MtspTuning.DEFAULT.energy();

  /** Forgives the drift of running sums. The plan checker has the last word. */
  private static final double DRIFT = 1e-11;

  private final Gaps gaps;
  private final @Nullable RoutePenalties routePenalties;
  private final boolean balances;
  private final double scale;
  private final double costWeight;
  private final int[] minStops;
  private final int[] maxStops;
  private final double[] maxCost;
  private final double[] levels;
  private final double[] multipliers;
  private final double farthestTrip;
  private double softnessUnit;
  private double halfStiffness;
  private double penalty = 10;

  /**
   * The energy for an objective.
   *
   * @param scale the cost of a small change, such as the travel between two neighbours
   * @param cap a limit on every route's cost, beside the vehicles' own
   */
  public Energy(Network network, Objective objective, double scale, double cap) {
    this.balances = objective == Objective.MINMAX && network.routes() > 1;
    this.gaps = network.gaps();
    this.routePenalties =
        RoutePenalties.suit(network) ? new RoutePenalties(network, balances, scale) : null;
    this.scale = scale;
    this.softnessUnit = scale;
    this.farthestTrip = balances ? farthestTrip(network) : 0;
    this.costWeight = balances ? ENERGY.slackWeight() : 1;
    this.levels = new double[network.routes()];
    this.multipliers = new double[network.routes()];
    Arrays.fill(levels, Double.POSITIVE_INFINITY);
    this.minStops = new int[network.routes()];
    this.maxStops = new int[network.routes()];
    this.maxCost = new double[network.routes()];
    for (int route = 0; route < network.routes(); route++) {
      minStops[route] = network.minStops(route);
      maxStops[route] = network.maxStops(route);
      maxCost[route] = Math.min(cap, network.maxCost(route)) * (1 + DRIFT);
    }
  }

  /** Whether the longest route counts, rather than the total. */
  public boolean balances() {
    return balances;
  }

  /** The cost of a small change. */
  public double scale() {
    return scale;
  }

  /** The energy of a route with this cost and this many stops. */
  public double of(int route, double cost, int stops) {
    return keepsLimits(route, cost, stops)
        ? unpenalized(route, cost)
        : penalized(route, cost, stops);
  }

  /** Whether such a route keeps its vehicle's limits. */
  public boolean keepsLimits(int route, double cost, int stops) {
    return cost <= maxCost[route] && stops <= maxStops[route] && stops >= minStops[route];
  }

  /** How far such a route is from keeping its limits, as a cost. */
  public double breach(int route, double cost, int stops) {
    double excess = cost > maxCost[route] ? cost - maxCost[route] + scale / 10 : 0;
    return miscount(route, stops) * scale + excess;
  }

  /** Whether a route with this many stops needs more. */
  public boolean isShort(int route, int stops) {
    return stops < minStops[route];
  }

  /**
   * Tells of the best longest route so far. Where that is nearly the trip to the farthest stop,
   * what is left to gain is less than a small change, and the softness must be lower to tell it.
   */
  public void aimBelow(double longest) {
    double room = ENERGY.unitOfRoom() * (longest - farthestTrip);
    softnessUnit = Math.max(ENERGY.leastUnit() * scale, Math.min(scale, room));
  }

  /**
   * Sets the level and the softness for routes with these costs.
   *
   * @param units the softness: the difference in cost, in about the scale, at which two routes'
   *     marginal weights differ by 1
   * @return what to add to the routes' energies, to compare them with those at another level
   */
  public double level(double[] costs, double units) {
    if (!balances) {
      return 0;
    }
    double softness = units * softnessUnit;
    double weight = costs.length * (1 - costWeight);
    halfStiffness = 1 / (2 * softness);
    double level = Double.NEGATIVE_INFINITY;
    for (int before = costs.length + 1; ; ) {
      double sum = 0;
      int above = 0;
      for (int route = 0; route < costs.length; route++) {
        double height = gaps.strip(costs[route]) + multipliers[route] * softness;
        sum += height > level ? height : 0;
        above += height > level ? 1 : 0;
      }
      if (above == 0 || above >= before) {
        break;
      }
      level = (sum - weight * softness) / above;
      before = above;
    }
    for (int route = 0; route < costs.length; route++) {
      levels[route] = level - multipliers[route] * softness;
    }
    return weight * level;
  }

  /** Moves each route's multiplier a share of the way to its marginal weight at these costs. */
  public void steer(double[] costs, double share) {
    for (int route = 0; balances && route < costs.length; route++) {
      double above = gaps.strip(costs[route]) - levels[route];
      double weight = Math.max(0, above) * 2 * halfStiffness;
      multipliers[route] += share * (weight - multipliers[route]);
    }
  }

  /** Forgets the multipliers, for routes of another shape. */
  public void forgetMultipliers() {
    Arrays.fill(multipliers, 0);
  }

  /** Steers the penalty so that about half of the plans in the search keep every limit. */
  public void adaptPenalty(double feasibleShare) {
    double steered = penalty * (feasibleShare < ENERGY.feasibleShare() ? 1.2 : 0.95);
    penalty = Math.max(ENERGY.leastPenalty(), Math.min(ENERGY.greatestPenalty(), steered));
  }

  /**
   * Steers any {@link RoutePenalties} by routes with these costs and stops, and says whether they
   * pay one.
   */
  public boolean adaptRoutePenalties(double[] costs, int[] stops) {
    if (routePenalties == null) {
      return false;
    }
    boolean pays = false;
    boolean hasGap = false;
    for (int route = 0; route < costs.length; route++) {
      boolean isTooDear = gaps.strip(costs[route]) > maxCost[route];
      pays |= routePenalties.adapt(route, isTooDear, miscount(route, stops[route]) > 0);
      hasGap |= gaps.countIn(costs[route]) > 0;
    }
    routePenalties.adaptToGaps(hasGap);
    return pays || hasGap;
  }

  private double unpenalized(int route, double cost) {
    double above = cost - levels[route];
    return costWeight * cost + (above > 0 ? above * above * halfStiffness : 0);
  }

  private double penalized(int route, double cost, int stops) {
    if (routePenalties == null) {
      return unpenalized(route, cost) + penalty * breach(route, cost, stops);
    }
    double driven = gaps.strip(cost);
    return unpenalized(route, driven)
        + routePenalties.of(
            route, driven - maxCost[route], miscount(route, stops), gaps.countIn(cost));
  }

  private int miscount(int route, int stops) {
    return Math.max(0, Math.max(stops - maxStops[route], minStops[route] - stops));
  }

  /** The cost of the dearest stop, for the route that serves it alone most cheaply. */
  private static double farthestTrip(Network network) {
    double[] trips = new double[network.stops()];
    Arrays.fill(trips, Double.POSITIVE_INFINITY);
    for (int route = 0; route < network.routes(); route++) {
      if (route > 0 && network.haveSameDepots(route, route - 1)) {
        continue;
      }
      for (int stop = 0; stop < trips.length; stop++) {
        double trip =
            network.cost(network.start(route), stop) + network.cost(stop, network.end(route));
        trips[stop] = Math.min(trips[stop], trip);
      }
    }
    return Arrays.stream(trips).filter(trip -> !network.isBlocked(trip)).max().orElse(0);
  }
}
