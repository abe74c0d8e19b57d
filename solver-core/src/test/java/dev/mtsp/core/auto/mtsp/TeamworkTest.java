package dev.mtsp.core.auto.mtsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.Auto;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TeamworkTest {
  private static final int STOPS = 320;
  private static final Problem TOWN = RandomProblems.plain(1, STOPS, 4);
  private static final long ITERATIONS = 400_000;
  private static final List<SharedRoutes> STAGES =
      List.of(SharedRoutes.COARSE_SHAPE, SharedRoutes.SHAPE, SharedRoutes.VARIATION);

  @Test
  void aThreadPassesOnWholePlansFromEveryStageAndTheNextTakesThemIn() {
    List<Team> team = Team.of(3);
    Search first = Searches.of(TOWN, Objective.MINMAX, ITERATIONS, team.get(0));
    new Auto().search(first);
    for (SharedRoutes stage : STAGES) {
      assertThat(team.get(2).receive(stage))
          .as("%s", stage)
          .isNotEmpty()
          .allSatisfy(
              routes ->
                  assertThat(Arrays.stream(routes).flatMapToInt(Arrays::stream).sorted())
                      .isEqualTo(IntStream.range(0, STOPS).boxed().toList()));
    }

    new Auto().search(Searches.of(TOWN, Objective.MINMAX, ITERATIONS, team.get(1)));

    assertThat(STAGES).allMatch(stage -> team.get(1).receive(stage).isEmpty());
  }

  @Test
  void severalThreadsPlanTogetherAcrossTheWholeModel() {
    int solved = 0;
    for (int seed = 0; seed < 8; seed++) {
      Problem drawn = RandomProblems.any(seed, STOPS, 6);
      if (!(drawn.costs() instanceof CostMatrix matrix) || matrix.isComplete()) {
        Problem problem =
            new Problem(
                drawn.locations(),
                drawn.vehicles().stream().map(it -> it.withMaxCost(Vehicle.ANY_COST)).toList(),
                drawn.costs());
        Settings settings = Settings.of(Objective.MINMAX).withIterations(60_000).withThreads(3);
        assertThat(new Solver(problem, settings).solve().plan().routes())
            .as("seed %s", seed)
            .hasSameSizeAs(problem.vehicles());
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(3);
  }
}
