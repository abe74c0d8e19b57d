package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.control.IncumbentNews;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.plan.Objective;
import java.util.Optional;

/** The best plan of a search that passes no limit, and its link to the solve's incumbent. */
final class BestFleetPlan {
  private final FleetData data;
  private final MoveEvaluator evaluator;
  private final Objective objective;
  private final Incumbent incumbent;
  private final IncumbentNews news;
  private FleetPlan plan;
  private FleetScore score;
  private boolean published;

  /** Begins with a plan that may pass limits, and is then the nearest so far. */
  BestFleetPlan(FleetData data, MoveEvaluator evaluator, Search search, FleetPlan first) {
    this.data = data;
    this.evaluator = evaluator;
    this.objective = search.objective();
    this.incumbent = search.incumbent();
    this.news = new IncumbentNews(incumbent);
    this.plan = first;
    this.score = first.score(data, evaluator);
  }

  FleetPlan plan() {
    return plan;
  }

  /** Whether it is a plan for the problem: it keeps every rule and misses no required order. */
  boolean isValid() {
    return score.missing() == 0;
  }

  /** Whether it is valid, but leaves out an order that would be served at any cost. */
  boolean isOverbooked() {
    return isValid() && score.figures().priorityLeftOut() + score.figures().stopsLeftOut() > 0;
  }

  /** Whether the lower bound shows that no plan is better. */
  boolean isOptimal() {
    return objective == Objective.MINSUM
        && isValid()
        && plan.leftOut().length == 0
        && objective.valueOf(score.figures()) <= incumbent.bound() * (1 + 1e-12);
  }

  /** Keeps a plan if it is better, and says whether it was. */
  boolean offer(FleetPlan offered) {
    return offer(offered, offered.score(data, evaluator));
  }

  boolean offer(FleetPlan offered, FleetScore itsScore) {
    if (!itsScore.beats(score, objective)) {
      return false;
    }
    plan = offered;
    score = itsScore;
    published = false;
    return true;
  }

  /** Hands the plan in, if that has not been done. Of one that is not valid, the fault is noted. */
  void publish() {
    if (!published) {
      published = true;
      news.offerOwn(plan.toLocations(data));
    }
  }

  /** A better plan that has come from outside since the last call. */
  Optional<FleetPlan> news() {
    return news.next().map(best -> FleetPlan.of(data, best));
  }
}
