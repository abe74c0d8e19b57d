package dev.mtsp.core.network;

import dev.mtsp.core.cost.Geometry;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A problem reduced to paths through numbered nodes. The free stops come first, in an order that
 * keeps near stops near in memory. Then each route has two terminals: its start and its end.
 *
 * <p>The rest of the model is folded into the costs, so that a route costs the sum of its legs:
 *
 * <ul>
 *   <li>half of a stop's service lies on each of its two legs, which keeps symmetric costs so;
 *   <li>a route with locked stops starts at the last of them, and its first leg pays for them;
 *   <li>the leg to an open end has no travel;
 *   <li>a leg with no way costs more than any whole plan without one.
 * </ul>
 */
public final class Network {
  /** Up to this many nodes, a table of costs stays in the cache, and beats working them out. */
  private static final int TABLE_NODES = 500;

  private final Problem problem;
  private final int stops;
  private final int nodes;
  private final int[][] locked;
  private final int[] locationOf;
  private final int[] nodeOf;
  private final double[] surcharge;
  private final boolean surcharged;
  private final double noWay;
  private final boolean anyOpen;

  /** The positions again, in the nodes' order, which the cache likes. Null for a matrix. */
  private final @Nullable Geometry geometry;

  private final double[] table;

  /** Reduces a problem. */
  public Network(Problem problem) {
    this.problem = problem;
    this.locked = Reduction.lockedStops(problem);
    int[] free = Reduction.freeStops(problem);
    this.stops = free.length;
    this.nodes = stops + 2 * locked.length;
    this.locationOf = Arrays.copyOf(free, nodes);
    this.nodeOf = new int[problem.locations().size()];
    this.surcharge = new double[nodes];
    this.noWay = Reduction.priceOfNoWay(problem);
    Arrays.fill(nodeOf, -1);
    for (int stop = 0; stop < stops; stop++) {
      nodeOf[free[stop]] = stop;
      surcharge[stop] = service(free[stop]) / 2;
    }
    for (int route = 0; route < locked.length; route++) {
      placeTerminals(route);
    }
    this.surcharged = Arrays.stream(surcharge).anyMatch(cost -> cost > 0);
    this.anyOpen = Arrays.stream(locationOf).anyMatch(location -> location == Problem.OPEN);
    this.geometry = Reduction.geometry(problem, locationOf);
    this.table = new double[nodes <= TABLE_NODES ? nodes * nodes : 0];
    for (int from = 0; from * nodes < table.length; from++) {
      for (int to = 0; to < nodes; to++) {
        table[from * nodes + to] = workOut(from, to);
      }
    }
  }

  /** The problem behind this network. */
  public Problem problem() {
    return problem;
  }

  /** The number of stops that are not locked. They are the nodes from 0 up. */
  public int stops() {
    return stops;
  }

  /** The number of stops and terminals. */
  public int nodes() {
    return nodes;
  }

  /** The number of routes: one for each vehicle. */
  public int routes() {
    return locked.length;
  }

  /** Whether a node is a stop rather than a terminal. */
  public boolean isStop(int node) {
    return node < stops;
  }

  /** The terminal where a route starts. */
  public int start(int route) {
    return stops + 2 * route;
  }

  /** The terminal where a route ends. */
  public int end(int route) {
    return stops + 2 * route + 1;
  }

  /** The location that a node stands for, or {@link Problem#OPEN}. */
  public int locationOf(int node) {
    return locationOf[node];
  }

  /** The node of a location, or -1 unless it is a free stop. */
  public int nodeOf(int location) {
    return nodeOf[location];
  }

  /** The fewest free stops that a route must have. */
  public int minStops(int route) {
    return Math.max(0, vehicle(route).minStops() - locked[route].length);
  }

  /** The most free stops that a route may have. */
  public int maxStops(int route) {
    return Math.min(stops, vehicle(route).maxStops() - locked[route].length);
  }

  /** The most that a route may cost. It is finite where it must rule out legs with no way. */
  public double maxCost(int route) {
    return Math.min(vehicle(route).maxCost(), noWay * 0.75);
  }

  /** What a route costs up to and with its last locked stop. Its first leg includes this. */
  public double lockedCost(int route) {
    return surcharge[start(route)];
  }

  /** Whether a cost includes a leg with no way. */
  public boolean isBlocked(double cost) {
    return cost >= noWay;
  }

  /** How to tell the legs with no way in a cost. */
  public Gaps gaps() {
    return new Gaps(noWay);
  }

  /** A leg's travel alone, for comparing orders of the same stops. */
  public double travel(int from, int to) {
    return surcharged ? travelBetween(from, to) : cost(from, to);
  }

  /** The cost of a leg. */
  public double cost(int from, int to) {
    return table.length > 0 ? table[from * nodes + to] : workOut(from, to);
  }

  /** The cost of a route through these stops. */
  public double cost(int route, int[] visits) {
    double sum = 0;
    int here = start(route);
    for (int stop : visits) {
      sum += cost(here, stop);
      here = stop;
    }
    return sum + cost(here, end(route));
  }

  /** Whether two routes start at one place and end at one place. */
  public boolean haveSameDepots(int route, int other) {
    return locationOf[start(route)] == locationOf[start(other)]
        && locationOf[end(route)] == locationOf[end(other)];
  }

  /** Routes of nodes as routes of locations, with their locked stops in front. */
  public int[][] toLocations(int[][] routes) {
    int[][] result = new int[routes.length][];
    for (int route = 0; route < routes.length; route++) {
      int head = locked[route].length;
      result[route] = Arrays.copyOf(locked[route], head + routes[route].length);
      for (int index = 0; index < routes[route].length; index++) {
        result[route][head + index] = locationOf[routes[route][index]];
      }
    }
    return result;
  }

  /** Routes of locations as routes of nodes, without the locked stops. */
  public int[][] toNodes(int[][] routes) {
    return Arrays.stream(routes)
        .map(route -> Arrays.stream(route).map(this::nodeOf).filter(node -> node >= 0).toArray())
        .toArray(int[][]::new);
  }

  private double workOut(int from, int to) {
    if (from >= stops && to >= stops && locked[(Math.min(from, to) - stops) / 2].length == 0) {
      return 0; // an idle vehicle stays where it is
    }
    double travel = travelBetween(from, to);
    return surcharged ? travel + (surcharge[from] + surcharge[to]) : travel;
  }

  private double travelBetween(int from, int to) {
    if (geometry != null && (!anyOpen || (from < stops && to < stops))) {
      return geometry.travel(from, to);
    }
    return drive(locationOf[from], locationOf[to]);
  }

  private double drive(int from, int to) {
    if (from == Problem.OPEN || to == Problem.OPEN) {
      return 0;
    }
    double cost = problem.travel(from, to);
    return cost < noWay ? cost : noWay;
  }

  private void placeTerminals(int route) {
    int here = problem.startOf(route);
    for (int stop : locked[route]) {
      surcharge[start(route)] += drive(here, stop) + service(stop);
      here = stop;
    }
    locationOf[start(route)] = here;
    locationOf[end(route)] = problem.endOf(route);
  }

  private Vehicle vehicle(int route) {
    return problem.vehicles().get(route);
  }

  private double service(int location) {
    return problem.locations().get(location).service();
  }
}
