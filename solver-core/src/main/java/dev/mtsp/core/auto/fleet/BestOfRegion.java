package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.plan.Objective;
import java.util.ArrayList;
import java.util.List;

/**
 * The best state that a region has had without passing a limit. Only what has changed is copied.
 */
final class BestOfRegion {
  private final Routing routing;
  private final Objective objective;
  private final List<SearchRoute> changed = new ArrayList<>();
  private final boolean[] isChanged;
  private int[][] routes = new int[0][];
  private int[] leftOut = new int[0];
  private Standing standing = Standing.WORST;

  BestOfRegion(Routing routing, Objective objective) {
    this.routing = routing;
    this.objective = objective;
    this.isChanged = new boolean[routing.data().vehicles()];
  }

  /** Begins with a region that has just been loaded. */
  void start(FleetPlan plan) {
    changed.forEach(route -> isChanged[route.vehicle] = false);
    changed.clear();
    routes = plan.routes().clone();
    standing = Standing.WORST;
    consider();
  }

  Standing standing() {
    return standing;
  }

  FleetPlan plan() {
    return new FleetPlan(routes, leftOut);
  }

  /** Keeps the routing's changes, and notes the result if it is the best. */
  void keep() {
    for (int index = 0; index < routing.changed().size(); index++) {
      SearchRoute route = routing.changed().get(index);
      if (!isChanged[route.vehicle]) {
        isChanged[route.vehicle] = true;
        changed.add(route);
      }
    }
    routing.keep();
    consider();
  }

  private void consider() {
    if (!routing.keepsLimits()) {
      return;
    }
    double longest = objective == Objective.MINMAX ? routing.routeSet().longest() : 0;
    Standing now =
        new Standing(
            routing.leftOut().required(), routing.leftOut().figures(longest, routing.total()));
    if (now.beats(standing, objective)) {
      standing = now;
      leftOut = routing.leftOut().toArray();
      for (SearchRoute route : changed) {
        routes[route.vehicle] = route.toArray();
        isChanged[route.vehicle] = false;
      }
      changed.clear();
    }
  }
}
