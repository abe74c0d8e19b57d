package dev.mtsp.core.papers.weed;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.settings;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.Solver;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.Survivors;
import dev.mtsp.core.papers.insertion.RandomInsertion;
import dev.mtsp.core.problem.Problem;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InvasiveWeedsTest {

  @Test
  void tenWeedsFallIntoFiveGroupsOfWhichTheBestBearsMost() {
    assertThat(IntStream.range(0, 10).map(rank -> InvasiveWeeds.seedCount(rank, 10, 1, 5)))
        .containsExactly(5, 5, 4, 4, 3, 3, 2, 2, 1, 1);
  }

  @Test
  void onlyTheOldWeedsBearSeedsAndAllSurviveWhileThereIsRoom() {
    PaperRun run = run(line(1, 3), MINSUM);
    Survivors<Routes> colony = Survivors.withTies(run, 100);
    IntStream.range(0, 5).forEach(unused -> colony.add(routes(run, 0, 1, 2, 3, 0)));
    InvasiveWeeds.spreadSeeds(WeedParameters.of(run), colony, new RandomInsertion(run, 1), 1);
    assertThat(colony.ranked()).hasSize(5 + (5 + 4 + 3 + 2 + 1));
  }

  @Test
  void seedsImproveOnTheFirstWeedUnlessTheyAreCopiesOfIt() {
    Problem problem = plane(3, new SplittableRandom(1).doubles(60, -50, 50).toArray());
    Function<String, Double> valueWith =
        parameters ->
            new Solver(
                    problem,
                    settings("iwo initialWeeds=1 finalSearch=false " + parameters, MINSUM)
                        .withIterations(3))
                .solve()
                .value();
    assertThat(valueWith.apply("pCopyMin=0.5")).isLessThan(valueWith.apply("pCopyMin=1"));
  }
}
