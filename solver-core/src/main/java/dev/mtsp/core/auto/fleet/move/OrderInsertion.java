package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Nodes;
import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.Positions;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.InsertionTuning;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Puts one order where it raises the energy least: in a route that has just changed, one that
 * passes near, or an idle one. Far routes are tried only where none of those keeps its limits.
 */
final class OrderInsertion {
  private static final InsertionTuning INSERTION = FleetTuning.DEFAULT.insertion();

  private final WorkingPlan working;
  private final FleetData data;
  private final SplitMix random;
  private final Placement best;
  private final StopScan stopScan;
  private final ShipmentScan shipmentScan;
  private final ReloadScan reloadScan;

  /**
   * By vehicle: the turn in which its route was last met, and what an order adds there at least.
   */
  private final long[] metInTurn;

  private final double[] least;
  private long turn;

  OrderInsertion(WorkingPlan working, SplitMix random) {
    this.working = working;
    this.data = working.data();
    this.random = random;
    this.best = new Placement(random);
    this.stopScan = new StopScan(working, best);
    this.shipmentScan = new ShipmentScan(working, best);
    this.reloadScan = new ReloadScan(working, best);
    this.metInTurn = new long[data.vehicles() + 1];
    this.least = new double[metInTurn.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
  }

  void startBlinking() {
    best.startBlinking();
  }

  /** Places an order if that raises the energy by less than a bound, and says whether it did. */
  boolean place(int order, double bound, boolean thorough) {
    best.reset(bound);
    turn++;
    reloadScan.splitTrips(
        data.hasReloads() && (thorough || random.fraction() < INSERTION.tripSplitShare()));
    if (data.demands().boarding(order) < 0) {
      tryBehindLockedPickup(order);
    } else {
      tryNear(order);
      tryIdle(order);
      tryFar(order, thorough);
    }
    SearchRoute route = best.route;
    if (route == null) {
      return false;
    }
    if (best.depot != Nodes.NONE) {
      working.assign(route, reloadScan.with(route, best.leg, order, best.depot, best.reloadsFirst));
    } else if (data.demands().boarding(order) > 0) {
      working.assign(
          route, working.evaluator().withShipment(route, best.leg, best.laterLeg, order));
    } else if (data.demands().boarding(order) < 0) {
      working.assign(route, working.evaluator().withStop(route, best.leg, order));
    } else {
      working.insert(route, best.leg, order);
    }
    return true;
  }

  private void tryNear(int order) {
    List<SearchRoute> changed = working.changed();
    for (int index = 0; index < changed.size(); index++) {
      if (changed.get(index).last() < INSERTION.shortChangedRoute()) {
        meet(changed.get(index), order, true);
      }
    }
    tryBeside(order, data.near().of(order));
    if (data.demands().boarding(order) > 0) {
      tryBeside(order, data.near().of(data.demands().partner(order)));
    }
    for (int index = 0; index < changed.size(); index++) {
      meet(changed.get(index), order, false);
    }
  }

  private void tryBeside(int order, int[] near) {
    Positions positions = working.positions();
    metInTurn[positions.nowhere()] = turn;
    for (int rank = 0; rank < Math.min(INSERTION.neighbours(), near.length); rank++) {
      int vehicle = positions.vehicleOf(near[rank]);
      if (metInTurn[vehicle] != turn || least[vehicle] < best.rise) {
        tryBeside(order, near[rank]);
      }
    }
  }

  private void tryBeside(int order, int stop) {
    SearchRoute route = Objects.requireNonNull(working.routeOf(stop));
    meet(route, order, false);
    if (least[route.vehicle] < best.rise) {
      int position = working.positionOf(stop);
      tryLegs(route, order, position - 1, position);
    }
  }

  private void tryIdle(int order) {
    int kinds = data.kinds().size();
    int first = kinds > INSERTION.mostIdleKinds() ? random.below(kinds) : 0;
    for (int index = 0, tried = 0;
        index < kinds && (tried < INSERTION.mostIdleKinds() || best.route == null);
        index++) {
      SearchRoute idle =
          working.routeSet().idleOf(first + index - (first + index < kinds ? 0 : kinds));
      if (idle != null && idle.kind().mayServe(order)) {
        meet(idle, order, true);
        tried++;
      }
    }
  }

  /** Any route may pass an order on its way from or to a depot, or may need more stops. */
  private void tryFar(int order, boolean thorough) {
    List<SearchRoute> routes = working.routeSet().all();
    boolean wanting = thorough && (best.route == null || best.rise > data.sizes().routeCost());
    boolean all = wanting || working.routesBreaking(Limit.COUNT) > 0;
    int count = Math.min(routes.size(), all ? INSERTION.mostFarRoutes() : INSERTION.farRoutes());
    int index = random.below(routes.size());
    for (int tried = 0;
        tried < routes.size() && (tried < count || (wanting && best.route == null));
        tried++) {
      index = index + 1 < routes.size() ? index + 1 : 0;
      if (wanting && least[routes.get(index).vehicle] < best.rise) {
        metInTurn[routes.get(index).vehicle] = 0;
      }
      meet(routes.get(index), order, wanting);
    }
  }

  /**
   * Tries a route once a turn: all along, or else at its ends, and then leaves it open for more.
   */
  private void meet(SearchRoute route, int order, boolean allAlong) {
    int vehicle = route.vehicle;
    if (metInTurn[vehicle] == turn) {
      return;
    }
    metInTurn[vehicle] = turn;
    least[vehicle] = Double.POSITIVE_INFINITY;
    if (!route.kind().mayServe(order)) {
      return;
    }
    if (data.demands().boarding(order) > 0) {
      shipmentScan.scan(route, order);
      reloadScan.scan(route, order, route.firstFreeLeg(), route.last());
      return;
    }
    least[vehicle] = working.evaluator().leastBesidesTravel(route, order);
    if (least[vehicle] >= best.rise) {
      return;
    }
    if (allAlong || route.last() < INSERTION.shortRoute()) {
      tryLegs(route, order, 0, route.last());
      least[vehicle] = Double.POSITIVE_INFINITY;
    } else {
      tryLegs(route, order, route.firstFreeLeg(), route.firstFreeLeg());
      tryLegs(route, order, route.last(), route.last());
    }
  }

  private void tryLegs(SearchRoute route, int stop, int from, int to) {
    int first = Math.max(from, route.firstFreeLeg());
    stopScan.scan(route, stop, first, to, least[route.vehicle]);
    reloadScan.scan(route, stop, first, to);
  }

  private void tryBehindLockedPickup(int delivery) {
    SearchRoute route = working.routeOf(data.demands().partner(delivery));
    for (int leg = route == null ? 0 : route.firstFreeLeg();
        route != null && leg <= route.last();
        leg++) {
      MoveEvaluator evaluator = working.evaluator();
      best.offer(
          evaluator.ofNodes(route, evaluator.withStop(route, leg, delivery)), route, leg, leg);
    }
  }
}
