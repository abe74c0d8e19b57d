package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.Appraiser;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best plan of a search that passes no limit, and its link to the solve's incumbent. */
final class BestKnown {
  private final FleetData data;
  private final Appraiser appraiser;
  private final Objective objective;
  private final Incumbent incumbent;
  private FleetPlan plan;
  private Standing standing;
  private boolean published;
  private @Nullable Plan seen;

  /** Begins with a plan that may pass limits, and is then the nearest so far. */
  BestKnown(FleetData data, Appraiser appraiser, Search search, FleetPlan first) {
    this.data = data;
    this.appraiser = appraiser;
    this.objective = search.objective();
    this.incumbent = search.incumbent();
    this.plan = first;
    this.standing = first.standing(data, appraiser);
  }

  FleetPlan plan() {
    return plan;
  }

  /** Whether it is a plan for the problem: it keeps every rule and misses no required order. */
  boolean isValid() {
    return standing.missing() == 0;
  }

  /** Whether it is valid, but leaves out an order that would be served at any cost. */
  boolean isOverbooked() {
    return isValid()
        && standing.figures().priorityLeftOut() + standing.figures().stopsLeftOut() > 0;
  }

  /** Whether the lower bound shows that no plan is better. */
  boolean isOptimal() {
    return objective == Objective.MINSUM
        && isValid()
        && plan.leftOut().length == 0
        && objective.valueOf(standing.figures()) <= incumbent.bound() * (1 + 1e-12);
  }

  /** Keeps a plan if it is better, and says whether it was. */
  boolean offer(FleetPlan offered) {
    return offer(offered, offered.standing(data, appraiser));
  }

  boolean offer(FleetPlan offered, Standing itsStanding) {
    if (!itsStanding.beats(standing, objective)) {
      return false;
    }
    plan = offered;
    standing = itsStanding;
    published = false;
    return true;
  }

  /** Hands the plan in, if that has not been done. Of one that is not valid, the fault is noted. */
  void publish() {
    if (!published) {
      published = true;
      Plan before = incumbent.best();
      incumbent.offer(plan.toLocations(data));
      seen = Objects.equals(before, seen) ? incumbent.best() : seen;
    }
  }

  /** A better plan that has come from outside since the last call. */
  Optional<FleetPlan> news() {
    Plan best = incumbent.best();
    if (best == null || best.equals(seen)) {
      return Optional.empty();
    }
    seen = best;
    return Optional.of(FleetPlan.of(data, best));
  }
}
