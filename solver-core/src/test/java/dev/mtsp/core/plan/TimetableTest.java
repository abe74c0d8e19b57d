package dev.mtsp.core.plan;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.MAX_DURATION;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static dev.mtsp.core.problem.VehicleRule.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Window;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** What the checker makes of routes under a fleet's rules. */
class TimetableTest {
  private static List<String> visitsOf(Plan plan) {
    return plan.timetables().get(0).visits().stream()
        .map(
            it ->
                "%s %s %.0f %.0f %.0f %s"
                    .formatted(
                        it.type().label(),
                        it.id(),
                        it.arrival(),
                        it.start(),
                        it.departure(),
                        it.load()))
        .toList();
  }

  private static List<String> reasonsOf(Plan plan) {
    return plan.unassigned().stream()
        .map(it -> it.stop().id() + " " + it.reason().label())
        .toList();
  }

  @Test
  void aVehicleLeavesAsLateAsItCanAndRestsOnTheWay() {
    Plan plan =
        new StreetProblem()
            .stops("abc", DELIVERY, Amount.of(2))
            .stops("b", PICKUP, Amount.of(1))
            .stops("a", WINDOWS, window(0, 100))
            .stops("c", WINDOWS, window(200, 300))
            .service("hub", 3)
            .van(RELOAD_AT, List.of("hub"))
            .van(BREAKS, List.of(new Break("tea", window(105, 106), 8)))
            .check("a b hub c");
    assertThat(visitsOf(plan))
        .containsExactly(
            "start hub 90 90 90 [4]",
            "stop a 100 100 100 [2]",
            "break tea 105 105 113 [2]",
            "stop b 118 118 118 [1]",
            "reload hub 138 138 141 [2]",
            "stop c 171 200 200 [0]",
            "end hub 230 230 230 [0]");
    Timetable times = plan.timetables().get(0);
    assertThat(List.of(times.duration(), times.travel(), times.service(), times.waiting()))
        .containsExactly(140.0, 100.0, 11.0, 29.0);
    assertThat(plan.total()).isEqualTo(140);
  }

  @Test
  void aRouteEndsLaterWhereOnlyThatKeepsItsDuration() {
    StreetProblem street =
        new StreetProblem()
            .stops("a", WINDOWS, List.of(new Window(10, 10), new Window(200, 200)))
            .stops("c", WINDOWS, window(100, 300));
    assertThat(street.check("a b c").total()).isEqualTo(130);
    assertThat(visitsOf(street.van(MAX_DURATION, 100.0).check("a b c")))
        .startsWith("start hub 190 190 190 []");
  }

  @Test
  void aBrokenRuleIsNamedWithTimesAsTheUserWritesThem() {
    StreetProblem late =
        new StreetProblem()
            .van(SHIFT, new Window(28_800, 36_000))
            .service("a", 890)
            .stops("b", WINDOWS, window(0, 29_400));
    assertThatThrownBy(() -> late.with(it -> it.timeFormat(TimeFormat.CLOCK)).check("a b c"))
        .hasMessage(
            "vehicle 'van': stop 'b' closes at 08:10, and cannot be reached before 08:15:10");
    assertThatThrownBy(
            () ->
                new StreetProblem()
                    .stops("ab", PICKUP, Amount.of(2))
                    .van(CAPACITY, Amount.of(3))
                    .check("a b c"))
        .hasMessage("vehicle 'van': the load on leaving 'b' is [4], more than its capacity [3]");
    StreetProblem shipping =
        new StreetProblem()
            .van(RELOAD_AT, List.of("hub"))
            .with(it -> it.shipments(List.of(new Shipment("s", "a", "c", Amount.NONE))));
    assertThatThrownBy(() -> shipping.check("c b a"))
        .hasMessageContaining("'s' is delivered before it is picked up");
    assertThatThrownBy(() -> shipping.check("a hub b c"))
        .hasMessageContaining("'s' is not delivered on the trip");
    assertThatThrownBy(() -> new StreetProblem().van(SHIFT, new Window(0, 99)).check("a hub b c"))
        .hasMessageContaining("'hub' is a depot");
  }

  @Test
  void aStopThatNoVehicleCouldServeAloneHasThatReason() {
    StreetProblem street =
        new StreetProblem()
            .stops("a", StopRule.SKILLS, List.of("lift"))
            .stops("b", DELIVERY, Amount.of(2))
            .stops("c", WINDOWS, window(0, 29))
            .van(CAPACITY, Amount.of(1))
            .with(ProblemBuilder::allowUnassigned);
    assertThat(reasonsOf(street.check(""))).containsExactly("a skills", "b capacity", "c window");
    street.another().van(CAPACITY, Amount.of(2)).van(MAX_TRAVEL, 39.0);
    assertThat(reasonsOf(street.check("", ""))).containsExactly("a skills", "b limit", "c window");
  }

  @Test
  void aStopWithNoWayToItIsUnreachable() {
    double none = CostMatrix.NO_WAY;
    double[] row = {1, 1, 1, none};
    StreetProblem street =
        new StreetProblem()
            .with(it -> it.distances(CostMatrix.of(row, row, row, row)).allowUnassigned());
    assertThat(reasonsOf(street.check("a b"))).containsExactly("c unreachable");
  }

  @Test
  void aPenaltyIsTheReasonOnlyWhereThereIsRoom() {
    StreetProblem street =
        new StreetProblem()
            .stops("abc", DELIVERY, Amount.of(1))
            .stops("c", PENALTY, OptionalDouble.of(5));
    assertThat(reasonsOf(street.van(CAPACITY, Amount.of(3)).check("a b")))
        .containsExactly("c penalty");
    assertThat(reasonsOf(street.van(CAPACITY, Amount.of(2)).check("a b")))
        .containsExactly("c no-room");
  }
}
