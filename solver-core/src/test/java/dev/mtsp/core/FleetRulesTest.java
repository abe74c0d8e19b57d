package dev.mtsp.core;

import static dev.mtsp.core.Street.window;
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
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.MAX_DISTANCE;
import static dev.mtsp.core.problem.VehicleRule.MAX_DURATION;
import static dev.mtsp.core.problem.VehicleRule.MAX_RELOADS;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.PROFILE;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static dev.mtsp.core.problem.VehicleRule.SHIFT;
import static dev.mtsp.core.problem.VehicleRule.SPEED_FACTOR;
import static dev.mtsp.core.problem.VehicleRule.TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rates;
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

/** Each rule where it binds and where it does not, with the least total worked out by hand. */
class FleetRulesTest {
  private static final double NO_PLAN = -1;

  private static double least(Street street) {
    try {
      return street.solve(Objective.MINSUM).value();
    } catch (InvalidInputException noPlan) {
      return NO_PLAN;
    }
  }

  private static Street loaded(StopRule<Amount> rule, double... capacity) {
    double[] one = new double[capacity.length];
    Arrays.fill(one, 1);
    return new Street().stops("abc", rule, Amount.of(one)).van(CAPACITY, Amount.of(capacity));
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
    Street street =
        new Street()
            .stops("b", DELIVERY, Amount.of(2))
            .stops("a", PICKUP, Amount.of(2))
            .van(it -> it.withEnd(null));
    assertThat(least(street.van(CAPACITY, Amount.of(4)))).isEqualTo(30);
    assertThat(least(street.van(CAPACITY, Amount.of(3)))).isEqualTo(50);
  }

  @Test
  void fractionsThatFillAVanExactlyFit() {
    Street street =
        new Street().stops("a", DELIVERY, Amount.of(0.1)).stops("b", DELIVERY, Amount.of(0.2));
    assertThat(least(street.van(CAPACITY, Amount.of(0.3)))).isEqualTo(60);
    assertThat(least(street.van(CAPACITY, Amount.of(0.2999)))).isEqualTo(NO_PLAN);
  }

  @Test
  void anEarlyVehicleWaitsForAWindow() {
    Street street = new Street().stops("a", WINDOWS, window(10, 10));
    assertThat(least(street.stops("c", WINDOWS, window(30, 30)))).isEqualTo(60);
    assertThat(least(street.stops("c", WINDOWS, window(45, 50)))).isEqualTo(75);
    assertThat(least(street.stops("c", WINDOWS, window(0, 29)))).isEqualTo(NO_PLAN);
  }

  @Test
  void aLaterWindowServesWhereTheFirstIsMissed() {
    Street street = new Street().stops("a", WINDOWS, window(10, 10));
    assertThat(least(street.stops("c", WINDOWS, List.of(new Window(0, 30), new Window(50, 60)))))
        .isEqualTo(60);
    assertThat(least(street.stops("c", WINDOWS, List.of(new Window(0, 29), new Window(50, 60)))))
        .isEqualTo(80);
  }

  @Test
  void skillsTieStopsToVehicles() {
    Street street =
        new Street()
            .van(VehicleRule.SKILLS, List.of("lift"))
            .another()
            .van(VehicleRule.SKILLS, List.of("cold"));
    assertThat(least(street.stops("a", StopRule.SKILLS, List.of("lift")))).isEqualTo(60);
    assertThat(least(street.stops("c", StopRule.SKILLS, List.of("cold")))).isEqualTo(80);
  }

  @Test
  void aTripLeavesOnlyWhenItsGoodsAreReleased() {
    Street street = new Street().stops("a", WINDOWS, window(0, 15)).another();
    assertThat(least(street.stops("c", RELEASE, 5.0))).isEqualTo(60);
    assertThat(least(street.stops("c", RELEASE, 6.0))).isEqualTo(80);
  }

  @Test
  void priorityGoesBeforeTheNumberOfStopsAndTheirCost() {
    Street street =
        loaded(DELIVERY, 2)
            .stops("c", DELIVERY, Amount.of(2))
            .stops("abc", PRIORITY, OptionalInt.of(0));
    assertThat(least(street)).isEqualTo(40);
    assertThat(least(street.stops("c", PRIORITY, OptionalInt.of(1)))).isEqualTo(60);
  }

  @Test
  void aStopIsLeftOutWhereItsPenaltyIsLessThanItsDetour() {
    assertThat(least(new Street().stops("c", PENALTY, OptionalDouble.of(21)))).isEqualTo(60);
    assertThat(least(new Street().stops("c", PENALTY, OptionalDouble.of(19)))).isEqualTo(59);
  }

  @Test
  void aShipmentIsPickedUpBeforeItIsDelivered() {
    Street street = new Street().van(it -> it.withEnd(null));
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
  void aShiftAndTheLimitsOnARouteHoldToTheUnit() {
    assertThat(least(new Street().van(SHIFT, new Window(100, 160)))).isEqualTo(60);
    assertThat(least(new Street().van(SHIFT, new Window(100, 159)))).isEqualTo(NO_PLAN);
    Map.of(MAX_DURATION, 35.0, MAX_TRAVEL, 30.0, MAX_DISTANCE, 60.0)
        .forEach(
            (limit, needed) -> {
              Street street = new Street().service("b", 5).van(SPEED_FACTOR, 2.0);
              assertThat(least(street.van(limit, needed))).isEqualTo(35);
              assertThat(least(street.van(limit, needed - 1))).isEqualTo(NO_PLAN);
            });
  }

  @Test
  void aBreakCostsNothingWhereItFillsAWait() {
    Street street =
        new Street().stops("a", WINDOWS, window(10, 10)).stops("c", WINDOWS, window(45, 99));
    assertThat(least(street.van(BREAKS, List.of(new Break("rest", window(15, 15), 15)))))
        .isEqualTo(75);
    assertThat(least(street.van(BREAKS, List.of(new Break("rest", window(55, 55), 15)))))
        .isEqualTo(90);
  }

  @Test
  void aBreakWaitsUntilTheLoadIsLightEnough() {
    Street street = loaded(DELIVERY, 3).van(SHIFT, new Window(0, 99));
    assertThat(
            least(street.van(BREAKS, List.of(new Break("rest", window(0, 10), 5, Amount.of(2))))))
        .isEqualTo(65);
    assertThat(
            least(street.van(BREAKS, List.of(new Break("rest", window(0, 10), 5, Amount.of(1))))))
        .isEqualTo(NO_PLAN);
  }

  @Test
  void aVanReloadsOnlyWhereItMustAndAsOftenAsItMay() {
    assertThat(least(loaded(DELIVERY, 3).service("hub", 7).van(RELOAD_AT, List.of("hub"))))
        .isEqualTo(60);
    Street small = loaded(DELIVERY, 1).service("hub", 7).van(RELOAD_AT, List.of("hub"));
    assertThat(least(small.van(MAX_RELOADS, 2))).isEqualTo(134);
    assertThat(least(small.van(MAX_RELOADS, 1))).isEqualTo(NO_PLAN);
  }

  @Test
  void ratesChooseTheVehicle() {
    Street street = new Street().service("a", 4).van(RATES, new Rates(0, 2, 1, 1, 0)).another();
    assertThat(least(street.van(RATES, new Rates(100, 1, 0, 0, 0.5)))).isEqualTo(124);
    assertThat(least(street.van(RATES, new Rates(10, 1, 0, 0, 0.5)))).isEqualTo(100);
  }

  @Test
  void aProfileGivesAVehicleItsOwnTimesAndTolls() {
    double[] ones = {1, 1, 1, 1};
    CostMatrix table = CostMatrix.of(ones, ones, ones, ones);
    Street street =
        new Street().with(it -> it.profiles(Map.of("drone", new Profile(table, null, table))));
    assertThat(least(street)).isEqualTo(60);
    assertThat(least(street.van(PROFILE, "drone"))).isEqualTo(8);
  }

  @Test
  void aRouteWithoutAStartBeginsAtItsFirstStop() {
    assertThat(least(new Street().van(it -> it.withStart(null)))).isEqualTo(30);
  }

  @Test
  void setupIsSparedBetweenStopsAtOneSite() {
    Street street = new Street().stops("bc", SETUP, 5.0);
    assertThat(least(street)).isEqualTo(70);
    assertThat(least(street.stops("bc", SITE, "yard"))).isEqualTo(65);
  }

  @Test
  void timesByTypeHoldOnlyForThatType() {
    Street street =
        new Street()
            .service("a", 1)
            .stops("a", SERVICE_BY_TYPE, Map.of("slow", 9.0))
            .stops("b", SETUP_BY_TYPE, Map.of("slow", 3.0));
    assertThat(least(street.van(TYPE, "quick"))).isEqualTo(61);
    assertThat(least(street.van(TYPE, "slow"))).isEqualTo(72);
  }

  @Test
  void anUnlimitedFleetListsOnlyTheVehiclesThatItUses() {
    Street street =
        loaded(DELIVERY, 2)
            .with(it -> it.asManyAsNeeded(Street.van("any").with(CAPACITY, Amount.of(2))));
    assertThat(Objective.byDefault(street.problem())).isEqualTo(Objective.MINSUM);
    assertThat(street.solve(Objective.MINSUM).plan().routes())
        .extracting(it -> it.vehicle().id())
        .containsExactly("1", "2");
  }

  @Test
  void aJobWithoutAPlanNamesTheStopsLeftOverAndTheFlag() {
    Street street = new Street().stops("c", WINDOWS, window(0, 29));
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
