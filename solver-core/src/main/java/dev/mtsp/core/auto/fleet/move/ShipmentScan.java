package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.route.Appraiser;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;

/** Tries a shipment on each pair of legs within one trip of a route. */
final class ShipmentScan {
  private final Appraiser appraiser;
  private final Demands demands;
  private final int stops;
  private final Placement best;

  /**
   * For each leg, the rise from the delivery's detour there, and the least such rise there or
   * later.
   */
  private double[] detours = new double[0];

  private double[] leastDetours = new double[0];

  ShipmentScan(Routing routing, Placement best) {
    this.appraiser = routing.appraiser();
    this.demands = routing.data().demands();
    this.stops = routing.data().nodes().stops();
    this.best = best;
  }

  void scan(SearchRoute route, int pickup) {
    double least = appraiser.leastBesidesTravel(route, pickup);
    int delivery = demands.partner(pickup);
    measureDetours(route, delivery);
    double between = appraiser.ofLeg(route, pickup, delivery);
    for (int leg = route.firstFreeLeg(); leg <= route.last(); leg++) {
      int next = route.node(leg + 1);
      double there =
          least + appraiser.ofLeg(route, route.node(leg), pickup) - appraiser.ofOwnLeg(route, leg);
      double together = there + between + appraiser.ofLeg(route, delivery, next);
      double alone = there + appraiser.ofLeg(route, pickup, next);
      boolean apart = leg < route.last() && alone + leastDetours[leg + 1] < best.rise;
      if (together >= best.rise && !apart) {
        continue;
      }
      appraiser.pickUp(route, leg, pickup);
      if (together + appraiser.leastPenaltyOfCarrying(route) < best.rise) {
        best.offer(appraiser.ofShipment(route, leg, leg, pickup, best.rise), route, leg, leg);
      }
      if (apart) {
        carryOn(route, pickup, leg, alone);
      }
    }
  }

  private void carryOn(SearchRoute route, int pickup, int pickupLeg, double least) {
    for (int leg = pickupLeg + 1; leg <= route.last() && route.node(leg) < stops; leg++) {
      appraiser.carry(route, pickupLeg, leg, pickup);
      double carried = least + appraiser.leastPenaltyOfCarrying(route);
      if (carried + leastDetours[leg] >= best.rise) {
        return;
      }
      if (carried + detours[leg] < best.rise) {
        best.offer(
            appraiser.ofShipment(route, pickupLeg, leg, pickup, best.rise), route, pickupLeg, leg);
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
      detours[leg] = appraiser.ofDetour(route, leg, delivery);
      least = detours[leg] < least ? detours[leg] : least;
      leastDetours[leg] = least;
    }
  }
}
