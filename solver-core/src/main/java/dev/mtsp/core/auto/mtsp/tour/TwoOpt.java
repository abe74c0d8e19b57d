package dev.mtsp.core.auto.mtsp.tour;

import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;

/**
 * Plain 2-opt between each long leg and every other leg of its route. It finds the crossings that
 * searches among neighbours cannot see, those of legs whose ends are far from each other.
 */
public final class TwoOpt {
  /** Pairs of legs that one call may compare: some tens of milliseconds' worth. */
  private static final long MOST_COMPARISONS = 5_000_000;

  private final Network network;
  private final Neighbours neighbours;
  private final ArrayTour ring;
  private long comparisons;

  private TwoOpt(Network network, Neighbours neighbours) {
    this.network = network;
    this.neighbours = neighbours;
    this.ring = new ArrayTour(network);
  }

  /** The routes without such crossings. Asymmetric costs may have reasons for theirs. */
  public static int[][] untangle(Network network, Neighbours neighbours, int[][] routes) {
    if (!network.problem().isSymmetric()) {
      return routes;
    }
    TwoOpt untangler = new TwoOpt(network, neighbours);
    int[][] untangled = new int[routes.length][];
    for (int route = 0; route < routes.length; route++) {
      untangled[route] = untangler.untangle(route, routes[route]);
    }
    return untangled;
  }

  private int[] untangle(int route, int[] stops) {
    ring.load(network.start(route), stops, network.end(route));
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int position = 0; position < ring.size() && comparisons < MOST_COMPARISONS; position++) {
        int from = ring.at(position);
        int to = ring.step(from, 1);
        changed |= isOpenToChange(from, to) && isLong(from, to) && exchange(from, to);
      }
    }
    return ring.stops();
  }

  private boolean exchange(int from, int to) {
    comparisons += ring.size();
    for (int position = 0; position < ring.size(); position++) {
      int otherFrom = ring.at(position);
      int otherTo = ring.step(otherFrom, 1);
      if (otherFrom != from && isOpenToChange(otherFrom, otherTo)) {
        double before = network.travel(from, to) + network.travel(otherFrom, otherTo);
        double after = network.travel(from, otherFrom) + network.travel(to, otherTo);
        if (after < before * (1 - 1e-10)) {
          ring.exchange(from, to, otherFrom, otherTo);
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOpenToChange(int from, int to) {
    return network.isStop(from) || network.isStop(to);
  }

  private boolean isLong(int from, int to) {
    return !isAmongNearest(from, to) || !isAmongNearest(to, from);
  }

  private boolean isAmongNearest(int node, int other) {
    if (!network.isStop(node) || neighbours.of(node).length < Neighbours.NEAREST) {
      return false;
    }
    int last = neighbours.of(node)[Neighbours.NEAREST - 1];
    return network.travel(node, other) <= network.travel(node, last);
  }
}
