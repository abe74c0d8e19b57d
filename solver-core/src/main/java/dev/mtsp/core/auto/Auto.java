package dev.mtsp.core.auto;

import dev.mtsp.core.algorithm.Algorithm;
import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.fleet.FleetSearch;
import dev.mtsp.core.auto.mtsp.MtspSearch;
import java.time.Duration;
import java.util.List;

/**
 * Picks the search that suits the problem: {@link FleetSearch} for one with any of a fleet's rules,
 * and else {@link MtspSearch}.
 */
public final class Auto implements Algorithm {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

  /** Makes the algorithm. */
  public Auto() {}

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Ruin and recreate, Lin-Kernighan and edge assembly, as the problem calls for";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of();
  }

  @Override
  public void search(Search search) {
    Budget budget = search.budget().orTime(DEFAULT_TIME);
    if (search.problem().ruleNames().isEmpty()) {
      MtspSearch.run(search, budget);
    } else {
      FleetSearch.run(search, budget, () -> RoutesWithoutRules.routes(search, budget));
    }
  }
}
