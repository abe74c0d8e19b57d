package dev.mtsp.core.auto;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.StageTuning;
import dev.mtsp.core.auto.mtsp.MtspSearch;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.Arrays;
import java.util.List;

/**
 * Routes that heed none of a fleet's rules, for the fleet search to mend. Where few legs have a
 * way, or limits on cost are tight, the plain search finds plans that the fleet search does not.
 */
final class RoutesWithoutRules {
  private static final StageTuning STAGES = FleetTuning.DEFAULT.stages();

  private RoutesWithoutRules() {}

  /** The ids of each vehicle's stops; or no routes, if none were found. */
  static List<List<String>> routes(Search search, Budget whole) {
    Problem plain;
    try {
      plain = plain(search.problem());
    } catch (InvalidInputException needsItsRules) {
      return List.of();
    }
    if (!plain.ruleNames().isEmpty()) {
      return List.of();
    }
    Budget budget =
        new Budget(
            null,
            STAGES.plainIterations() * plain.stopCount(),
            () -> whole.isInterrupted() || whole.progress(0) > STAGES.plainUntil());
    Incumbent incumbent = new Incumbent(plain, search.objective(), plan -> {});
    MtspSearch.run(
        new Search(
            plain,
            search.objective(),
            search.parameters(),
            search.seed(),
            budget,
            incumbent,
            Team.alone(),
            List.of()),
        budget);
    Plan plan = incumbent.best();
    return plan == null
        ? List.of()
        : Arrays.stream(plan.stopIndexes())
            .map(
                route ->
                    Arrays.stream(route).mapToObj(it -> plain.locations().get(it).id()).toList())
            .toList();
  }

  private static Problem plain(Problem problem) {
    return new Problem(
        problem.locations().stream()
            .map(it -> new Location(it.id(), it.position(), it.service()))
            .toList(),
        problem.vehicles().stream()
            .map(
                it ->
                    new Vehicle(
                        it.id(),
                        it.start(),
                        it.end(),
                        it.minStops(),
                        it.maxStops(),
                        it.rules().has(VehicleRule.RATES) ? Vehicle.ANY_COST : it.maxCost(),
                        it.locked()))
            .toList(),
        problem.costs());
  }
}
