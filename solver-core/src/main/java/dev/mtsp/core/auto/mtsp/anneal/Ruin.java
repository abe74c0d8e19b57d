package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.RuinRecreateTuning;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import org.jspecify.annotations.Nullable;

/** Removes a few strings of stops near a random one, after Christiaens and Vanden Berghe (2020). */
final class Ruin {
  private static final RuinRecreateTuning MOVES = MtspTuning.DEFAULT.ruinRecreate();

  private final Network network;
  private final Neighbours neighbours;
  private final @Nullable Addresses addresses;
  private final SplitMix random;
  private final LinkedRoutes routes;
  private final int[] removed;
  private int count;

  Ruin(SearchContext context, LinkedRoutes routes) {
    this.network = context.network();
    this.neighbours = context.neighbours();
    this.addresses = context.addresses();
    this.random = context.random();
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
    int longest =
        random.oneIn(MOVES.rareOneIn()) ? MOVES.rareLongestString() : MOVES.longestString();
    boolean atDepots = random.oneIn(MOVES.depotOneIn());
    int seed = atDepots ? besideTerminal() : random.below(network.stops());
    int route = routes.routeOf(seed);
    removeString(seed, longest);
    for (int strings = random.below(MOVES.mostStrings()); strings > 0; strings--) {
      int stop = atDepots ? besideTerminal() : near(seed, route);
      if (routes.routeOf(stop) != LinkedRoutes.UNROUTED) {
        route = routes.routeOf(stop);
        removeString(stop, longest);
      }
      seed = removed[random.below(count)];
    }
    return count;
  }

  /** The first or last stop of a random route: those are next to each other however far apart. */
  private int besideTerminal() {
    int route = random.below(network.routes());
    int node =
        random.oneIn(2) ? routes.next(network.start(route)) : routes.previous(network.end(route));
    return network.isStop(node) ? node : random.below(network.stops());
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
        chosen = chosen == seed || random.oneIn(4) ? neighbour : chosen;
      }
    }
    return chosen;
  }

  private void removeString(int through, int longest) {
    int length = 1 + random.below(Math.min(longest, routes.count(routes.routeOf(through))));
    int stop = through;
    for (int back = random.below(length);
        back > 0 && network.isStop(routes.previous(stop));
        back--) {
      stop = routes.previous(stop);
    }
    int first = stop;
    for (; length > 0 && network.isStop(stop); length--) {
      stop = remove(stop);
    }
    if (addresses != null && random.oneIn(MOVES.wholeAddressOneIn())) {
      removeRestOfAddresses(addresses, first, stop);
    }
  }

  /** Widens the hole that a string has left before a node. */
  private void removeRestOfAddresses(Addresses shared, int first, int afterHole) {
    int last = removed[count - 1];
    int most = count + MOVES.mostAtAddress();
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
