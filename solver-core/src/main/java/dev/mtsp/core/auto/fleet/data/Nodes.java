package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.network.NearPoints;
import dev.mtsp.core.network.Ranking;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A problem's locations as numbered nodes. The stops come first, in an order that keeps near stops
 * near in memory. Then come the depots, and last the node of an open start or end.
 */
public final class Nodes {
  /** In place of a node, where there is none. */
  public static final int NONE = -1;

  private static final int SMALLEST_GROUP = 4;

  private final Problem problem;
  private final int stops;
  private final int[] locationOf;
  private final int[] nodeOf;

  Nodes(Problem problem) {
    this.problem = problem;
    this.stops = problem.stopCount();
    IntStream depots =
        IntStream.range(0, problem.locations().size()).filter(it -> !problem.isStop(it));
    this.locationOf =
        IntStream.concat(
                Arrays.stream(byNearness(problem)),
                IntStream.concat(depots, IntStream.of(Problem.OPEN)))
            .toArray();
    this.nodeOf = new int[problem.locations().size()];
    for (int node = 0; node < nodeOf.length; node++) {
      nodeOf[locationOf[node]] = node;
    }
  }

  /** The number of nodes. */
  public int count() {
    return locationOf.length;
  }

  /** The number of stops. They are the nodes from 0 up. */
  public int stops() {
    return stops;
  }

  /** The index of a node's location, or {@link Problem#OPEN}. */
  public int locationOf(int node) {
    return locationOf[node];
  }

  /** The node of a location's index, or of {@link Problem#OPEN}. */
  public int nodeOf(int location) {
    return location == Problem.OPEN ? nodeOf.length : nodeOf[location];
  }

  /** The node of a location's id, or {@link #NONE}. */
  public int nodeOf(String id) {
    int location = problem.indexOf(id);
    return location < 0 ? NONE : nodeOf[location];
  }

  /** A node's location. The open node has one with no position, service or rule. */
  Location location(int node) {
    return locationOf[node] == Problem.OPEN
        ? new Location("open", null)
        : problem.locations().get(locationOf[node]);
  }

  private static int[] byNearness(Problem problem) {
    int[] stops = problem.stops();
    if (problem.costs() instanceof CostMatrix) {
      bisect(problem, stops, 0, stops.length);
      return stops;
    }
    return Arrays.stream(new NearPoints(problem, stops, 1).order()).map(it -> stops[it]).toArray();
  }

  /** Without positions, halves the stops again and again by which of two far ones is nearer. */
  private static void bisect(Problem problem, int[] stops, int from, int to) {
    if (to - from <= SMALLEST_GROUP) {
      return;
    }
    int[] group = Arrays.copyOfRange(stops, from, to);
    int one = farthest(problem, group, group[0]);
    int other = farthest(problem, group, one);
    double[] sides = new double[group.length];
    Arrays.setAll(sides, it -> finite(problem, one, group[it]) - finite(problem, other, group[it]));
    int[] order = Ranking.ascending(sides, sides.length);
    for (int rank = 0; rank < order.length; rank++) {
      stops[from + rank] = group[order[rank]];
    }
    bisect(problem, stops, from, (from + to) / 2);
    bisect(problem, stops, (from + to) / 2, to);
  }

  private static int farthest(Problem problem, int[] group, int from) {
    int farthest = from;
    for (int stop : group) {
      farthest = finite(problem, from, stop) > finite(problem, from, farthest) ? stop : farthest;
    }
    return farthest;
  }

  private static double finite(Problem problem, int from, int to) {
    return Math.min(problem.travel(from, to), Float.MAX_VALUE);
  }
}
