package dev.mtsp.core.bounds;

import static dev.mtsp.core.ThreeStopsInARow.BIKE;
import static dev.mtsp.core.ThreeStopsInARow.VAN;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.ThreeStopsInARow;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeasibilityTest {

  @Test
  void refusesMoreStopsThanTheFleetMayTake() {
    assertRefused(
        ThreeStopsInARow.with(VAN.withStops(1, 1), BIKE.withStops(1, 1)),
        "there are 3 stops, but the fleet may take only 2");
  }

  @Test
  void refusesFewerStopsThanTheFleetMustTake() {
    assertRefused(ThreeStopsInARow.with(VAN.withStops(3, 3), BIKE), "must take at least 4");
  }

  @Test
  void namesAStopBeyondEveryLimitOnCost() {
    assertRefused(
        ThreeStopsInARow.with(VAN.withMaxCost(21), BIKE.withMaxCost(5)), "stop 'c' (needs 22.00)");
  }

  @Test
  void acceptsAStopThatOneVehicleCanJustAfford() {
    Problem problem = ThreeStopsInARow.with(VAN.withMaxCost(22), BIKE.withMaxCost(5));

    assertThatCode(() -> Feasibility.require(problem)).doesNotThrowAnyException();
  }

  @Test
  void namesLockedStopsThatPassTheLimitOnCost() {
    assertRefused(
        ThreeStopsInARow.with(VAN, BIKE.withLocked(List.of("b", "a")).withMaxCost(4)),
        "vehicle 'bike': its locked stops cost 5.00 up to 'a'");
  }

  @Test
  void namesStopsThatLeadOnlyToEachOther() {
    double no = CostMatrix.NO_WAY;
    double[][] rows = {{0, 1, 1, 1}, {1, 0, 1, 1}, {no, no, 0, 1}, {no, no, 1, 0}};

    assertRefused(
        new Problem(ThreeStopsInARow.LOCATIONS, List.of(VAN), CostMatrix.of(rows)),
        "no vehicle has a way to and from stops 'b', 'c'");
  }

  private static void assertRefused(Problem problem, String cause) {
    assertThatThrownBy(() -> Feasibility.require(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
