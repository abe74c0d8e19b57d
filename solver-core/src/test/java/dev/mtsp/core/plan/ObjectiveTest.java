package dev.mtsp.core.plan;

import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.problem.Rates;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How plans are valued and ranked. */
class ObjectiveTest {
  @ParameterizedTest
  @EnumSource
  void plansAreRankedByPriorityThenByStopsLeftOutThenByValueWithItsPenalty(Objective objective) {
    List<PlanFigures> bestFirst =
        List.of(
            new PlanFigures(0, 0, 0, 50, 50),
            new PlanFigures(0, 0, 20, 40, 40),
            new PlanFigures(0, 1, 0, 30, 30),
            new PlanFigures(1, 0, 0, 20, 20));
    for (int one = 0; one < bestFirst.size(); one++) {
      for (int other = 0; other < bestFirst.size(); other++) {
        assertThat(objective.improves(bestFirst.get(one), bestFirst.get(other)))
            .isEqualTo(one < other);
      }
    }
    assertThat(objective.improves(0.3, 0.3, 0.1 + 0.2, 0.1 + 0.2))
        .as("rounding is no gain")
        .isFalse();
  }

  @Test
  void aFixedCostMakesMinsumTheDefault() {
    assertThat(Objective.byDefault(new StreetProblem().problem())).isEqualTo(MINMAX);
    assertThat(
            Objective.byDefault(
                new StreetProblem().van(RATES, Rates.DURATION.withFixed(1)).problem()))
        .isEqualTo(MINSUM);
  }

  @Test
  void theGapIsTheShareOfTheValueAboveTheBound() {
    Plan plan = new StreetProblem().check("a b c");
    assertThat(Stream.of(-1, 45, 99).map(bound -> new Solution(plan, MINSUM, "any", bound).gap()))
        .containsExactly(1.0, 0.25, 0.0);
  }

  @Test
  void anObjectiveIsFoundByItsLabelInAnyCase() {
    assertThat(Objective.named("MinSum").label()).isEqualTo("minsum");
  }

  @Test
  void aPenaltyCountsInTheValueButNotInTheTotal() {
    Plan plan = new StreetProblem().stops("c", PENALTY, OptionalDouble.of(5)).check("a b");
    assertThat(List.of(plan.total(), plan.penalty(), MINSUM.valueOf(plan)))
        .containsExactly(40.0, 5.0, 45.0);
  }
}
