package dev.mtsp.core.bounds;

import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Values that no plan can beat. A bound on the total, shared among the fleet, also bounds the
 * longest route; and a bound on the longest route also bounds the total.
 */
public final class LowerBounds {
  /** A quick bound costs no more legs than this: some milliseconds' worth. */
  private static final long QUICK_LEGS = 1_000_000;

  private LowerBounds() {}

  /** A bound from the farthest stop and the stops' service, in next to no time. */
  public static double quick(Problem problem, Objective objective) {
    if (!problem.ruleNames().isEmpty()) {
      return FleetBounds.quick(problem, objective, QUICK_LEGS);
    }
    double longest = Trips.legsToCost(problem) <= QUICK_LEGS ? new Trips(problem).farthest() : 0;
    return combine(problem, objective, longest, service(problem));
  }

  /**
   * A bound from the farthest stop and from Held and Karp's relaxation.
   *
   * @param known any plan. Its total sets the ascent's steps, and the bound holds for every plan
   *     that leaves out no more priority, and no more stops without a penalty
   * @param legs about how many legs may be costed, as a measure of time that repeats exactly
   * @param stopped tells when to return the best bound so far
   */
  public static double thorough(
      Plan known, Objective objective, long legs, BooleanSupplier stopped) {
    Problem problem = known.problem();
    if (!problem.ruleNames().isEmpty()) {
      return FleetBounds.thorough(known, objective, legs, stopped);
    }
    boolean wantsTrips = objective == Objective.MINMAX && problem.vehicles().size() > 1;
    boolean hasTime = Trips.legsToCost(problem) <= legs && Trips.fit(problem);
    double longest = wantsTrips && hasTime ? new Trips(problem).farthest() : 0;
    double total = 0;
    if (!stopped.getAsBoolean() && HeldKarp.legsToStart(problem) <= legs) {
      Network network = new Network(problem);
      if (network.stops() > 0) {
        total = new HeldKarp(network, new Neighbours(network)).bound(known.total(), legs, stopped);
      }
    }
    if (!problem.isSymmetric()) {
      total = Math.max(total, ofEntries(problem));
    }
    double bound = combine(problem, objective, longest, total);
    return hasWholeCosts(problem) ? Math.ceil(bound * (1 - 1e-9)) : bound;
  }

  /** A bound on the total: every stop is served, and from a matrix, entered by some leg. */
  static double ofEntries(Problem problem) {
    double sum = service(problem);
    if (problem.costs() instanceof CostMatrix matrix) {
      double[] cheapest = new double[matrix.size()];
      Arrays.fill(cheapest, CostMatrix.NO_WAY);
      for (int from = 0; from < matrix.size(); from++) {
        for (int to = 0; to < matrix.size(); to++) {
          cheapest[to] = from == to ? cheapest[to] : Math.min(cheapest[to], matrix.get(from, to));
        }
      }
      for (int stop : problem.stops()) {
        sum += cheapest[stop];
      }
    }
    return sum;
  }

  private static double combine(
      Problem problem, Objective objective, double longest, double total) {
    int sharedAmong = objective == Objective.MINMAX ? problem.vehicles().size() : 1;
    return Math.max(longest, total / sharedAmong);
  }

  private static double service(Problem problem) {
    double sum = 0;
    for (int stop : problem.stops()) {
      sum += problem.locations().get(stop).service();
    }
    return sum;
  }

  /** Whether every plan's value is a whole number, so that a bound may be rounded up. */
  private static boolean hasWholeCosts(Problem problem) {
    if (problem.locations().stream().anyMatch(location -> location.service() % 1 != 0)) {
      return false;
    }
    if (problem.costs() instanceof CostMatrix matrix) {
      for (int from = 0; from < matrix.size(); from++) {
        for (int to = 0; to < matrix.size(); to++) {
          if (Math.rint(matrix.get(from, to)) != matrix.get(from, to)) {
            return false;
          }
        }
      }
      return true;
    }
    return problem.costs() instanceof Metric metric
        && switch (metric) {
          case EUCLIDEAN, MANHATTAN, MAXIMUM, GEO, GREAT_CIRCLE -> false;
          case EUCLIDEAN_ROUNDED, EUCLIDEAN_CEILING, MANHATTAN_ROUNDED, MAXIMUM_ROUNDED -> true;
          case ATT, GEO_ROUNDED -> true;
        };
  }
}
