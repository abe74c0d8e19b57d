package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.plan.Objective;
import java.util.ArrayList;
import java.util.List;

/**
 * The best state that a region has had without passing a limit. Only what has changed is copied.
 */
final class BestOfRegion {
  private final WorkingPlan working;
  private final Objective objective;
  private final List<SearchRoute> changed = new ArrayList<>();
  private final boolean[] isChanged;
  private int[][] routes = new int[0][];
  private int[] leftOut = new int[0];
  private FleetScore score = FleetScore.WORST;

  BestOfRegion(WorkingPlan working, Objective objective) {
    this.working = working;
    this.objective = objective;
    this.isChanged = new boolean[working.data().vehicles()];
  }

  /** Begins with a region that has just been loaded. */
  void start(FleetPlan plan) {
    changed.forEach(route -> isChanged[route.vehicle] = false);
    changed.clear();
    routes = plan.routes().clone();
    score = FleetScore.WORST;
    consider();
  }

  FleetScore score() {
    return score;
  }

  FleetPlan plan() {
    return new FleetPlan(routes, leftOut);
  }

  /** Keeps the working plan's changes, and notes the result if it is the best. */
  void keep() {
    for (int index = 0; index < working.changed().size(); index++) {
      SearchRoute route = working.changed().get(index);
      if (!isChanged[route.vehicle]) {
        isChanged[route.vehicle] = true;
        changed.add(route);
      }
    }
    working.keep();
    consider();
  }

  private void consider() {
    if (!working.keepsLimits()) {
      return;
    }
    double longest = objective == Objective.MINMAX ? working.routeSet().longest() : 0;
    FleetScore now =
        new FleetScore(
            working.leftOut().required(), working.leftOut().figures(longest, working.total()));
    if (now.beats(score, objective)) {
      score = now;
      leftOut = working.leftOut().toArray();
      for (SearchRoute route : changed) {
        routes[route.vehicle] = route.toArray();
        isChanged[route.vehicle] = false;
      }
      changed.clear();
    }
  }
}
