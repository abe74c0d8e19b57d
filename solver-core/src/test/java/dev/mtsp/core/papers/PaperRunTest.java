package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.problem.Problem;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run's limits and its view of the problem. */
class PaperRunTest {
  private static PaperRun runWithin(Budget budget) {
    Problem problem = line(2, 3);
    Parameters parameters = new Parameters(Examples.implementationOf("iwo"), Map.of());
    Incumbent incumbent = new Incumbent(problem, MINSUM, plan -> {});
    return new PaperRun(
        new Search(problem, MINSUM, parameters, 1, budget, incumbent, Team.alone(), List.of()), 20);
  }

  @Test
  void theUsersIterationsReplaceThePapers() {
    PaperRun byPaper = runWithin(new Budget(null, null, () -> false));
    assertThat(List.of(byPaper.isLimitedByUser(), byPaper.goesOn(19), byPaper.goesOn(20)))
        .containsExactly(false, true, false);
    assertThat(byPaper.progress(5)).isEqualTo(0.25);

    PaperRun byUser = runWithin(new Budget(null, 50L, () -> false));
    assertThat(List.of(byUser.isLimitedByUser(), byUser.goesOn(49), byUser.goesOn(50)))
        .containsExactly(true, true, false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void onlyACancelEndsAPhaseInTheMiddleOfItsWork(boolean cancelled) {
    PaperRun run = runWithin(new Budget(Duration.ofDays(1), null, () -> cancelled));
    AtomicBoolean finished = new AtomicBoolean();
    run.phase(
        0.02,
        () -> {
          IntStream.range(0, 1000).forEach(unused -> run.spend(1000));
          finished.set(true);
        });
    assertThat(finished.get()).isEqualTo(!cancelled);
  }

  @Test
  void aPhaseGivesWayOnceOnlyTheTimeThatIsKeptBackIsLeft() {
    PaperRun run = runWithin(new Budget(Duration.ofDays(1), null, () -> false));
    run.phase(1, () -> assertThat(run.goesOn(0)).isFalse());
    assertThat(run.goesOn(0)).isTrue();
  }

  @Test
  void thePlansValueIsItsTotalOrItsLongestRoute() {
    PlanCost cost = new PlanCost(5, 8);
    assertThat(run(line(2, 3), MINSUM).valueOf(cost)).isEqualTo(8);
    assertThat(run(line(2, 3), MINMAX).valueOf(cost)).isEqualTo(5);
  }

  @Test
  void aProblemTooLargeForATableHasTheSameCosts() {
    int stops = MtspInstance.MOST_TABLED_STOPS + 1;
    double[] costs = new MtspInstance(line(1, stops)).costsFrom(3, new double[stops + 1]);
    assertThat(costs).startsWith(3, 2, 1, 0, 1).endsWith(stops - 3);
  }

  @Test
  void aDefaultForEachObjectiveIsWrittenMinsumFirst() {
    assertThat(new ByObjective<>(1, 2)).hasToString("1/2");
    assertThat(new ByObjective<>(1, 1)).hasToString("1");
  }
}
