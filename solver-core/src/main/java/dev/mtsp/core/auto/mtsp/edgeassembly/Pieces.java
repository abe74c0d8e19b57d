package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.mtsp.state.Energy;
import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * What a child falls into: a path for each route that has a cut, and perhaps subtours, which reach
 * no terminal. Both are made of stretches, the parts of the parent between cuts. Pieces are
 * numbered: a path by the route that it goes to, and subtours from the number of routes up.
 */
final class Pieces {
  private static final int NONE = -1;

  private final Network network;
  private final Energy energy;
  private final Child child;

  private final int[] stretchFirst;
  private final int[] stretchLast;
  private final int[] stretchPiece;
  private final int[] stretchOfEnd;
  private int stretches;

  private final int[] cutRoutes;
  private final boolean[] isCut;
  private int cutRouteCount;

  /** For each piece: the port by which a walk enters it, its cost and its number of stops. */
  private final int[] entries;

  private final double[] costs;
  private final int[] counts;
  private int subtours;

  Pieces(Network network, Energy energy, Child child) {
    this.network = network;
    this.energy = energy;
    this.child = child;
    this.stretchFirst = new int[network.nodes()];
    this.stretchLast = new int[network.nodes()];
    this.stretchPiece = new int[network.nodes()];
    this.stretchOfEnd = new int[network.nodes()];
    this.cutRoutes = new int[network.routes()];
    this.isCut = new boolean[network.routes()];
    this.entries = new int[network.nodes()];
    this.costs = new double[network.nodes()];
    this.counts = new int[network.nodes()];
  }

  /** Works out the pieces of the child as it is now. */
  void trace() {
    findStretches();
    for (int index = 0; index < cutRouteCount; index++) {
      int route = cutRoutes[index];
      entries[route] = NONE;
      tracePath(route, 2 * child.parent().positionOf(network.start(route)));
    }
    // Where one path took two starts, another has two ends: it goes to the route left without.
    for (int index = 0, spare = 0; index < cutRouteCount; index++) {
      while (entries[cutRoutes[index]] == NONE) {
        int end = network.end(cutRoutes[spare++]);
        tracePath(cutRoutes[index], 2 * child.parent().positionOf(end) + 1);
      }
    }
    subtours = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      if (stretchPiece[stretch] == NONE) {
        walk(network.routes() + subtours++, 2 * stretchFirst[stretch]);
      }
    }
  }

  /** Whether the child differs from its parent on more than one route. */
  boolean spansRoutes() {
    return cutRouteCount > 1;
  }

  /** The subtour with the fewest stops, or -1 if there is none. */
  int smallestSubtour() {
    int smallest = NONE;
    for (int piece = network.routes(); piece < network.routes() + subtours; piece++) {
      smallest = smallest == NONE || counts[piece] < counts[smallest] ? piece : smallest;
    }
    return smallest;
  }

  /** Lists the positions of a subtour's stops, and returns their number. */
  int positionsOf(int subtour, int[] positions) {
    int count = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      if (stretchPiece[stretch] == subtour) {
        for (int position = stretchFirst[stretch]; position <= stretchLast[stretch]; position++) {
          positions[count++] = position;
        }
      }
    }
    return count;
  }

  /** The rise in energy if a subtour joins the piece at a position, at this detour. */
  double priceOfMerge(int subtour, int position, double detour) {
    Individual parent = child.parent();
    int host = parent.routeAt(position);
    double cost = parent.cost(host);
    int count = parent.count(host);
    if (isCut[host]) {
      int found = Arrays.binarySearch(stretchFirst, 0, stretches, position);
      host = stretchPiece[found >= 0 ? found : -found - 2];
      cost = costs[host];
      count = counts[host];
    }
    double added = costs[subtour] + detour;
    if (host >= network.routes()) {
      return added;
    }
    return energy.of(host, cost + added, count + counts[subtour]) - energy.of(host, cost, count);
  }

  /** The rise in energy from the parent to a child without subtours. */
  double rise() {
    Individual parent = child.parent();
    double rise = 0;
    for (int index = 0; index < cutRouteCount; index++) {
      int route = cutRoutes[index];
      rise += energy.of(route, costs[route], counts[route]);
      rise -= energy.of(route, parent.cost(route), parent.count(route));
    }
    return rise;
  }

  /** The routes of a child without subtours. */
  int[][] routes() {
    int[][] routes = child.parent().routes();
    for (int index = 0; index < cutRouteCount; index++) {
      int route = cutRoutes[index];
      routes[route] = new int[counts[route]];
      int port = entries[route];
      for (int visit = 0; visit < counts[route]; visit++) {
        port = child.mate(port ^ 1);
        routes[route][visit] = child.parent().nodeOfPort(port);
      }
    }
    return routes;
  }

  private void findStretches() {
    Individual parent = child.parent();
    for (; cutRouteCount > 0; cutRouteCount--) {
      isCut[cutRoutes[cutRouteCount - 1]] = false;
    }
    child.sortCuts();
    stretches = 0;
    for (int index = 0; index < child.cutCount(); ) {
      int route = parent.routeAt(child.cut(index));
      isCut[route] = true;
      cutRoutes[cutRouteCount++] = route;
      int first = parent.positionOf(network.start(route));
      int last = parent.positionOf(network.end(route));
      for (; index < child.cutCount() && child.cut(index) < last; index++) {
        addStretch(first, child.cut(index));
        first = child.cut(index) + 1;
      }
      addStretch(first, last);
    }
  }

  private void addStretch(int first, int last) {
    stretchFirst[stretches] = first;
    stretchLast[stretches] = last;
    stretchPiece[stretches] = NONE;
    stretchOfEnd[first] = stretches;
    stretchOfEnd[last] = stretches++;
  }

  /** Gives a route the path from a terminal's outer port, unless another route has it. */
  private void tracePath(int route, int entry) {
    if (stretchPiece[stretchOfEnd[entry >> 1]] != NONE) {
      return;
    }
    int exit = walk(route, entry);
    counts[route] -= 2;
    Individual parent = child.parent();
    int start = network.start(route);
    int end = network.end(route);
    if (counts[route] == 0) {
      costs[route] = network.cost(start, end);
    } else if (parent.nodeOfPort(entry) != start || parent.nodeOfPort(exit) != end) {
      // The path has other routes' terminals: price its first and last legs to this route's own.
      int first = child.mate(entry ^ 1);
      int last = child.mate(exit ^ 1);
      costs[route] += network.cost(start, parent.nodeOfPort(first)) - child.cost(entry ^ 1, first);
      costs[route] += network.cost(parent.nodeOfPort(last), end) - child.cost(last, exit ^ 1);
    }
  }

  /** Follows stretches from a port to a terminal, or round to itself. Returns the last port. */
  private int walk(int piece, int entry) {
    Individual parent = child.parent();
    entries[piece] = entry;
    costs[piece] = 0;
    counts[piece] = 0;
    for (int port = entry; ; ) {
      int stretch = stretchOfEnd[port >> 1];
      stretchPiece[stretch] = piece;
      costs[piece] += parent.costBetween(stretchFirst[stretch], stretchLast[stretch]);
      counts[piece] += stretchLast[stretch] - stretchFirst[stretch] + 1;
      int exit = (port & 1) == 0 ? 2 * stretchLast[stretch] + 1 : 2 * stretchFirst[stretch];
      if (counts[piece] > 1 && !network.isStop(parent.nodeOfPort(exit))) {
        return exit;
      }
      port = child.mate(exit);
      costs[piece] += child.cost(exit, port);
      if (port == entry) {
        return exit;
      }
    }
  }
}
