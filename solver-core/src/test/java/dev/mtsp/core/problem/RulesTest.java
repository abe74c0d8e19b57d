package dev.mtsp.core.problem;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.PRIORITY;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.PROFILE;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.StreetProblem;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules as parts of a problem: their checks, and their share in its id. */
class RulesTest {
  private static final Problem PLAIN = new StreetProblem().problem();

  @Test
  void rulesAtTheirDefaultsLeaveAProblemAsItWas() {
    Problem same =
        new StreetProblem()
            .stops("a", DELIVERY, Amount.of(0))
            .stops("b", WINDOWS, List.of(Window.ALWAYS))
            .van(RATES, Rates.DURATION)
            .problem();
    assertThat(same.ruleNames()).isEmpty();
    assertThat(same.withTimeFormat(TimeFormat.CLOCK).id()).isEqualTo(PLAIN.id());
  }

  @Test
  void theOrderOfSkillsAndWindowsIsNoPartOfTheId() {
    Window early = new Window(0, 5);
    Window late = new Window(10, 20);
    assertThat(
            new StreetProblem()
                .stops("a", WINDOWS, List.of(late, early, new Window(12, 13)))
                .van(VehicleRule.SKILLS, List.of("x", "y"))
                .problem()
                .id())
        .isEqualTo(
            new StreetProblem()
                .stops("a", WINDOWS, List.of(early, late))
                .van(VehicleRule.SKILLS, List.of("y", "x", "y"))
                .problem()
                .id());
  }

  @Test
  void everyRuleAndItsPlaceArePartOfTheId() {
    Stream<StreetProblem> different =
        Stream.of(
            new StreetProblem(),
            new StreetProblem().stops("a", DELIVERY, Amount.of(1)),
            new StreetProblem().stops("b", DELIVERY, Amount.of(1)),
            new StreetProblem().stops("a", PICKUP, Amount.of(1)),
            new StreetProblem().stops("a", PRIORITY, OptionalInt.of(0)),
            new StreetProblem().stops("a", PENALTY, OptionalDouble.of(0)),
            new StreetProblem().van(CAPACITY, Amount.of(0)),
            new StreetProblem().van(BREAKS, List.of(new Break("b", window(1, 2), 3))),
            new StreetProblem().van(BREAKS, List.of(new Break("b", window(1, 2), 3, Amount.of(0)))),
            new StreetProblem()
                .with(it -> it.shipments(List.of(new Shipment("s", "a", "b", Amount.NONE)))),
            new StreetProblem().with(it -> it.asManyAsNeeded(StreetProblem.van("1"))));
    assertThat(different.map(it -> it.problem().id())).doesNotHaveDuplicates();
  }

  @Test
  void partsThatDoNotFitAreRefusedWithTheirPlace() {
    assertThatThrownBy(() -> new Window(9, 8)).hasMessage("it ends at 8, before it starts at 9");
    assertThatThrownBy(() -> new StreetProblem().stops("a", PRIORITY, OptionalInt.of(101)))
        .hasMessage("location 'a': priority: 101 is not between 0 and 100");
    assertThatThrownBy(
            () ->
                new StreetProblem()
                    .van(CAPACITY, Amount.of(1, 2))
                    .stops("b", DELIVERY, Amount.of(1))
                    .problem())
        .hasMessageContainingAll("location 'b'", "delivery [1]", "capacity of vehicle 'van'");
    assertThatThrownBy(
            () ->
                new StreetProblem()
                    .with(it -> it.shipments(List.of(new Shipment("s", "a", "z", Amount.NONE))))
                    .problem())
        .hasMessage("shipment 's': delivery 'z' is not a location");
    assertThatThrownBy(() -> new StreetProblem().van(PROFILE, "bike").problem())
        .hasMessageContainingAll("vehicle 'van'", "profile 'bike'");
    assertThatThrownBy(
            () ->
                new StreetProblem()
                    .stops("a", WINDOWS, window(1, 2))
                    .van(RELOAD_AT, List.of("a"))
                    .problem())
        .hasMessageContainingAll("location 'a'", "depot", "windows");
  }
}
