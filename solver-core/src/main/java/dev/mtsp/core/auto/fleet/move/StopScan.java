package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.route.Appraiser;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;

/**
 * Tries a stop on the legs of a route. Only a leg whose detour alone is cheap enough is appraised.
 */
final class StopScan {
  private final Appraiser appraiser;
  private final Placement best;

  StopScan(Routing routing, Placement best) {
    this.appraiser = routing.appraiser();
    this.best = best;
  }

  /**
   * Tries the legs from one to another, where the stop adds at least so much besides its detour.
   */
  void scan(SearchRoute route, int stop, int firstLeg, int lastLeg, double least) {
    for (int leg = firstLeg; leg <= lastLeg && least < best.rise; leg++) {
      leg = appraiser.firstLegUnder(best.rise - least, route, stop, leg, lastLeg);
      if (leg <= lastLeg) {
        best.offer(appraiser.ofStop(route, leg, stop, least, best.rise), route, leg, leg);
      }
    }
  }
}
