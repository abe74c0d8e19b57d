package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.mtsp.state.Energy;
import dev.mtsp.core.auto.mtsp.state.Score;
import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * Routes as arrays with running costs, so that a route put together from a few stretches of them is
 * priced in constant time. A route's start is at position 0, and its end follows its last stop.
 */
final class ArrayRoutes {
  private static final int MOST_STRETCHES = 4;

  private final Network network;
  private final Energy energy;
  private final int[][] nodes;
  private final int[] routeOf;
  private final int[] positionOf;
  private final double[] costUpTo;
  private final double[] costs;
  private final int[] counts;
  private final double[] energies;
  private final Splice[] splices = {new Splice(), new Splice()};
  private int spliceCount;

  /** A proposed route for one vehicle. */
  final class Splice {
    private final int[] firsts = new int[MOST_STRETCHES];
    private final int[] lasts = new int[MOST_STRETCHES];
    private int stretches;
    private int route;
    private int here;
    private int count;
    private double cost;

    /** Goes on through a route's stops between two positions; through none if they are crossed. */
    Splice along(int source, int from, int to) {
      return from > to ? this : add(nodes[source][from], nodes[source][to], to - from + 1);
    }

    /** The same from the higher position down, which only symmetric costs allow. */
    Splice against(int source, int from, int to) {
      return from > to ? this : add(nodes[source][to], nodes[source][from], to - from + 1);
    }

    private Splice add(int first, int last, int length) {
      cost += network.cost(here, first) + Math.abs(costUpTo[last] - costUpTo[first]);
      count += length;
      here = last;
      firsts[stretches] = first;
      lasts[stretches++] = last;
      return this;
    }

    private double rise() {
      double whole = cost + network.cost(here, network.end(route));
      return energy.of(route, whole, count) - energies[route];
    }

    private int[] stops() {
      int[] stops = new int[count];
      for (int stretch = 0, filled = 0; stretch < stretches; stretch++) {
        int[] source = nodes[routeOf[firsts[stretch]]];
        int from = positionOf[firsts[stretch]];
        int to = positionOf[lasts[stretch]];
        int step = from <= to ? 1 : -1;
        for (int position = from; position != to + step; position += step) {
          stops[filled++] = source[position];
        }
      }
      return stops;
    }
  }

  ArrayRoutes(Network network, Energy energy) {
    this.network = network;
    this.energy = energy;
    this.nodes = new int[network.routes()][];
    this.routeOf = new int[network.nodes()];
    this.positionOf = new int[network.nodes()];
    this.costUpTo = new double[network.nodes()];
    this.costs = new double[network.routes()];
    this.counts = new int[network.routes()];
    this.energies = new double[network.routes()];
  }

  /** Takes routes that leave no stop out, and prices them by the energy as it is levelled now. */
  void load(int[][] routes) {
    for (int route = 0; route < routes.length; route++) {
      place(route, routes[route]);
    }
  }

  int[][] toArrays() {
    return Arrays.stream(nodes)
        .map(route -> Arrays.copyOfRange(route, 1, route.length - 1))
        .toArray(int[][]::new);
  }

  Score score() {
    return Score.of(energy, costs, counts);
  }

  int routeOf(int node) {
    return routeOf[node];
  }

  int positionOf(int node) {
    return positionOf[node];
  }

  int nodeAt(int route, int position) {
    return nodes[route][position];
  }

  int count(int route) {
    return counts[route];
  }

  /** Lists the nodes after which a leg has no way, and returns their number. */
  int findGaps(int[] tails) {
    int found = 0;
    for (int route = 0; route < nodes.length; route++) {
      for (int at = 0; network.isBlocked(costs[route]) && at <= counts[route]; at++) {
        if (network.gaps().countIn(costUpTo[nodes[route][at + 1]] - costUpTo[nodes[route][at]])
            > 0) {
          tails[found++] = nodes[route][at];
        }
      }
    }
    return found;
  }

  /** Begins a new route for a vehicle, with its present stops up to a position. Two at most. */
  Splice propose(int route, int keptUpTo) {
    Splice splice = splices[spliceCount++];
    splice.route = route;
    splice.here = network.start(route);
    splice.stretches = 0;
    splice.count = 0;
    splice.cost = 0;
    return splice.along(route, 1, keptUpTo);
  }

  /** Adopts the proposed routes unless the energy would rise by more, and says whether it did. */
  boolean adoptWithin(double allowedRise) {
    int proposed = spliceCount;
    spliceCount = 0;
    if (proposed == 0 || splices[0].rise() + (proposed > 1 ? splices[1].rise() : 0) > allowedRise) {
      return false;
    }
    int[] first = splices[0].stops();
    if (proposed > 1) {
      place(splices[1].route, splices[1].stops());
    }
    place(splices[0].route, first);
    return true;
  }

  private void place(int route, int[] stops) {
    int[] path = new int[stops.length + 2];
    path[0] = network.start(route);
    System.arraycopy(stops, 0, path, 1, stops.length);
    path[stops.length + 1] = network.end(route);
    double cost = 0;
    for (int position = 0; position < path.length; position++) {
      cost += position == 0 ? 0 : network.cost(path[position - 1], path[position]);
      routeOf[path[position]] = route;
      positionOf[path[position]] = position;
      costUpTo[path[position]] = cost;
    }
    nodes[route] = path;
    costs[route] = cost;
    counts[route] = stops.length;
    energies[route] = energy.of(route, cost, stops.length);
  }
}
