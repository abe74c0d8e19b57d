package dev.mtsp.core;

import static dev.mtsp.core.StopRulesTest.NO_PLAN;
import static dev.mtsp.core.StopRulesTest.least;
import static dev.mtsp.core.StopRulesTest.loaded;
import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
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
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Window;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Each rule of a vehicle where it binds and where it does not, with the least total worked out by
 * hand.
 */
class VehicleRulesTest {
  @Test
  void aShiftAndTheLimitsOnARouteHoldToTheUnit() {
    assertThat(least(new StreetProblem().van(SHIFT, new Window(100, 160)))).isEqualTo(60);
    assertThat(least(new StreetProblem().van(SHIFT, new Window(100, 159)))).isEqualTo(NO_PLAN);
    Map.of(MAX_DURATION, 35.0, MAX_TRAVEL, 30.0, MAX_DISTANCE, 60.0)
        .forEach(
            (limit, needed) -> {
              StreetProblem street = new StreetProblem().service("b", 5).van(SPEED_FACTOR, 2.0);
              assertThat(least(street.van(limit, needed))).isEqualTo(35);
              assertThat(least(street.van(limit, needed - 1))).isEqualTo(NO_PLAN);
            });
  }

  @Test
  void aBreakCostsNothingWhereItFillsAWait() {
    StreetProblem street =
        new StreetProblem().stops("a", WINDOWS, window(10, 10)).stops("c", WINDOWS, window(45, 99));
    assertThat(least(street.van(BREAKS, List.of(new Break("rest", window(15, 15), 15)))))
        .isEqualTo(75);
    assertThat(least(street.van(BREAKS, List.of(new Break("rest", window(55, 55), 15)))))
        .isEqualTo(90);
  }

  @Test
  void aBreakWaitsUntilTheLoadIsLightEnough() {
    StreetProblem street = loaded(DELIVERY, 3).van(SHIFT, new Window(0, 99));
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
    StreetProblem small = loaded(DELIVERY, 1).service("hub", 7).van(RELOAD_AT, List.of("hub"));
    assertThat(least(small.van(MAX_RELOADS, 2))).isEqualTo(134);
    assertThat(least(small.van(MAX_RELOADS, 1))).isEqualTo(NO_PLAN);
  }

  @Test
  void ratesChooseTheVehicle() {
    StreetProblem street =
        new StreetProblem().service("a", 4).van(RATES, new Rates(0, 2, 1, 1, 0)).another();
    assertThat(least(street.van(RATES, new Rates(100, 1, 0, 0, 0.5)))).isEqualTo(124);
    assertThat(least(street.van(RATES, new Rates(10, 1, 0, 0, 0.5)))).isEqualTo(100);
  }

  @Test
  void aProfileGivesAVehicleItsOwnTimesAndTolls() {
    double[] ones = {1, 1, 1, 1};
    CostMatrix table = CostMatrix.of(ones, ones, ones, ones);
    StreetProblem street =
        new StreetProblem()
            .with(it -> it.profiles(Map.of("drone", new Profile(table, null, table))));
    assertThat(least(street)).isEqualTo(60);
    assertThat(least(street.van(PROFILE, "drone"))).isEqualTo(8);
  }

  @Test
  void aRouteWithoutAStartBeginsAtItsFirstStop() {
    assertThat(least(new StreetProblem().van(it -> it.withStart(null)))).isEqualTo(30);
  }

  @Test
  void anUnlimitedFleetListsOnlyTheVehiclesThatItUses() {
    StreetProblem street =
        loaded(DELIVERY, 2)
            .with(it -> it.asManyAsNeeded(StreetProblem.van("any").with(CAPACITY, Amount.of(2))));
    assertThat(Objective.byDefault(street.problem())).isEqualTo(Objective.MINSUM);
    assertThat(street.solve(Objective.MINSUM).plan().routes())
        .extracting(it -> it.vehicle().id())
        .containsExactly("1", "2");
  }
}
