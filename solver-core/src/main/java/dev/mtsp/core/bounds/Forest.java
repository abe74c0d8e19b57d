package dev.mtsp.core.bounds;

import dev.mtsp.core.network.DisjointSets;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.network.Ranking;
import java.util.Arrays;

/**
 * The relaxation behind the bound on the total. A plan with k routes in use is a forest of k trees
 * over the stops, each hung from a start, plus k legs to an end from k different stops. This finds
 * the cheapest such structure, for the best k, when each leg also pays its stops' tolls.
 */
final class Forest {
  private final int stops;
  private final double[] fromStart;
  private final double[] toEnd;
  private final int fewestRoutes;
  private final int mostRoutes;

  /** What the vehicles cost for their locked stops, even without any other. */
  private final double lockedCost;

  private final int[] degrees;

  Forest(Network network) {
    this.stops = network.stops();
    this.fromStart = new double[stops];
    this.toEnd = new double[stops];
    this.degrees = new int[stops];
    Arrays.fill(fromStart, Double.POSITIVE_INFINITY);
    Arrays.fill(toEnd, Double.POSITIVE_INFINITY);
    boolean[] seenAsStart = new boolean[network.problem().locations().size()];
    boolean[] seenAsEnd = new boolean[seenAsStart.length + 1];
    int required = 0;
    double locked = 0;
    for (int route = 0; route < network.routes(); route++) {
      int start = network.start(route);
      int end = network.end(route);
      required += network.minStops(route) > 0 ? 1 : 0;
      locked += network.lockedCost(route);
      boolean newStart = !seenAsStart[network.locationOf(start)];
      boolean newEnd = !seenAsEnd[network.locationOf(end) + 1];
      seenAsStart[network.locationOf(start)] = true;
      seenAsEnd[network.locationOf(end) + 1] = true;
      for (int stop = 0; stop < stops && newStart; stop++) {
        double leg = network.cost(start, stop) - network.lockedCost(route);
        fromStart[stop] = Math.min(fromStart[stop], leg);
      }
      for (int stop = 0; stop < stops && newEnd; stop++) {
        toEnd[stop] = Math.min(toEnd[stop], network.cost(stop, end));
      }
    }
    this.lockedCost = locked;
    this.fewestRoutes = Math.max(1, required);
    this.mostRoutes = Math.min(stops, network.routes());
  }

  /** For these legs from and to the depots, and a number of routes within these limits. */
  Forest(double[] fromStart, double[] toEnd, int fewestRoutes, int mostRoutes) {
    this.stops = fromStart.length;
    this.fromStart = fromStart;
    this.toEnd = toEnd;
    this.fewestRoutes = fewestRoutes;
    this.mostRoutes = mostRoutes;
    this.lockedCost = 0;
    this.degrees = new int[stops];
  }

  /** The cheapest leg from any start to a stop. */
  double fromStart(int stop) {
    return fromStart[stop];
  }

  /** How many legs meet at a stop in the last structure. In a plan it is 2. */
  int degree(int stop) {
    return degrees[stop];
  }

  /**
   * The cost of the cheapest structure, less the tolls that any plan pays. It bounds the total if
   * the legs hold a minimum spanning tree under these tolls; they must at least connect the stops.
   *
   * <p>Kruskal's algorithm builds one tree. Each of its joins may be undone, to hang the part with
   * the dearer start from that start instead, and the cheapest k - 1 of those changes are optimal.
   */
  double cheapest(UndirectedLegs legs, double[] tolls) {
    double[] tolled = legs.tolled(tolls);
    double[] starts = withTolls(fromStart, tolls);
    int[] hungBy = new int[stops];
    Arrays.setAll(hungBy, stop -> stop);
    int[] joinLegs = new int[stops];
    int[] joinHungBy = new int[stops];
    double[] changes = new double[stops];
    DisjointSets parts = new DisjointSets(stops);
    Arrays.fill(degrees, 0);
    double cost = lockedCost - 2 * Arrays.stream(tolls).sum();
    int joins = 0;
    for (int leg : Ranking.ascending(tolled, tolled.length)) {
      int one = parts.find(legs.from(leg));
      int other = parts.find(legs.to(leg));
      if (parts.join(one, other)) {
        boolean oneIsCheaper = starts[hungBy[one]] <= starts[hungBy[other]];
        joinHungBy[joins] = hungBy[oneIsCheaper ? other : one];
        hungBy[one] = hungBy[oneIsCheaper ? one : other];
        changes[joins] = starts[joinHungBy[joins]] - tolled[leg];
        joinLegs[joins++] = leg;
        cost += tolled[leg];
        meet(legs, leg, 1);
      }
    }
    double[] ends = withTolls(toEnd, tolls);
    int[] endOrder = Ranking.ascending(ends, stops);
    int[] changeOrder = Ranking.ascending(changes, joins);
    cost += starts[hungBy[parts.find(0)]] + ends[endOrder[0]];
    degrees[hungBy[parts.find(0)]]++;
    degrees[endOrder[0]]++;
    for (int routes = 1; routes < mostRoutes; routes++) {
      int join = changeOrder[routes - 1];
      double anotherRoute = changes[join] + ends[endOrder[routes]];
      if (routes >= fewestRoutes && anotherRoute >= 0) {
        break;
      }
      cost += anotherRoute;
      meet(legs, joinLegs[join], -1);
      degrees[joinHungBy[join]]++;
      degrees[endOrder[routes]]++;
    }
    return cost;
  }

  private void meet(UndirectedLegs legs, int leg, int change) {
    degrees[legs.from(leg)] += change;
    degrees[legs.to(leg)] += change;
  }

  private static double[] withTolls(double[] costs, double[] tolls) {
    double[] tolled = new double[costs.length];
    Arrays.setAll(tolled, stop -> costs[stop] + tolls[stop]);
    return tolled;
  }
}
