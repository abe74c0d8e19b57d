package dev.mtsp.core;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.PRIORITY;
import static dev.mtsp.core.problem.StopRule.RELEASE;
import static dev.mtsp.core.problem.StopRule.SERVICE_BY_TYPE;
import static dev.mtsp.core.problem.StopRule.SETUP;
import static dev.mtsp.core.problem.StopRule.SETUP_BY_TYPE;
import static dev.mtsp.core.problem.StopRule.SITE;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/**
 * Each rule of a stop where it binds and where it does not, with the least total worked out by
 * hand.
 */
class StopRulesTest {
  static final double NO_PLAN = -1;

  static double least(StreetProblem street) {
    try {
      return street.solve(Objective.MINSUM).value();
    } catch (InvalidInputException noPlan) {
      return NO_PLAN;
    }
  }

  static StreetProblem loaded(StopRule<Amount> rule, double... capacity) {
    double[] one = new double[capacity.length];
    Arrays.fill(one, 1);
    return new StreetProblem()
        .stops("abc", rule, Amount.of(one))
        .van(CAPACITY, Amount.of(capacity));
  }

  @Test
  void deliveriesAndPickupsFillAVan() {
    for (StopRule<Amount> rule : List.of(DELIVERY, PICKUP)) {
      assertThat(least(loaded(rule, 3).another())).isEqualTo(60);
      assertThat(least(loaded(rule, 2).another())).isEqualTo(80);
    }
  }

  @Test
  void everyMeasureCounts() {
    assertThat(least(loaded(DELIVERY, 3, 3).another())).isEqualTo(60);
    assertThat(least(loaded(DELIVERY, 3, 2).another())).isEqualTo(80);
  }

  @Test
  void aPickupWaitsForTheRoomThatADeliveryFrees() {
    StreetProblem street =
        new StreetProblem()
            .stops("b", DELIVERY, Amount.of(2))
            .stops("a", PICKUP, Amount.of(2))
            .van(it -> it.withEnd(null));
    assertThat(least(street.van(CAPACITY, Amount.of(4)))).isEqualTo(30);
    assertThat(least(street.van(CAPACITY, Amount.of(3)))).isEqualTo(50);
  }

  @Test
  void fractionsThatFillAVanExactlyFit() {
    StreetProblem street =
        new StreetProblem()
            .stops("a", DELIVERY, Amount.of(0.1))
            .stops("b", DELIVERY, Amount.of(0.2));
    assertThat(least(street.van(CAPACITY, Amount.of(0.3)))).isEqualTo(60);
    assertThat(least(street.van(CAPACITY, Amount.of(0.2999)))).isEqualTo(NO_PLAN);
  }

  @Test
  void anEarlyVehicleWaitsForAWindow() {
    StreetProblem street = new StreetProblem().stops("a", WINDOWS, window(10, 10));
    assertThat(least(street.stops("c", WINDOWS, window(30, 30)))).isEqualTo(60);
    assertThat(least(street.stops("c", WINDOWS, window(45, 50)))).isEqualTo(75);
    assertThat(least(street.stops("c", WINDOWS, window(0, 29)))).isEqualTo(NO_PLAN);
  }

  @Test
  void aLaterWindowServesWhereTheFirstIsMissed() {
    StreetProblem street = new StreetProblem().stops("a", WINDOWS, window(10, 10));
    assertThat(least(street.stops("c", WINDOWS, List.of(new Window(0, 30), new Window(50, 60)))))
        .isEqualTo(60);
    assertThat(least(street.stops("c", WINDOWS, List.of(new Window(0, 29), new Window(50, 60)))))
        .isEqualTo(80);
  }

  @Test
  void skillsTieStopsToVehicles() {
    StreetProblem street =
        new StreetProblem()
            .van(VehicleRule.SKILLS, List.of("lift"))
            .another()
            .van(VehicleRule.SKILLS, List.of("cold"));
    assertThat(least(street.stops("a", StopRule.SKILLS, List.of("lift")))).isEqualTo(60);
    assertThat(least(street.stops("c", StopRule.SKILLS, List.of("cold")))).isEqualTo(80);
  }

  @Test
  void aTripLeavesOnlyWhenItsGoodsAreReleased() {
    StreetProblem street = new StreetProblem().stops("a", WINDOWS, window(0, 15)).another();
    assertThat(least(street.stops("c", RELEASE, 5.0))).isEqualTo(60);
    assertThat(least(street.stops("c", RELEASE, 6.0))).isEqualTo(80);
  }

  @Test
  void priorityGoesBeforeTheNumberOfStopsAndTheirCost() {
    StreetProblem street =
        loaded(DELIVERY, 2)
            .stops("c", DELIVERY, Amount.of(2))
            .stops("abc", PRIORITY, OptionalInt.of(0));
    assertThat(least(street)).isEqualTo(40);
    assertThat(least(street.stops("c", PRIORITY, OptionalInt.of(1)))).isEqualTo(60);
  }

  @Test
  void aStopIsLeftOutWhereItsPenaltyIsLessThanItsDetour() {
    assertThat(least(new StreetProblem().stops("c", PENALTY, OptionalDouble.of(21)))).isEqualTo(60);
    assertThat(least(new StreetProblem().stops("c", PENALTY, OptionalDouble.of(19)))).isEqualTo(59);
  }

  @Test
  void aShipmentIsPickedUpBeforeItIsDelivered() {
    StreetProblem street = new StreetProblem().van(it -> it.withEnd(null));
    assertThat(
            least(
                street.with(
                    it -> it.shipments(List.of(new Shipment("s", "a", "c", Amount.of(1)))))))
        .isEqualTo(30);
    assertThat(
            least(
                street.with(
                    it -> it.shipments(List.of(new Shipment("s", "c", "a", Amount.of(1)))))))
        .isEqualTo(50);
  }

  @Test
  void setupIsSparedBetweenStopsAtOneSite() {
    StreetProblem street = new StreetProblem().stops("bc", SETUP, 5.0);
    assertThat(least(street)).isEqualTo(70);
    assertThat(least(street.stops("bc", SITE, "yard"))).isEqualTo(65);
  }

  @Test
  void timesByTypeHoldOnlyForThatType() {
    StreetProblem street =
        new StreetProblem()
            .service("a", 1)
            .stops("a", SERVICE_BY_TYPE, Map.of("slow", 9.0))
            .stops("b", SETUP_BY_TYPE, Map.of("slow", 3.0));
    assertThat(least(street.van(TYPE, "quick"))).isEqualTo(61);
    assertThat(least(street.van(TYPE, "slow"))).isEqualTo(72);
  }

  @Test
  void aJobWithoutAPlanNamesTheStopsLeftOverAndTheFlag() {
    StreetProblem street = new StreetProblem().stops("c", WINDOWS, window(0, 29));
    assertThatThrownBy(() -> street.solve(Objective.MINMAX))
        .isInstanceOf(NoPlanException.class)
        .hasMessageContainingAll(
            "stop 'c'", "window", "closes at 29", "before 30", "--allow-unassigned");
    assertThat(least(street.with(ProblemBuilder::allowUnassigned))).isEqualTo(40);
  }

  @Test
  void aPapersAlgorithmRefusesARuleByName() {
    Settings ants = Settings.of(Objective.MINSUM).withAlgorithm("aco", Map.of());
    assertThatThrownBy(() -> new Solver(loaded(DELIVERY, 3).problem(), ants))
        .hasMessage("algorithm aco cannot take capacity, delivery; use auto");
  }
}
