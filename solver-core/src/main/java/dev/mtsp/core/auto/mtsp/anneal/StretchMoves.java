package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.RuinRecreateTuning;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.network.Ways;

/**
 * Moves of whole stretches: 2-opt, Or-opt and the swap of two routes' tails, each built round one
 * new leg that has a way. Where few legs have one, single stops fit nowhere else, and ruin and
 * recreate stands still. Many moves start at a gap, a leg with no way, and so pass it on until it
 * closes, as in Pósa's rotations.
 */
final class StretchMoves {
  private static final RuinRecreateTuning MOVES = MtspTuning.DEFAULT.ruinRecreate();

  private final Network network;
  private final SplitMix random;
  private final Ways ways;
  private final ArrayRoutes routes;
  private final boolean symmetric;
  private final int[] gaps;
  private int gapCount;

  StretchMoves(SearchContext context) {
    this.network = context.network();
    this.random = context.random();
    this.ways = new Ways(network, context.neighbours());
    this.routes = new ArrayRoutes(network, context.energy());
    this.symmetric = network.problem().isSymmetric();
    this.gaps = new int[network.nodes()];
  }

  ArrayRoutes routes() {
    return routes;
  }

  void load(int[][] start) {
    routes.load(start);
    gapCount = routes.findGaps(gaps);
  }

  /** Makes one random move unless the energy would rise by more, and says whether it did. */
  boolean tryMove(double allowedRise) {
    int tail =
        gapCount > 0 && random.oneIn(MOVES.atGapOneIn())
            ? gaps[random.below(gapCount)]
            : anyButAnEnd();
    int head = routes.nodeAt(routes.routeOf(tail), routes.positionOf(tail) + 1);
    boolean outward = random.oneIn(2);
    if (symmetric && random.oneIn(2)) {
      int other = outward ? predecessor(tail) : successor(head);
      reverse(tail, routes.routeOf(other), routes.positionOf(other) - (outward ? 0 : 1));
    } else if (outward) {
      link(tail, successor(tail));
    } else {
      link(predecessor(head), head);
    }
    if (!routes.adoptWithin(allowedRise)) {
      return false;
    }
    gapCount = routes.findGaps(gaps);
    return true;
  }

  /** Proposes routes in which one node follows another. */
  private void link(int from, int to) {
    int one = routes.routeOf(from);
    int other = routes.routeOf(to);
    int before = routes.positionOf(from);
    int after = routes.positionOf(to);
    if (one != other && random.oneIn(2)) {
      routes.propose(one, before).along(other, after, routes.count(other));
      routes.propose(other, after - 1).along(one, before + 1, routes.count(one));
    } else if (one == other && after > before + 1 && random.oneIn(2)) {
      int next = successor(routes.nodeAt(one, after - 1));
      move(one, before + 1, after - 1, routes.routeOf(next), routes.positionOf(next) - 1);
    } else if (random.oneIn(2)) {
      int last = predecessor(routes.nodeAt(one, before + 1));
      boolean fits = routes.routeOf(last) == other && routes.positionOf(last) >= after;
      move(
          other,
          after,
          fits ? routes.positionOf(last) : after + random.below(MOVES.shortStretch()),
          one,
          before);
    } else {
      int first = successor(routes.nodeAt(other, after - 1));
      boolean fits = routes.routeOf(first) == one && routes.positionOf(first) <= before;
      move(
          one,
          fits ? routes.positionOf(first) : before - random.below(MOVES.shortStretch()),
          before,
          other,
          after - 1);
    }
  }

  /** Proposes to move the stops between two positions to follow a position of the target route. */
  private void move(int source, int first, int last, int target, int behind) {
    int count = routes.count(source);
    if (first < 1 || last > count) {
      return;
    }
    if (source != target) {
      routes.propose(source, first - 1).along(source, last + 1, count);
      routes
          .propose(target, behind)
          .along(source, first, last)
          .along(target, behind + 1, routes.count(target));
    } else if (behind < first - 1) {
      swapAdjacent(source, behind + 1, first, last);
    } else if (behind > last) {
      swapAdjacent(source, first, last + 1, behind);
    }
  }

  private void swapAdjacent(int route, int first, int middle, int last) {
    routes
        .propose(route, first - 1)
        .along(route, middle, last)
        .along(route, first, middle - 1)
        .along(route, last + 1, routes.count(route));
  }

  /** Proposes to cut the legs after a node and after a position, and to link tail to tail. */
  private void reverse(int tail, int other, int otherCut) {
    int one = routes.routeOf(tail);
    int cut = routes.positionOf(tail);
    if (one != other) {
      routes.propose(one, cut).against(other, 1, otherCut);
      routes
          .propose(other, 0)
          .against(one, cut + 1, routes.count(one))
          .along(other, otherCut + 1, routes.count(other));
    } else if (Math.abs(cut - otherCut) > 1) {
      int low = Math.min(cut, otherCut);
      int high = Math.max(cut, otherCut);
      routes.propose(one, low).against(one, low + 1, high).along(one, high + 1, routes.count(one));
    }
  }

  private int anyButAnEnd() {
    int node = random.below(network.stops() + network.routes());
    return network.isStop(node) ? node : network.start(node - network.stops());
  }

  private int successor(int node) {
    int[] stops = ways.from(node);
    return random.oneIn(MOVES.terminalOneIn())
        ? network.end(random.below(network.routes()))
        : among(stops);
  }

  private int predecessor(int node) {
    int[] stops = ways.to(node);
    return random.oneIn(MOVES.terminalOneIn())
        ? network.start(random.below(network.routes()))
        : among(stops);
  }

  /** One of these stops, with a leaning to the first of many; any stop if there are none. */
  private int among(int[] stops) {
    if (stops.length == 0) {
      return random.below(network.stops());
    }
    return stops[random.below(Math.min(stops.length, 8 << random.below(5)))];
  }
}
