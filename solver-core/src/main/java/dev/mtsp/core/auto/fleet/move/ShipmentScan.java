package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;

/** Tries a shipment on each pair of legs within one trip of a route. */
final class ShipmentScan {
  private final MoveEvaluator evaluator;
  private final Demands demands;
  private final int stops;
  private final Placement best;

  /**
   * For each leg, the rise from the delivery's detour there, and the least such rise there or
   * later.
   */
  private double[] detours = new double[0];

  private double[] leastDetours = new double[0];

  ShipmentScan(WorkingPlan working, Placement best) {
    this.evaluator = working.evaluator();
    this.demands = working.data().demands();
    this.stops = working.data().nodes().stops();
    this.best = best;
  }

  void scan(SearchRoute route, int pickup) {
    double least = evaluator.leastBesidesTravel(route, pickup);
    int delivery = demands.partner(pickup);
    measureDetours(route, delivery);
    double between = evaluator.ofLeg(route, pickup, delivery);
    for (int leg = route.firstFreeLeg(); leg <= route.last(); leg++) {
      int next = route.node(leg + 1);
      double there =
          least + evaluator.ofLeg(route, route.node(leg), pickup) - evaluator.ofOwnLeg(route, leg);
      double together = there + between + evaluator.ofLeg(route, delivery, next);
      double alone = there + evaluator.ofLeg(route, pickup, next);
      boolean apart = leg < route.last() && alone + leastDetours[leg + 1] < best.rise;
      if (together >= best.rise && !apart) {
        continue;
      }
      evaluator.pickUp(route, leg, pickup);
      if (together + evaluator.leastPenaltyOfCarrying(route) < best.rise) {
        best.offer(evaluator.ofShipment(route, leg, leg, pickup, best.rise), route, leg, leg);
      }
      if (apart) {
        carryOn(route, pickup, leg, alone);
      }
    }
  }

  private void carryOn(SearchRoute route, int pickup, int pickupLeg, double least) {
    for (int leg = pickupLeg + 1; leg <= route.last() && route.node(leg) < stops; leg++) {
      evaluator.carry(route, pickupLeg, leg, pickup);
      double carried = least + evaluator.leastPenaltyOfCarrying(route);
      if (carried + leastDetours[leg] >= best.rise) {
        return;
      }
      if (carried + detours[leg] < best.rise) {
        best.offer(
            evaluator.ofShipment(route, pickupLeg, leg, pickup, best.rise), route, pickupLeg, leg);
      }
    }
  }

  private void measureDetours(SearchRoute route, int delivery) {
    if (detours.length <= route.last()) {
      detours = new double[2 * route.last() + 2];
      leastDetours = new double[detours.length];
    }

    double least = Double.POSITIVE_INFINITY;
    for (int leg = route.last(); leg > 0; leg--) {
      detours[leg] = evaluator.ofDetour(route, leg, delivery);
      least = detours[leg] < least ? detours[leg] : least;
      leastDetours[leg] = least;
    }
  }
}
