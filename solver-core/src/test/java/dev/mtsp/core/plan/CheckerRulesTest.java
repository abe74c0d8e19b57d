package dev.mtsp.core.plan;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.RELEASE;
import static dev.mtsp.core.problem.StopRule.SETUP;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.MAX_DISTANCE;
import static dev.mtsp.core.problem.VehicleRule.MAX_DURATION;
import static dev.mtsp.core.problem.VehicleRule.MAX_RELOADS;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static dev.mtsp.core.problem.VehicleRule.SHIFT;
import static dev.mtsp.core.problem.VehicleRule.SPEED_FACTOR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.Window;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The checker on given routes, so that no search can steer round a rule that it overlooks. */
class CheckerRulesTest {
  private static void assertRefused(StreetProblem street, String route, String cause) {
    assertThatThrownBy(() -> street.check(route))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageEndingWith(cause);
  }

  private static StreetProblem reloading() {
    return new StreetProblem().van(RELOAD_AT, List.of("hub"));
  }

  private static List<Visit> visitsOf(StreetProblem street, String route) {
    return street.check(route).timetables().get(0).visits();
  }

  @Test
  void eachLimitOfARouteIsNamedWithItsFigure() {
    StreetProblem street = new StreetProblem().service("a", 5).van(SPEED_FACTOR, 2.0);
    assertRefused(street.van(it -> it.withMaxCost(34)), "a b c", "cost 35 is more than maxCost 34");
    assertRefused(
        street.van(MAX_DURATION, 33.0), "a b c", "duration 35 is more than maxDuration 33");
    assertRefused(
        street.van(MAX_DISTANCE, 59.0), "a b c", "distance 60 is more than maxDistance 59");
    assertRefused(street.van(MAX_TRAVEL, 29.0), "a b c", "travel 30 is more than maxTravel 29");
  }

  @Test
  void reloadsAndStopsAreCountedApart() {
    StreetProblem street = reloading().van(MAX_RELOADS, 1).van(it -> it.withStops(3, 3));
    assertThat(street.check("a hub b c").routes().get(0).stops()).hasSize(3);
    assertRefused(street, "a hub b hub c", "2 reloads are more than maxReloads 1");
    assertRefused(
        street.van(it -> it.withStops(0, 2)), "a hub b c", "3 stops are more than maxStops 2");
    assertRefused(
        street.van(it -> it.withStops(4, 4)), "a hub b c", "3 stops are fewer than minStops 4");
    assertRefused(reloading(), "hub", "it reloads, but has no stop");
  }

  @Test
  void aLocationNumberMustBeInTheProblem() {
    for (int number : new int[] {-1, 4}) {
      assertThatThrownBy(
              () ->
                  PlanChecker.check(new StreetProblem().problem(), new int[][] {{1, 2, 3, number}}))
          .hasMessageEndingWith("location number " + number + " is not in the problem");
    }
  }

  @Test
  void aMissedShiftOrBreakIsNamed() {
    assertRefused(
        new StreetProblem().van(SHIFT, new Window(5, 64)),
        "a b c",
        "the shift ends at 64, and the route cannot end before 65");
    Break tea = new Break("tea", window(20, 20), 5);
    assertRefused(
        new StreetProblem().van(BREAKS, List.of(tea, new Break("lunch", window(0, 24), 5))),
        "a b c",
        "break 'lunch' fits nowhere within its windows, the stops' windows and the shift");
    assertRefused(
        new StreetProblem()
            .stops("c", DELIVERY, Amount.of(2))
            .van(BREAKS, List.of(new Break("tea", window(20, 20), 5, Amount.of(1)))),
        "a b c",
        "its maxLoad, the stops' windows and the shift");
  }

  @Test
  void aShipmentTakesRoomOnlyWhileItIsOnBoard() {
    StreetProblem street =
        new StreetProblem()
            .stops("b", PICKUP, Amount.of(1, 0))
            .with(it -> it.shipments(List.of(new Shipment("s", "a", "c", Amount.of(2, 5)))));
    assertThat(visitsOf(street, "a b c"))
        .map(it -> it.load().toString())
        .containsExactly("[0, 0]", "[2, 5]", "[3, 5]", "[1, 0]", "[1, 0]");
    assertRefused(
        street.van(CAPACITY, Amount.of(3, 4)),
        "a b c",
        "on leaving 'a' is [2, 5], more than its capacity [3, 4]");
  }

  /** At twice the speed the leg to a takes 5, and the break at 2 cuts it into 4 and 6 metres. */
  @Test
  void aBreakOnTheWaySplitsTheLegsMetresAndEachVisitHasTheCostSoFar() {
    double[] ones = {1, 1, 1, 1};
    StreetProblem street =
        new StreetProblem()
            .stops("a", WINDOWS, window(0, 8))
            .stops("a", SETUP, 1.0)
            .stops("b", WINDOWS, window(20, 20))
            .van(SPEED_FACTOR, 2.0)
            .van(RATES, new Rates(100, 2, 3, 5, 7))
            .van(BREAKS, List.of(new Break("tea", window(2, 2), 3)))
            .with(it -> it.legCosts(CostMatrix.of(ones, ones, ones, ones)));
    List<Visit> visits = visitsOf(street, "a b c");

    assertThat(visits).map(Visit::distance).containsExactly(0.0, 4.0, 6.0, 10.0, 10.0, 30.0);
    // The break adds 4 + 9 + 28, a 6 + 3 + 42 + 1, b 10 + 30 + 70 + 1, c 81 and the end 241.
    assertThat(visits).map(Visit::cost).containsExactly(100.0, 141.0, 193.0, 304.0, 385.0, 626.0);
    assertThat(street.check("a b c").timetables().get(0).distance()).hasValue(60);
  }

  /** Leaving at 0 costs 60 and 70 of waiting; leaving at 190 costs 60. */
  @Test
  void aRouteEndsLaterWhereOnlyThatKeepsItsCost() {
    StreetProblem street =
        new StreetProblem()
            .stops("a", WINDOWS, List.of(new Window(10, 10), new Window(200, 200)))
            .stops("c", WINDOWS, window(100, 300))
            .van(RATES, new Rates(0, 1, 1, 2, 0));
    assertThat(street.van(it -> it.withMaxCost(200)).check("a b c").total()).isEqualTo(200);
    assertThat(street.van(it -> it.withMaxCost(199)).check("a b c").total()).isEqualTo(60);
  }

  @Test
  void aReloadEndsWhenTheGoodsOfItsTripAreReleased() {
    StreetProblem street =
        reloading().service("hub", 4).stops("a", WINDOWS, window(10, 10)).stops("c", RELEASE, 50.0);
    assertThat(visitsOf(street, "a hub b c"))
        .map(Visit::departure)
        .containsExactly(0.0, 10.0, 50.0, 70.0, 80.0, 110.0);
  }

  @Test
  void anUnlimitedFleetsIdleVehiclesAreNotListedButAFixedFleetsAre() {
    Plan unlimited =
        new StreetProblem()
            .with(it -> it.asManyAsNeeded(StreetProblem.van("any")))
            .check("", "a b c", "");
    assertThat(unlimited.routeIndexes()).isDeepEqualTo(new int[][] {{}, {1, 2, 3}});
    assertThat(unlimited.routes()).hasSize(1);
    assertThat(new StreetProblem().another().check("a b c", "").timetables())
        .map(it -> it.distance().getAsDouble())
        .containsExactly(60.0, 0.0);
    assertThat(reloading().check("a hub b c").stopIndexes()).isDeepEqualTo(new int[][] {{1, 2, 3}});
  }

  /**
   * Added up one by one, each quarter would be lost beside 3e15, where doubles are a half apart.
   */
  @Test
  void shortLegsAreNotLostBesideLongOnes() {
    assertThat(Itinerary.sum(new double[] {0.25, 3e15, 0.25, 0.25, 0.25})).isEqualTo(3e15 + 1);
  }

  /** The service is 20, so leaving at 0 takes 150 with its waiting, and leaving at 190 takes 80. */
  @Test
  void serviceCountsInTheDurationAndCostThatMakeARouteLeaveLater() {
    StreetProblem street =
        new StreetProblem()
            .service("c", 20)
            .stops("a", WINDOWS, List.of(new Window(10, 10), new Window(200, 200)))
            .stops("c", WINDOWS, window(100, 300));
    assertThat(street.van(it -> it.withMaxCost(150)).check("a b c").total()).isEqualTo(150);
    assertThat(street.van(it -> it.withMaxCost(149)).check("a b c").total()).isEqualTo(80);
    assertRefused(
        street.van(MAX_DURATION, 79.0), "a b c", "duration 80 is more than maxDuration 79");
    assertRefused(
        street.stops("a", WINDOWS, window(10, 10)).van(MAX_DURATION, 149.0),
        "a b c",
        "duration 150 is more than maxDuration 149");
  }
}
