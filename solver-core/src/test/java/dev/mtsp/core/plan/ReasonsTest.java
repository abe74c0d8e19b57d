package dev.mtsp.core.plan;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.StopRule.PRIORITY;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.SHIFT;
import static dev.mtsp.core.problem.VehicleRule.TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.Window;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Why a plan leaves a stop out. */
class ReasonsTest {
  private static Unassigned leftOut(StreetProblem street, String... routes) {
    return street.check(routes).unassigned().get(0);
  }

  private static StreetProblem optional() {
    return new StreetProblem().stops("c", PRIORITY, OptionalInt.of(0));
  }

  @Test
  void aLongListOfMissingStopsIsCutAfterFive() {
    for (int stops : new int[] {5, 7}) {
      List<Location> places =
          IntStream.rangeClosed(0, stops)
              .mapToObj(x -> new Location(x == 0 ? "hub" : "s" + x, new Position.Point(x, 0)))
              .toList();
      Problem problem =
          new Problem(
              places, List.of(StreetProblem.van("van").with(TYPE, "any")), Metric.EUCLIDEAN);
      assertThatThrownBy(() -> PlanChecker.check(problem, new int[1][0]))
          .hasMessageContaining("'s5'")
          .hasMessageNotContaining("'s6'")
          .hasMessageEndingWith(stops == 5 ? "stops)" : "; and 2 more");
    }
  }

  @Test
  void theReasonForAStopComesFromTheVehicleThatMissesItByLeast() {
    StreetProblem heavy =
        optional()
            .stops("c", DELIVERY, Amount.of(9))
            .van(CAPACITY, Amount.of(1))
            .another()
            .van(CAPACITY, Amount.of(8))
            .another()
            .van(CAPACITY, Amount.of(2));
    assertThat(leftOut(heavy, "a b", "", "").detail()).endsWith("capacity [8]");
    StreetProblem far =
        optional()
            .van(MAX_TRAVEL, 40.0)
            .another()
            .van(MAX_TRAVEL, 59.0)
            .another()
            .van(MAX_TRAVEL, 41.0);
    assertThat(leftOut(far, "a b", "", "").detail()).endsWith("maxTravel 59");
    StreetProblem late =
        optional()
            .van(SHIFT, new Window(0, 40))
            .another()
            .van(SHIFT, new Window(100, 159))
            .another()
            .van(SHIFT, new Window(0, 41));
    assertThat(leftOut(late, "a b", "", "").detail()).contains("ends at 159");
  }

  @Test
  void aMissedShiftIsTheWindowsFaultOnlyIfTheWorkAloneWouldFit() {
    StreetProblem street = optional().stops("c", WINDOWS, window(200, 300));
    assertThat(leftOut(street.van(SHIFT, new Window(100, 160)), "a b").reason())
        .isEqualTo(Unassigned.Reason.WINDOW);
    assertThat(leftOut(street.van(SHIFT, new Window(100, 159)), "a b").reason())
        .isEqualTo(Unassigned.Reason.LIMIT);
    StreetProblem resting =
        optional()
            .van(BREAKS, List.of(new Break("tea", window(500, 500), 1)))
            .van(SHIFT, new Window(0, 99));
    assertThat(leftOut(resting.with(ProblemBuilder::allowUnassigned), "").reason())
        .isEqualTo(Unassigned.Reason.LIMIT);
  }

  /** With a and b due at 10 and 20, c has room only behind both, and only if it may be late. */
  @Test
  void aPenaltyIsTheReasonIfAnyPlaceOrAnyIdleVehicleCouldTakeTheStop() {
    StreetProblem street =
        new StreetProblem()
            .stops("c", PENALTY, OptionalDouble.of(5))
            .stops("a", WINDOWS, window(10, 10))
            .stops("b", WINDOWS, window(20, 20));
    assertThat(leftOut(street, "a b").reason()).isEqualTo(Unassigned.Reason.PENALTY);
    assertThat(leftOut(street.service("b", 1).stops("c", WINDOWS, window(30, 30)), "a b").reason())
        .isEqualTo(Unassigned.Reason.NO_ROOM);
    assertThat(leftOut(street.another(), "a b", "").reason()).isEqualTo(Unassigned.Reason.PENALTY);
    assertThat(leftOut(street.stops("c", PRIORITY, OptionalInt.of(1)), "a b", "").reason())
        .isEqualTo(Unassigned.Reason.NO_ROOM);
  }

  /** The shipment from a to c fits only round b, and not at all once b takes any time. */
  @Test
  void aShipmentHasRoomIfAnyPairOfPlacesHas() {
    StreetProblem street =
        new StreetProblem()
            .stops("a", PENALTY, OptionalDouble.of(5))
            .stops("a", WINDOWS, window(10, 10))
            .stops("b", WINDOWS, window(20, 20))
            .stops("c", WINDOWS, window(30, 30))
            .with(it -> it.shipments(List.of(new Shipment("s", "a", "c", Amount.NONE))));
    assertThat(leftOut(street, "b").reason()).isEqualTo(Unassigned.Reason.PENALTY);
    assertThat(leftOut(street.service("b", 1), "b").reason()).isEqualTo(Unassigned.Reason.NO_ROOM);
  }

  @Test
  void aVehicleThatMayHaveNoStopsIsALimitOnEveryStop() {
    StreetProblem street =
        new StreetProblem().van(it -> it.withStops(0, 0)).with(ProblemBuilder::allowUnassigned);
    assertThat(leftOut(street, "").detail()).endsWith("1 stops are more than maxStops 0");
  }

  @Test
  void aStopThatOneKindOfVehicleCouldServeLacksOnlyRoom() {
    StreetProblem street =
        optional()
            .stops("abc", DELIVERY, Amount.of(1))
            .van(CAPACITY, Amount.of(2))
            .another()
            .van(CAPACITY, Amount.of(0));
    assertThat(leftOut(street, "a b", "").reason()).isEqualTo(Unassigned.Reason.NO_ROOM);
  }
}
