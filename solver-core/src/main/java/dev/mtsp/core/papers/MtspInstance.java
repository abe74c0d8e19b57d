package dev.mtsp.core.papers;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem as the papers see it: node 0 is the depot, and nodes 1 to n are the stops.
 *
 * <p>A leg from the depot leaves the fleet's start, and a leg to it reaches the fleet's end, at no
 * cost if routes are open. Half of a stop's service is on each of its legs, which keeps symmetric
 * costs symmetric. The leg from the depot to itself is an idle vehicle's route, and costs nothing.
 */
public final class MtspInstance {
  /** The node where every route starts and ends. */
  public static final int DEPOT = 0;

  /** Up to here, costs are kept in a table: 50 MB at most. */
  public static final int MOST_TABLED_STOPS = 2500;

  private final Problem problem;
  private final int[] locations;
  private final double[] halfService;
  private final int[] minStops;
  private final int[] maxStops;
  private final boolean symmetric;
  private final double @Nullable [][] table;

  /** The instance of a problem whose vehicles share their start and their end. */
  public MtspInstance(Problem problem) {
    this.problem = problem;
    this.locations =
        IntStream.concat(IntStream.of(problem.startOf(0)), IntStream.of(problem.stops())).toArray();
    this.halfService = new double[locations.length];
    for (int stop = 1; stop < locations.length; stop++) {
      halfService[stop] = location(stop).service() / 2;
    }
    this.minStops = problem.vehicles().stream().mapToInt(Vehicle::minStops).toArray();
    this.maxStops = problem.vehicles().stream().mapToInt(Vehicle::maxStops).toArray();
    this.symmetric = problem.isSymmetric() && problem.startOf(0) == problem.endOf(0);
    this.table = stopCount() <= MOST_TABLED_STOPS ? tabulate() : null;
  }

  /** The number of stops, which is also the last node. */
  public int stopCount() {
    return locations.length - 1;
  }

  /** The number of routes: one for each vehicle. */
  public int routeCount() {
    return minStops.length;
  }

  /** The fewest stops on a route. */
  public int minStops(int route) {
    return minStops[route];
  }

  /** The most stops on a route. */
  public int maxStops(int route) {
    return maxStops[route];
  }

  /** Whether a route may have so many stops. */
  public boolean allows(int route, int stops) {
    return stops >= minStops[route] && stops <= maxStops[route];
  }

  /** Whether every leg costs the same in both directions. */
  public boolean isSymmetric() {
    return symmetric;
  }

  /** The cost of a leg. */
  public double cost(int from, int to) {
    return table != null ? table[from][to] : workOut(from, to);
  }

  /** The costs from a node to every node, to be read only. They may be written into the buffer. */
  public double[] costsFrom(int from, double[] buffer) {
    if (table != null) {
      return table[from];
    }
    for (int to = 0; to < locations.length; to++) {
      buffer[to] = workOut(from, to);
    }
    return buffer;
  }

  /** The costs from every node to a node, written into the buffer. */
  public double[] costsTo(int to, double[] buffer) {
    for (int from = 0; from < locations.length; from++) {
      buffer[from] = cost(from, to);
    }
    return buffer;
  }

  /** The location that a node stands for; for the depot, the fleet's start. */
  public Location location(int node) {
    return problem.locations().get(locations[node]);
  }

  int locationIndex(int node) {
    return locations[node];
  }

  private double[][] tabulate() {
    double[][] costs = new double[locations.length][locations.length];
    for (int from = 0; from < costs.length; from++) {
      for (int to = 0; to < costs.length; to++) {
        costs[from][to] = workOut(from, to);
      }
    }
    return costs;
  }

  private double workOut(int from, int to) {
    if (from == to) {
      return 0;
    }
    int target = to == DEPOT ? problem.endOf(0) : locations[to];
    double travel = target == Problem.OPEN ? 0 : problem.travel(locations[from], target);
    return travel + (halfService[from] + halfService[to]);
  }
}
