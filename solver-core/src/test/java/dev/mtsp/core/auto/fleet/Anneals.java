package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.Auto;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the fleet's annealing, also on problems that are small enough to enumerate. */
final class Anneals {
  private Anneals() {}

  static Optional<Plan> run(Problem problem, Objective objective, long iterations, int threads) {
    Incumbent incumbent = new Incumbent(problem, objective, plan -> {});
    Budget budget = new Budget(null, iterations, () -> false);
    Parameters none = new Parameters(new Auto(), Map.of());
    Search search = new Search(problem, objective, none, 1, budget, incumbent, Team.of(threads).get(0), List.of());
    FleetSearch.anneal(new FleetData(problem), search, budget);
    return Optional.ofNullable(incumbent.best());
  }
}
