package dev.mtsp.core.bounds;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * For each stop, the least that a route through it can cost: out from a start, its service, and on
 * to an end. Where a detour may be cheaper than the direct leg, these are shortest paths.
 */
final class Trips {
  /** How many legs one problem may cost here: a fraction of a second's worth. */
  private static final long MOST_LEGS = 80_000_000;

  private final Problem problem;
  private final int[] stops;
  private final double[] least;
  private final boolean[] affordable;

  /** Vehicles that are treated as one, with the best start, end and limit among them. */
  private record Group(List<Integer> starts, List<Integer> ends, double maxCost) {}

  Trips(Problem problem) {
    this.problem = problem;
    this.stops = problem.stops();
    this.least = new double[stops.length];
    this.affordable = new boolean[stops.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    for (Group group : groups()) {
      double[] out = reach(group.starts(), true);
      boolean mirrored = problem.isSymmetric() && group.starts().equals(group.ends());
      double[] back = mirrored ? out : reach(group.ends(), false);
      for (int index = 0; index < stops.length; index++) {
        double trip = out[index] + service(index) + back[index];
        least[index] = Math.min(least[index], trip);
        affordable[index] |= Double.isFinite(trip) && trip <= group.maxCost() * (1 + 1e-9);
      }
    }
  }

  /** Whether this takes no more than a leg for each stop and depot. */
  static boolean areDirect(Problem problem) {
    return !(problem.costs() instanceof CostMatrix)
        && problem.costs() != Metric.EUCLIDEAN_ROUNDED
        && problem.costs() != Metric.MANHATTAN_ROUNDED
        && problem.costs() != Metric.MAXIMUM_ROUNDED;
  }

  /** About how many legs must be costed. */
  static long legsToCost(Problem problem) {
    long stops = problem.stopCount();
    return areDirect(problem) ? stops : stops * stops / (problem.isSymmetric() ? 2 : 1);
  }

  /** Whether a problem is small enough. Only rounded coordinates can be too many. */
  static boolean fit(Problem problem) {
    return problem.costs() instanceof CostMatrix || legsToCost(problem) <= MOST_LEGS;
  }

  /** The least cost of a route through the stop of this rank in {@link Problem#stops()}. */
  double least(int rank) {
    return least[rank];
  }

  /** Whether some vehicle's limit on cost allows its trip to the stop of this rank. */
  boolean isAffordable(int rank) {
    return affordable[rank];
  }

  /** The greatest of the least costs: no plan has a shorter longest route. */
  double farthest() {
    return Arrays.stream(least).max().orElse(0);
  }

  /** A group for each pair of start and end; or, where that is too slow, one for the fleet. */
  private List<Group> groups() {
    Map<List<Integer>, Double> limits = new LinkedHashMap<>();
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      List<Integer> depots = List.of(problem.startOf(vehicle), problem.endOf(vehicle));
      limits.merge(depots, problem.vehicles().get(vehicle).maxCost(), Math::max);
    }
    if (limits.size() * legsToCost(problem) > MOST_LEGS) {
      return List.of(
          new Group(
              limits.keySet().stream().map(depots -> depots.get(0)).distinct().toList(),
              limits.keySet().stream().map(depots -> depots.get(1)).distinct().toList(),
              limits.values().stream().mapToDouble(Double::doubleValue).max().orElseThrow()));
    }
    return limits.entrySet().stream()
        .map(
            limit ->
                new Group(
                    limit.getKey().subList(0, 1), limit.getKey().subList(1, 2), limit.getValue()))
        .toList();
  }

  /** The least cost from any of these depots to each stop, or from each stop to any of them. */
  private double[] reach(List<Integer> depots, boolean outward) {
    double[] costs = new double[stops.length];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int depot : depots) {
      for (int index = 0; index < stops.length; index++) {
        double leg = depot == Problem.OPEN ? 0 : leg(depot, stops[index], outward);
        costs[index] = Math.min(costs[index], leg);
      }
    }
    if (!areDirect(problem)) {
      Detours.shorten(costs, this::service, (near, far) -> leg(stops[near], stops[far], outward));
    }
    return costs;
  }

  private double leg(int near, int far, boolean outward) {
    return outward ? problem.travel(near, far) : problem.travel(far, near);
  }

  private double service(int rank) {
    return problem.locations().get(stops[rank]).service();
  }
}
