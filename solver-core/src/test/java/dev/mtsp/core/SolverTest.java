package dev.mtsp.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolverTest {
  private static final Problem TOWN = RandomProblems.plain(1, 250, 4);
  private static final Settings MINMAX = Settings.of(Objective.MINMAX);
  private static final Duration FOR_EVER = Duration.ofDays(1);

  @ParameterizedTest
  @EnumSource
  void theSameSeedAndIterationsGiveTheSamePlanWhateverTheTimeLimit(Objective objective) {
    Settings settings = Settings.of(objective).withIterations(30_000).withSeed(7);

    assertThat(new Solver(TOWN, settings.withTime(FOR_EVER)).solve().plan().stopIndexes())
        .isDeepEqualTo(new Solver(TOWN, settings).solve().plan().stopIndexes());
  }

  @Test
  void theListenerHearsOnlyImprovementsFromSeveralThreadsAndTheLastIsTheResult() {
    List<Solution> heard = new ArrayList<>();
    Solver solver = new Solver(TOWN, MINMAX.withIterations(30_000).withThreads(3));

    Solution result = solver.onImprovement(heard::add).solve();

    assertThat(heard).hasSizeGreaterThan(2);
    assertThat(heard).extracting(Solution::value).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(heard.get(heard.size() - 1).plan()).isSameAs(result.plan());
  }

  @Test
  void cancellingEndsEveryThreadAndKeepsASensiblePlan() {
    Solver solver = new Solver(TOWN, MINMAX.withTime(FOR_EVER).withThreads(2));

    Solution solution = solver.onImprovement(first -> solver.cancel()).solve();

    assertThat(solution.value()).isLessThan(1.3 * solve(TOWN, 30_000).longest());
  }

  @Test
  void stopsEarlyOnceTheBoundProvesThePlanOptimal() {
    List<Location> ring = new ArrayList<>();
    for (int index = 0; index < 40; index++) {
      double angle = 2 * Math.PI * index / 40;
      ring.add(
          new Location(
              index == 0 ? "hub" : "L" + index,
              new Point(1000 * Math.cos(angle), 1000 * Math.sin(angle))));
    }
    Problem problem = new Problem(ring, List.of(ThreeStopsInARow.VAN), Metric.EUCLIDEAN);

    assertThat(new Solver(problem, MINMAX.withTime(FOR_EVER)).solve().gap()).isLessThan(1e-7);
  }

  @Test
  void aSuggestedPlanIsNeverLost() {
    Plan good = solve(TOWN, 60_000);
    Solver solver = new Solver(TOWN, MINMAX.withIterations(1));

    solver.suggest(good);

    assertThat(solver.solve().value()).isLessThanOrEqualTo(good.longest());
  }

  @Test
  void startsFromAnEarlierPlanAfterStopsWereAddedAndDropped() {
    Plan earlier = solve(TOWN, 60_000);
    List<List<String>> routes =
        earlier.routes().stream()
            .map(route -> route.stops().stream().map(Location::id).toList())
            .toList();
    List<Location> changed = new ArrayList<>(TOWN.locations());
    changed.set(17, new Location("new", changed.get(40).position()));
    Problem today = new Problem(changed, TOWN.vehicles(), TOWN.costs());

    Solution replanned = new Solver(today, MINMAX.withIterations(1)).startFrom(routes).solve();

    assertThat(replanned.value()).isLessThan(earlier.longest() * 1.01);
    assertThat(solve(today, 1).longest()).isGreaterThan(earlier.longest() * 1.01);
  }

  @Test
  void withoutAFeasiblePlanItNamesALimitThatIsInTheWay() {
    Problem tight =
        new Problem(
            TOWN.locations(),
            TOWN.vehicles().stream().map(vehicle -> vehicle.withMaxCost(2600)).toList(),
            TOWN.costs());

    assertThatThrownBy(() -> solve(tight, 10_000))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining("is more than maxCost 2600");
  }

  @Test
  void refusesAnUnknownAlgorithmOrParameterByName() {
    assertThatThrownBy(() -> new Solver(TOWN, MINMAX.withAlgorithm("magic", Map.of())))
        .hasMessageContaining("there is no algorithm 'magic'");
    assertThatThrownBy(() -> new Solver(TOWN, MINMAX.withAlgorithm("auto", Map.of("heat", "1"))))
        .hasMessageContaining("algorithm auto has no parameter 'heat'");
  }

  private static Plan solve(Problem problem, long iterations) {
    return new Solver(problem, MINMAX.withIterations(iterations)).solve().plan();
  }
}
