package dev.mtsp.core.auto.anneal;

import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import org.jspecify.annotations.Nullable;

/** Removes a few strings of stops near a random one, after Christiaens and Vanden Berghe (2020). */
final class Ruin {
  private static final int MOST_STRINGS = 3;
  private static final int USUAL_LENGTH = 8;
  private static final int RARE_LENGTH = 25;
  private static final int RARE_ONE_IN = 16;
  private static final int DEPOT_ONE_IN = 32;

  /** Where stops share addresses, some strings go on over the rest of them, for so many at most. */
  private static final int WHOLE_ADDRESS_ONE_IN = 4;

  private static final int MOST_AT_ADDRESS = 50;

  private final Network network;
  private final Neighbours neighbours;
  private final @Nullable Addresses addresses;
  private final Dice dice;
  private final LinkedRoutes routes;
  private final int[] removed;
  private int count;

  Ruin(Workbench bench, LinkedRoutes routes) {
    this.network = bench.network();
    this.neighbours = bench.neighbours();
    this.addresses = bench.addresses();
    this.dice = bench.dice();
    this.routes = routes;
    this.removed = new int[network.stops()];
  }

  /** The stops that the last ruin removed, at the front. */
  int[] removed() {
    return removed;
  }

  /** Removes some stops and returns their number. */
  int apply() {
    count = 0;
    int longest = dice.oneIn(RARE_ONE_IN) ? RARE_LENGTH : USUAL_LENGTH;
    boolean atDepots = dice.oneIn(DEPOT_ONE_IN);
    int seed = atDepots ? besideTerminal() : dice.below(network.stops());
    int route = routes.routeOf(seed);
    removeString(seed, longest);
    for (int strings = dice.below(MOST_STRINGS); strings > 0; strings--) {
      int stop = atDepots ? besideTerminal() : near(seed, route);
      if (routes.routeOf(stop) != LinkedRoutes.UNROUTED) {
        route = routes.routeOf(stop);
        removeString(stop, longest);
      }
      seed = removed[dice.below(count)];
    }
    return count;
  }

  /** The first or last stop of a random route: those are next to each other however far apart. */
  private int besideTerminal() {
    int route = dice.below(network.routes());
    int node =
        dice.oneIn(2) ? routes.next(network.start(route)) : routes.previous(network.end(route));
    return network.isStop(node) ? node : dice.below(network.stops());
  }

  /** A routed neighbour of the seed, by preference on another route; or else the seed. */
  private int near(int seed, int lastRoute) {
    int chosen = seed;
    for (int neighbour : neighbours.of(seed)) {
      int route = routes.routeOf(neighbour);
      if (route != LinkedRoutes.UNROUTED) {
        if (route != lastRoute) {
          return neighbour;
        }
        chosen = chosen == seed || dice.oneIn(4) ? neighbour : chosen;
      }
    }
    return chosen;
  }

  private void removeString(int through, int longest) {
    int length = 1 + dice.below(Math.min(longest, routes.count(routes.routeOf(through))));
    int stop = through;
    for (int back = dice.below(length); back > 0 && network.isStop(routes.previous(stop)); back--) {
      stop = routes.previous(stop);
    }
    int first = stop;
    for (; length > 0 && network.isStop(stop); length--) {
      stop = remove(stop);
    }
    if (addresses != null && dice.oneIn(WHOLE_ADDRESS_ONE_IN)) {
      removeRestOfAddresses(addresses, first, stop);
    }
  }

  /** Widens the hole that a string has left before a node. */
  private void removeRestOfAddresses(Addresses shared, int first, int afterHole) {
    int last = removed[count - 1];
    int most = count + MOST_AT_ADDRESS;
    int node = afterHole;
    while (count < most && shared.areShared(node, last)) {
      node = remove(node);
    }
    while (count < most && shared.areShared(routes.previous(node), first)) {
      remove(routes.previous(node));
    }
  }

  /** Removes a stop, and returns the node that followed it. */
  private int remove(int stop) {
    int following = routes.next(stop);
    routes.remove(stop);
    removed[count++] = stop;
    return following;
  }
}
