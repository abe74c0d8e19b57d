package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;

/**
 * Tries a stop on the legs of a route. Only a leg whose detour alone is cheap enough is evaluated.
 */
final class StopScan {
  private final MoveEvaluator evaluator;
  private final Placement best;

  StopScan(WorkingPlan working, Placement best) {
    this.evaluator = working.evaluator();
    this.best = best;
  }

  /**
   * Tries the legs from one to another, where the stop adds at least so much besides its detour.
   */
  void scan(SearchRoute route, int stop, int firstLeg, int lastLeg, double least) {
    for (int leg = firstLeg; leg <= lastLeg && least < best.rise; leg++) {
      leg = evaluator.firstLegUnder(best.rise - least, route, stop, leg, lastLeg);
      if (leg <= lastLeg) {
        best.offer(evaluator.ofStop(route, leg, stop, least, best.rise), route, leg, leg);
      }
    }
  }
}
