package dev.mtsp.core.papers.insertion;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PlanCost;
import dev.mtsp.core.papers.Routes;
import java.util.Arrays;

/**
 * Routes that lack some stops, as linked legs, so that an insertion takes constant time. Legs are
 * numbered as they are made; leg r is the first leg of route r.
 */
final class PartialPlan {
  /** No leg. */
  static final int NOWHERE = -1;

  private final MtspInstance instance;
  private final int[] from;
  private final int[] to;
  private final int[] routeOf;
  private final double[] legCosts;
  private final int[] arriving;
  private final int[] leaving;
  private final int[] lastLegs;
  private final int[] sizes;
  private final double[] routeCosts;
  private int legCount;
  private int unplaced;

  /** How many more stops the routes need to reach their minimums. */
  private int owed;

  PartialPlan(MtspInstance instance) {
    int legs = instance.stopCount() + instance.routeCount();
    this.instance = instance;
    this.from = new int[legs];
    this.to = new int[legs];
    this.routeOf = new int[legs];
    this.legCosts = new double[legs];
    this.arriving = new int[instance.stopCount() + 1];
    this.leaving = new int[instance.stopCount() + 1];
    this.lastLegs = new int[instance.routeCount()];
    this.sizes = new int[instance.routeCount()];
    this.routeCosts = new double[instance.routeCount()];
  }

  /** Forgets the plan; every route must be {@link #set} next. */
  void clear() {
    legCount = sizes.length;
    unplaced = instance.stopCount();
    owed = 0;
    Arrays.fill(leaving, NOWHERE);
  }

  /** Gives a route the first so many of these stops. */
  void set(int route, int[] stops, int count) {
    int leg = route;
    int here = DEPOT;
    double cost = 0;
    for (int index = 0; index < count; index++) {
      cost += join(leg, route, here, stops[index]);
      here = stops[index];
      leg = legCount++;
      leaving[here] = leg;
    }
    routeCosts[route] = cost + join(leg, route, here, DEPOT);
    lastLegs[route] = leg;
    sizes[route] = count;
    unplaced -= count;
    owed += Math.max(0, instance.minStops(route) - count);
  }

  /** Puts a stop into a leg, which then ends at it, and returns the new leg that leaves it. */
  int insert(int stop, int leg) {
    int route = routeOf[leg];
    int added = legCount++;
    double before = legCosts[leg];
    double after = join(added, route, stop, to[leg]) + join(leg, route, from[leg], stop);
    routeCosts[route] += after - before;
    leaving[stop] = added;
    lastLegs[route] = lastLegs[route] == leg ? added : lastLegs[route];
    if (sizes[route]++ < instance.minStops(route)) {
      owed--;
    }
    unplaced--;
    return added;
  }

  /** Whether a route may take one more stop, and leave enough for the others' minimums. */
  boolean hasRoom(int route) {
    return sizes[route] < (unplaced > owed ? instance.maxStops(route) : instance.minStops(route));
  }

  /** What a stop adds in a leg, given its costs from and to every node. */
  double added(int leg, double[] inward, double[] outward) {
    return inward[from[leg]] + outward[to[leg]] - legCosts[leg];
  }

  int legCount() {
    return legCount;
  }

  double legCost(int leg) {
    return legCosts[leg];
  }

  /** The leg that leaves a stop, or {@link #NOWHERE} if it is not placed. */
  int leaving(int stop) {
    return leaving[stop];
  }

  /** The leg that reaches a placed stop. */
  int arriving(int stop) {
    return arriving[stop];
  }

  /** The leg after one on its route, or {@link #NOWHERE}. */
  int next(int leg) {
    return leaving[to[leg]];
  }

  /** The leg by which a route reaches the depot. */
  int lastLeg(int route) {
    return lastLegs[route];
  }

  int routeOf(int leg) {
    return routeOf[leg];
  }

  double cost(int route) {
    return routeCosts[route];
  }

  boolean isLongest(int route) {
    for (double cost : routeCosts) {
      if (cost > routeCosts[route]) {
        return false;
      }
    }
    return true;
  }

  /** The cost of the route that costs least. */
  double shortest() {
    double shortest = routeCosts[0];
    for (double cost : routeCosts) {
      shortest = cost < shortest ? cost : shortest;
    }
    return shortest;
  }

  PlanCost cost() {
    double longest = 0;
    double total = 0;
    for (double cost : routeCosts) {
      longest = Math.max(longest, cost);
      total += cost;
    }
    return new PlanCost(longest, total);
  }

  /** The finished routes, once every stop is placed. */
  Routes routes() {
    int[] nodes = new int[legCount + 1];
    int position = 0;
    for (int route = 0; route < sizes.length; route++) {
      for (int leg = route; leg != NOWHERE; leg = next(leg)) {
        nodes[++position] = to[leg];
      }
    }
    return new Routes(instance, nodes);
  }

  private double join(int leg, int route, int start, int end) {
    from[leg] = start;
    to[leg] = end;
    routeOf[leg] = route;
    arriving[end] = leg;
    legCosts[leg] = instance.cost(start, end);
    return legCosts[leg];
  }
}
