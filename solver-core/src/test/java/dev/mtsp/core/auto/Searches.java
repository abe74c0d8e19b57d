package dev.mtsp.core.auto;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Problem;
import java.util.List;
import java.util.Map;

/** Sets up the search without a solver round it, so without bounds and refusals. */
public final class Searches {
  private Searches() {}

  /** A search of so many iterations. */
  public static Search of(Problem problem, Objective objective, long iterations) {
    return of(problem, objective, iterations, Team.alone());
  }

  /** The same for one thread of a team. */
  public static Search of(Problem problem, Objective objective, long iterations, Team team) {
    return new Search(
        problem,
        objective,
        new Parameters(new Auto(), Map.of()),
        1,
        new Budget(null, iterations, () -> false),
        new Incumbent(problem, objective, plan -> {}),
        team,
        List.of());
  }

  /** A context whose budget does not run out. */
  public static SearchContext context(Problem problem, Objective objective) {
    Search search = of(problem, objective, 1_000_000_000);
    return SearchContext.of(search, search.budget());
  }
}
