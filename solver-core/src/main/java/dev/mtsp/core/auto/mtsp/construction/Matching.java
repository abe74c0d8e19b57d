package dev.mtsp.core.auto.mtsp.construction;

import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Closes the gaps in routes by bipartite matching: gives every node a successor that it has a way
 * to, along augmenting paths. Where legs lead only forward, as between timed trips, that finds a
 * plan whenever one exists (Fulkerson 1956). Elsewhere it may leave rings of stops, each of which
 * joins a route at its cheapest place.
 */
final class Matching {
  private static final int NONE = -1;
  private static final double ITERATIONS_PER_LEG = 0.001;

  private final SearchContext context;
  private final Network network;
  private final int[] next;
  private final int[] previous;

  /** The nodes that need a successor, and those that need a predecessor. */
  private final int[] tails;

  private final int[] heads;

  private Matching(SearchContext context, int[][] routes) {
    this.context = context;
    this.network = context.network();
    this.next = new int[network.nodes()];
    this.previous = new int[network.nodes()];
    this.tails = stopsAnd(IntStream.range(0, routes.length).map(network::start));
    this.heads = stopsAnd(IntStream.range(0, routes.length).map(network::end));
    Arrays.fill(next, NONE);
    Arrays.fill(previous, NONE);
    for (int route = 0; route < routes.length; route++) {
      int here = network.start(route);
      for (int index = 0; index <= routes[route].length; index++) {
        int node = index < routes[route].length ? routes[route][index] : network.end(route);
        if (hasWay(here, node)) {
          link(here, node);
        }
        here = node;
      }
    }
  }

  /** Routes that keep most legs of these, and have fewer gaps as a rule. They heed no limit. */
  static int[][] mend(SearchContext context, int[][] routes) {
    Matching matching = new Matching(context, routes);
    for (int tail : matching.tails) {
      if (matching.next[tail] == NONE && !context.clock().hasReached(1)) {
        matching.augment(tail);
      }
    }
    matching.linkTheRest();
    matching.joinRings();
    return IntStream.range(0, routes.length).mapToObj(matching::stopsOf).toArray(int[][]::new);
  }

  /** Breadth first, so that the fewest legs change. */
  private void augment(int root) {
    int[] reachedFrom = new int[network.nodes()];
    int[] queue = new int[tails.length];
    Arrays.fill(reachedFrom, NONE);
    queue[0] = root;
    for (int taken = 0, size = 1; taken < size; taken++) {
      context.clock().spend(heads.length * ITERATIONS_PER_LEG);
      for (int head : heads) {
        if (reachedFrom[head] == NONE && hasWay(queue[taken], head)) {
          reachedFrom[head] = queue[taken];
          if (previous[head] == NONE) {
            relink(head, reachedFrom);
            return;
          }
          queue[size++] = previous[head];
        }
      }
    }
  }

  private void relink(int last, int[] reachedFrom) {
    for (int head = last; head != NONE; ) {
      int freed = next[reachedFrom[head]];
      link(reachedFrom[head], head);
      head = freed;
    }
  }

  private void linkTheRest() {
    int[] loose = Arrays.stream(heads).filter(head -> previous[head] == NONE).toArray();
    int used = 0;
    for (int tail : tails) {
      if (next[tail] == NONE) {
        link(tail, loose[used++]);
      }
    }
  }

  private void joinRings() {
    boolean[] routed = new boolean[network.nodes()];
    for (int route = 0; route < network.routes(); route++) {
      routed[network.start(route)] = true;
      Arrays.stream(stopsOf(route)).forEach(stop -> routed[stop] = true);
    }
    for (int stop : tails) {
      if (!routed[stop]) {
        join(stop, routed);
      }
    }
  }

  /** Swaps the successors of a stop of the ring and of a routed node, where that costs least. */
  private void join(int first, boolean[] routed) {
    int[] ring =
        IntStream.concat(
                IntStream.of(first),
                IntStream.iterate(next[first], stop -> stop != first, stop -> next[stop]))
            .toArray();
    context.clock().spend(ITERATIONS_PER_LEG * ring.length * tails.length);
    double least = Double.POSITIVE_INFINITY;
    int inner = NONE;
    int outer = NONE;
    for (int stop : ring) {
      for (int tail : tails) {
        double detour = routed[tail] ? detour(stop, tail) : least;
        if (detour < least) {
          least = detour;
          inner = stop;
          outer = tail;
        }
      }
    }
    int afterInner = next[inner];
    link(inner, next[outer]);
    link(outer, afterInner);
    Arrays.stream(ring).forEach(stop -> routed[stop] = true);
  }

  private double detour(int one, int other) {
    double linked = network.cost(one, next[other]) + network.cost(other, next[one]);
    return linked - network.cost(one, next[one]) - network.cost(other, next[other]);
  }

  private int[] stopsOf(int route) {
    return IntStream.iterate(next[network.start(route)], network::isStop, stop -> next[stop])
        .toArray();
  }

  /** A start leads straight to an end only where its vehicle may idle. */
  private boolean hasWay(int tail, int head) {
    if (!network.isStop(tail) && !network.isStop(head)) {
      int route = (tail - network.stops()) / 2;
      return network.minStops(route) == 0 && !network.isBlocked(network.cost(tail, head));
    }
    return tail != head && !network.isBlocked(network.cost(tail, head));
  }

  private void link(int tail, int head) {
    next[tail] = head;
    previous[head] = tail;
  }

  private int[] stopsAnd(IntStream terminals) {
    int[] nodes = IntStream.concat(IntStream.range(0, network.stops()), terminals).toArray();
    context.random().shuffle(nodes, nodes.length);
    return nodes;
  }
}
