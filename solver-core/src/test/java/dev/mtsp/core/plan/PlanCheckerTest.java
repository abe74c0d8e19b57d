package dev.mtsp.core.plan;

import static dev.mtsp.core.ThreeStopsInARow.BIKE;
import static dev.mtsp.core.ThreeStopsInARow.VAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.ThreeStopsInARow;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckerTest {

  @Test
  void aRouteCostsItsTravelAndItsService() {
    Plan plan = check(ThreeStopsInARow.with(VAN, BIKE), "a c|b");

    assertThat(plan.routes()).extracting(Route::cost).containsExactly(22.0, 6.0);
    assertThat(plan.total()).isEqualTo(28);
    assertThat(plan.longest()).isEqualTo(22);
  }

  @Test
  void anOpenRouteEndsAtItsLastStop() {
    assertThat(check(ThreeStopsInARow.with(VAN.withEnd(null)), "a b c").total()).isEqualTo(16);
  }

  @Test
  void anIdleVehicleCostsNothingThoughItsEndIsElsewhere() {
    Plan plan = check(ThreeStopsInARow.with(VAN, BIKE.withEnd("c").withStops(0, 9)), "a b|");

    assertThat(plan.routes()).extracting(Route::cost).containsExactly(6.0, 0.0);
  }

  @Test
  void aRouteMayMeetItsLimitsExactly() {
    Problem problem =
        ThreeStopsInARow.with(VAN.withStops(3, 3).withMaxCost(22).withLocked(List.of("a")));

    assertThat(check(problem, "a c b").total()).isEqualTo(22);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "a b c; 1 routes for 2 vehicles",
        "a|b; stop 'c' is on no route",
        "a b|b c; vehicle 'bike': stop 'b' is visited twice",
        "a hub|b c; vehicle 'van': 'hub' is a depot",
        "a x|b c; stop 'x' is not in the problem",
        "|a b c; vehicle 'van': 0 stops are fewer than minStops 1",
        "a b c|; vehicle 'van': 3 stops are more than maxStops 2",
        "a|b c; vehicle 'bike': cost 22.0 is more than maxCost 20.0",
        "c a|b; vehicle 'van': the route does not begin with its locked stops [a]"
      })
  void namesTheRuleThatRoutesBreak(String routes, String cause) {
    Problem problem =
        ThreeStopsInARow.with(VAN.withStops(1, 2).withLocked(List.of("a")), BIKE.withMaxCost(20));

    assertThatThrownBy(() -> check(problem, routes))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aLegWithNoWayIsRefusedInThatDirectionOnly() {
    double[][] rows = {{0, 1, 1, 1}, {1, 0, CostMatrix.NO_WAY, 1}, {1, 2, 0, 1}, {1, 1, 1, 0}};
    Problem problem = new Problem(ThreeStopsInARow.LOCATIONS, List.of(VAN), CostMatrix.of(rows));

    assertThat(check(problem, "c b a").total()).isEqualTo(15);
    assertThatThrownBy(() -> check(problem, "a b c"))
        .hasMessageContaining("no way from 'a' to 'b'");
  }

  @Test
  void underMinmaxTheTotalBreaksATie() {
    Problem problem = ThreeStopsInARow.with(VAN, BIKE);
    Plan lean = check(problem, "b c|a");
    Plan wasteful = check(problem, "a c|b");

    assertThat(Objective.MINMAX.improves(lean, wasteful)).isTrue();
    assertThat(Objective.MINMAX.improves(wasteful, lean)).isFalse();
    assertThat(Objective.MINMAX.improves(lean, lean)).isFalse();
  }

  private static Plan check(Problem problem, String routes) {
    return PlanChecker.check(
        problem,
        Arrays.stream(routes.split("\\|", -1))
            .map(route -> route.isEmpty() ? List.<String>of() : List.of(route.split(" ", -1)))
            .toList());
  }
}
