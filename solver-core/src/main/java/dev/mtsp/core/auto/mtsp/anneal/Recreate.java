package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.RuinRecreateTuning;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.network.Ranking;
import org.jspecify.annotations.Nullable;

/**
 * Inserts stops one by one where the energy rises least: beside a neighbour, and sometimes beside a
 * terminal. Now and then it overlooks a place, which keeps it from repeating itself.
 */
final class Recreate {
  private static final RuinRecreateTuning MOVES = MtspTuning.DEFAULT.ruinRecreate();

  private final Network network;
  private final Neighbours neighbours;
  private final @Nullable Addresses addresses;
  private final SplitMix random;
  private final LinkedRoutes routes;
  private final boolean symmetric;
  private final int terminalsOneIn;
  private final double shortcut;
  private final double[] keys;
  private double bestPrice;
  private int bestAfter;
  private int lastInserted;

  /** Above 0 while insertions have lately made routes cheaper, as costs that are no metric do. */
  private int distrust;

  Recreate(SearchContext context, LinkedRoutes routes) {
    this.network = context.network();
    this.neighbours = context.neighbours();
    this.addresses = context.addresses();
    this.random = context.random();
    this.routes = routes;
    this.symmetric = network.problem().isSymmetric();
    this.terminalsOneIn =
        Math.min(16, MOVES.terminalsOneIn() + network.stops() / MOVES.stopsPerRarerTerminals());
    this.shortcut = -context.energy().scale() / 4;
    this.keys = new double[network.stops()];
  }

  /**
   * Inserts the first {@code count} of these stops, unless the energy's rise since the last commit
   * passes the allowed one on the way. Returns whether it inserted them all within it.
   */
  boolean apply(int[] stops, int count, double allowedRise) {
    order(stops, count);
    boolean atTerminals = random.oneIn(terminalsOneIn);
    for (int index = 0; index < count; index++) {
      insert(stops[index], atTerminals);
      // Each further stop only adds to the rise, unless a route is short of stops.
      if (distrust == 0 && !routes.anyIsShort() && routes.rise() > allowedRise) {
        return false;
      }
    }
    return routes.rise() <= allowedRise;
  }

  /** Inserts one stop at its best place. */
  void insert(int stop, boolean atTerminals) {
    bestPrice = Double.POSITIVE_INFINITY;
    bestAfter = -1;
    if (addresses == null) {
      tryBesideNeighbours(stop);
    } else {
      tryBesideAddresses(addresses, stop);
    }
    if (atTerminals || bestAfter < 0) {
      tryBesideTerminals(stop);
    }
    for (int route = 0; routes.anyIsShort() && route < network.routes(); route++) {
      if (routes.isShort(route)) {
        tryAtEnds(stop, route);
      }
    }
    distrust =
        routes.insert(stop, bestAfter) < shortcut
            ? MOVES.insertionsAfterShortcut()
            : Math.max(0, distrust - 1);
    lastInserted = stop;
  }

  private void tryBesideNeighbours(int stop) {
    int[] near = neighbours.of(stop);
    double[] costs = neighbours.costsFrom(stop);
    long blinks = random.next(); // six zero bits in a row overlook a neighbour
    int tried = 0;
    for (int rank = 0; rank < near.length && tried < MOVES.neighbours(); rank++, blinks >>>= 2) {
      int neighbour = near[rank];
      int route = routes.routeOf(neighbour);
      if (route == LinkedRoutes.UNROUTED || (blinks & 63) == 0) {
        continue;
      }
      tried++;
      int before = routes.previous(neighbour);
      double into = symmetric ? network.cost(stop, before) : network.cost(before, stop);
      double ahead = into + costs[rank] - routes.legAfter(before);
      double from = symmetric ? costs[rank] : network.cost(neighbour, stop);
      double behind =
          from + network.cost(stop, routes.next(neighbour)) - routes.legAfter(neighbour);
      consider(route, ahead < behind ? before : neighbour, ahead < behind ? ahead : behind);
    }
  }

  /** A stop goes between two addresses rather than amid one, unless that is its own. */
  private void tryBesideAddresses(Addresses shared, int stop) {
    if (network.isStop(lastInserted)
        && shared.areShared(stop, lastInserted)
        && routes.routeOf(lastInserted) != LinkedRoutes.UNROUTED) {
      tryAfter(stop, lastInserted);
    }
    int[] near = neighbours.of(stop);
    for (int rank = 0, tried = 0; rank < near.length && tried < MOVES.addresses(); rank++) {
      int neighbour = near[rank];
      if (routes.routeOf(neighbour) == LinkedRoutes.UNROUTED || random.oneIn(MOVES.blinkOneIn())) {
        continue;
      }
      int reach = shared.areShared(stop, neighbour) ? 0 : MOVES.mostAtAddress();
      tried += reach > 0 ? 1 : 0;
      int before = routes.previous(neighbour);
      for (int step = 0; step < reach && shared.areShared(before, neighbour); step++) {
        before = routes.previous(before);
      }
      int last = neighbour;
      for (int step = 0; step < reach && shared.areShared(routes.next(last), neighbour); step++) {
        last = routes.next(last);
      }
      tryAfter(stop, before);
      tryAfter(stop, last);
    }
  }

  private void tryAfter(int stop, int node) {
    double legs = network.cost(node, stop) + network.cost(stop, routes.next(node));
    consider(routes.routeOf(node), node, legs - routes.legAfter(node));
  }

  private void tryBesideTerminals(int stop) {
    int first = random.below(network.routes());
    for (int step = Math.min(network.routes(), MOVES.mostRoutesTried()); step > 0; step--) {
      tryAtEnds(stop, (first + step) % network.routes());
    }
  }

  /**
   * A detour is at least its leg to the terminal less the leg it replaces, which rules most out.
   */
  private void tryAtEnds(int stop, int route) {
    int start = network.start(route);
    double ahead = network.cost(start, stop) - routes.legAfter(start);
    if (routes.priceOfDetour(route, ahead) < bestPrice) {
      consider(route, start, ahead + network.cost(stop, routes.next(start)));
    }
    int last = routes.previous(network.end(route));
    double behind = network.cost(stop, network.end(route)) - routes.legAfter(last);
    if (routes.priceOfDetour(route, behind) < bestPrice) {
      consider(route, last, behind + network.cost(last, stop));
    }
  }

  private void consider(int route, int after, double detour) {
    double price = routes.priceOfDetour(route, detour);
    if (price < bestPrice) {
      bestPrice = price;
      bestAfter = after;
    }
  }

  /** At random, or else by the cost from a depot: farthest first, and sometimes nearest first. */
  private void order(int[] stops, int count) {
    int way = random.below(8);
    if (way < 5) {
      random.shuffle(stops, count);
      return;
    }
    int depot = network.start(random.below(network.routes()));
    for (int sorted = 0; sorted < count; sorted++) {
      double cost = network.cost(depot, stops[sorted]);
      Ranking.insert(stops, keys, sorted, way < 7 ? -cost : cost);
    }
  }
}
