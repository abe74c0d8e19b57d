package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.data.LegTable;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;

/** Tries an order on the legs of a route with a new reload before it or behind it. */
final class ReloadScan {
  private final MoveEvaluator evaluator;
  private final Demands demands;
  private final int stops;
  private final Placement best;
  private final Sequence sequence;
  private boolean splitsTrips;

  ReloadScan(WorkingPlan working, Placement best) {
    this.evaluator = working.evaluator();
    this.demands = working.data().demands();
    this.stops = working.data().nodes().stops();
    this.best = best;
    this.sequence = new Sequence(stops);
  }

  void scan(SearchRoute route, int order, int firstLeg, int lastLeg) {
    if (!route.mayReload() || route.isIdle()) {
      return;
    }
    // A reload may mend the route, so its penalty comes off the least rise.
    double savable = route.savable();
    for (int leg = firstLeg; leg <= lastLeg; leg++) {
      boolean afterStop = route.node(leg) < stops;
      boolean beforeStop = route.node(leg + 1) < stops;
      if (splitsTrips || afterStop != beforeStop) {
        for (int depot : route.kind().reloadDepots()) {
          if (afterStop) {
            tryOn(route, leg, order, depot, true, savable);
          }
          if (beforeStop) {
            tryOn(route, leg, order, depot, false, savable);
          }
        }
      }
    }
  }

  /** Says whether a reload is tried within a trip too, and not only for a trip of one order. */
  void splitTrips(boolean splitsTrips) {
    this.splitsTrips = splitsTrips;
  }

  /** A route's nodes with an order and a reload on a leg. */
  Sequence with(SearchRoute route, int leg, int order, int depot, boolean reloadsFirst) {
    sequence.start(route.kind()).add(route, 1, leg);
    if (reloadsFirst) {
      sequence.add(depot);
    }
    sequence.add(order);
    if (demands.boarding(order) > 0) {
      sequence.add(demands.partner(order));
    }
    if (!reloadsFirst) {
      sequence.add(depot);
    }
    return sequence.add(route, leg + 1, route.last()).end(route.kind());
  }

  private void tryOn(
      SearchRoute route, int leg, int order, int depot, boolean reloadsFirst, double savable) {
    LegTable legs = route.kind().legs;
    int first = reloadsFirst ? depot : order;
    int second = reloadsFirst ? order : depot;
    double least =
        evaluator.ofLeg(route, route.node(leg), first)
            + evaluator.ofLeg(route, first, second)
            + evaluator.ofLeg(route, second, route.node(leg + 1))
            - evaluator.ofOwnLeg(route, leg)
            - savable;
    boolean mayPay =
        legs.hasGaps()
            || (least < best.rise
                && least + evaluator.leastPenaltyOfDetour(route, leg, first, second) < best.rise);
    if (mayPay) {
      double rise = evaluator.ofNodes(route, with(route, leg, order, depot, reloadsFirst));
      if (best.offer(rise, route, leg, leg)) {
        best.depot = depot;
        best.reloadsFirst = reloadsFirst;
      }
    }
  }
}
