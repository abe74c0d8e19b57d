package dev.mtsp.core.auto.anneal;

import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.network.Ways;

/**
 * Moves of whole stretches: 2-opt, Or-opt and the swap of two routes' tails, each built round one
 * new leg that has a way. Where few legs have one, single stops fit nowhere else, and ruin and
 * recreate stands still. Many moves start at a gap, a leg with no way, and so pass it on until it
 * closes, as in Pósa's rotations.
 */
final class Splicing {
  private static final int AT_GAP_ONE_IN = 2;
  private static final int TERMINAL_ONE_IN = 16;
  private static final int SHORT_STRETCH = 3;

  private final Network network;
  private final Dice dice;
  private final Ways ways;
  private final SplicedRoutes routes;
  private final boolean symmetric;
  private final int[] gaps;
  private int gapCount;

  Splicing(Workbench bench) {
    this.network = bench.network();
    this.dice = bench.dice();
    this.ways = new Ways(network, bench.neighbours());
    this.routes = new SplicedRoutes(network, bench.energy());
    this.symmetric = network.problem().isSymmetric();
    this.gaps = new int[network.nodes()];
  }

  SplicedRoutes routes() {
    return routes;
  }

  void load(int[][] start) {
    routes.load(start);
    gapCount = routes.findGaps(gaps);
  }

  /** Makes one random move unless the energy would rise by more, and says whether it did. */
  boolean tryMove(double allowedRise) {
    int tail =
        gapCount > 0 && dice.oneIn(AT_GAP_ONE_IN) ? gaps[dice.below(gapCount)] : anyButAnEnd();
    int head = routes.nodeAt(routes.routeOf(tail), routes.positionOf(tail) + 1);
    boolean outward = dice.oneIn(2);
    if (symmetric && dice.oneIn(2)) {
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
    if (one != other && dice.oneIn(2)) {
      routes.propose(one, before).along(other, after, routes.count(other));
      routes.propose(other, after - 1).along(one, before + 1, routes.count(one));
    } else if (one == other && after > before + 1 && dice.oneIn(2)) {
      int next = successor(routes.nodeAt(one, after - 1));
      move(one, before + 1, after - 1, routes.routeOf(next), routes.positionOf(next) - 1);
    } else if (dice.oneIn(2)) {
      int last = predecessor(routes.nodeAt(one, before + 1));
      boolean fits = routes.routeOf(last) == other && routes.positionOf(last) >= after;
      move(
          other,
          after,
          fits ? routes.positionOf(last) : after + dice.below(SHORT_STRETCH),
          one,
          before);
    } else {
      int first = successor(routes.nodeAt(other, after - 1));
      boolean fits = routes.routeOf(first) == one && routes.positionOf(first) <= before;
      move(
          one,
          fits ? routes.positionOf(first) : before - dice.below(SHORT_STRETCH),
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
    int node = dice.below(network.stops() + network.routes());
    return network.isStop(node) ? node : network.start(node - network.stops());
  }

  private int successor(int node) {
    int[] stops = ways.from(node);
    return dice.oneIn(TERMINAL_ONE_IN) ? network.end(dice.below(network.routes())) : among(stops);
  }

  private int predecessor(int node) {
    int[] stops = ways.to(node);
    return dice.oneIn(TERMINAL_ONE_IN) ? network.start(dice.below(network.routes())) : among(stops);
  }

  /** One of these stops, with a leaning to the first of many; any stop if there are none. */
  private int among(int[] stops) {
    if (stops.length == 0) {
      return dice.below(network.stops());
    }
    return stops[dice.below(Math.min(stops.length, 8 << dice.below(5)))];
  }
}
