package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.Problem;
import java.util.Optional;

/** Runs the fleet's annealing, also on problems that are small enough to enumerate. */
final class Anneals {
  private Anneals() {}

  static Optional<Plan> run(Problem problem, Objective objective, long iterations, int threads) {
    Search search = Searches.of(problem, objective, iterations, Team.of(threads).get(0));
    FleetSearch.anneal(new FleetData(problem), search, search.budget());
    return Optional.ofNullable(search.incumbent().best());
  }
}
