package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Nodes;
import dev.mtsp.core.auto.fleet.data.Orders;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;

/** The orders that a ruin has taken off their routes, and that wait to be placed again. */
public final class RemovedOrders {
  /** A route with more nodes than this is mended from its end, as comparing them takes too long. */
  private static final int MOST_COMPARED = 200;

  private final WorkingPlan working;
  private final Demands demands;
  private final Orders orders;
  private final Sequence sequence;
  private final boolean[] marked;
  final int[] list;
  int count;

  /** None, at first. */
  public RemovedOrders(WorkingPlan working) {
    FleetData data = working.data();
    this.working = working;
    this.demands = data.demands();
    this.orders = data.orders();
    this.sequence = new Sequence(data.nodes().stops());
    this.marked = new boolean[data.nodes().count()];
    this.list = new int[data.nodes().stops()];
  }

  /** Adds an order that is left out. */
  public void recall(int order) {
    working.toggleLeftOut(order);
    list[count++] = order;
  }

  /** Takes the stops and reloads from one position to another off a route. */
  public void take(SearchRoute route, int from, int to) {
    take(route, from, to, to + 1, to);
  }

  /**
   * Takes stops off a route, each time the one whose going helps most, until it passes no limit.
   */
  public void takeUntilValid(SearchRoute route) {
    while (!route.isValid() && route.last() > route.firstFreeLeg()) {
      int worst = route.last();
      double least = Double.POSITIVE_INFINITY;
      for (int position = route.firstFreeLeg() + 1;
          position <= route.last() && route.last() <= MOST_COMPARED;
          position++) {
        sequence
            .start(route.kind())
            .add(route, 1, position - 1)
            .add(route, position + 1, route.last());
        double energy =
            working.evaluator().tryOut(route.kind(), sequence.end(route.kind())).energy();
        worst = energy < least ? position : worst;
        least = Math.min(least, energy);
      }
      take(route, worst, worst);
    }
  }

  /**
   * The same as {@link #take}, but for a stretch within that stays. A shipment goes whole, and a
   * locked stop never.
   */
  void take(SearchRoute route, int from, int to, int firstKept, int lastKept) {
    int first = Math.max(from, route.firstFreeLeg() + 1);
    int lowest = first;
    int highest = to;
    for (int position = first; position <= to; position++) {
      int node = route.node(position);
      if (node < list.length && !marked[node] && (position < firstKept || position > lastKept)) {
        int partner = mark(node);
        lowest = Math.min(lowest, working.positionOf(partner));
        highest = Math.max(highest, working.positionOf(partner));
      }
    }
    sequence.start(route.kind()).add(route, 1, Math.min(lowest - 1, route.last()));
    for (int position = lowest; position <= highest; position++) {
      int node = route.node(position);
      boolean spared =
          position < first || position > to || (position >= firstKept && position <= lastKept);
      if (node < list.length ? !marked[node] : spared) {
        sequence.add(node);
      }
      marked[node] = false;
    }
    sequence.add(route, Math.max(lowest, highest + 1), route.last());
    working.assign(route, sequence.end(route.kind()));
  }

  /** Makes a stop's order wait, and returns its other stop, or else itself. */
  private int mark(int stop) {
    list[count++] = orders.of(stop);
    int partner = demands.partner(stop);
    int other = partner == Nodes.NONE || orders.isLocked(partner) ? stop : partner;
    marked[stop] = true;
    marked[other] = true;
    return other;
  }
}
