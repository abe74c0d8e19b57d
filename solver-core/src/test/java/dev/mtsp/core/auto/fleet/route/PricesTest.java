package dev.mtsp.core.auto.fleet.route;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.PRIORITY;
import static dev.mtsp.core.problem.StopRule.RELEASE;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.MAX_DISTANCE;
import static dev.mtsp.core.problem.VehicleRule.MAX_DURATION;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static dev.mtsp.core.problem.VehicleRule.SHIFT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Window;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What passing each limit costs the search, on routes along a {@link StreetProblem}. */
class PricesTest extends StreetRoutes {
  @Test
  void eachLimitOnLengthCostsItsExcess() {
    assertLate(route(new StreetProblem().van(MAX_TRAVEL, 53.0), "a b c").penalty(), 7);
    assertLate(route(new StreetProblem().van(MAX_DURATION, 53.0), "a b c").penalty(), 7);
    assertExcess(
        route(new StreetProblem().van(MAX_DISTANCE, 53.0), "a b c").penalty(),
        7,
        data.sizes().legDistance());
    assertExcess(
        route(new StreetProblem().van(it -> it.withMaxCost(53)), "a b c").penalty(),
        7,
        data.sizes().legCost());
    assertExcess(route(new StreetProblem().van(it -> it.withStops(0, 1)), "a b c").penalty(), 2, 1);
  }

  /** Stop a is 4 late. With the clock turned back to 6, c is reached at 26, and is 3 late. */
  @Test
  void latenessTurnsTheClockBackWhetherTheRouteIsMergedOrWalked() {
    StreetProblem street =
        new StreetProblem().stops("a", WINDOWS, window(0, 6)).stops("c", WINDOWS, window(0, 23));
    assertLate(route(street, "a b c").penalty(), 7);
    assertThat(route(street, "a b c").cost()).isEqualTo(60);

    street.van(BREAKS, List.of(new Break("tea", List.of(), 5)));
    assertLate(route(street, "a b c").penalty(), 7);
    assertThat(route(street, "a b c").cost()).isEqualTo(65);
  }

  /** Leaving at 0 and turned back by 4 at a, the van reaches c at 26 and waits until 40. */
  @Test
  void aLateRoutePaysForItsWaitingToo() {
    StreetProblem street =
        new StreetProblem().stops("a", WINDOWS, window(0, 6)).stops("c", WINDOWS, window(40, 50));
    assertThat(route(street, "a b c").cost()).isEqualTo(74);
    assertThat(
            route(
                    street.stops("b", WINDOWS, List.of(new Window(0, 20), new Window(90, 99))),
                    "a b c")
                .cost())
        .isEqualTo(74);
  }

  @Test
  void aBreakThatIsMissedOrNeverLightEnoughCountsAsLate() {
    assertLate(
        route(breaking(new Break("tea", window(0, 6), 5)).van(SHIFT, new Window(10, 999)), "a b c")
            .penalty(),
        4);
    StreetProblem heavy =
        breaking(new Break("tea", List.of(), 5, Amount.of(1)))
            .stops("a", PICKUP, Amount.of(2))
            .stops("a", DELIVERY, Amount.of(2));
    assertLate(route(heavy, "a b c").penalty(), 1 + 5);
  }

  /** Leaving at 0 takes 150 with its waiting, and leaving at 190 takes 80. */
  @Test
  void aRouteLeavesLaterWhereOnlyThatKeepsALimit() {
    StreetProblem street =
        new StreetProblem()
            .service("c", 20)
            .stops("a", WINDOWS, List.of(new Window(10, 10), new Window(200, 200)))
            .stops("c", WINDOWS, window(100, 300));
    assertThat(route(street.van(MAX_DURATION, 150.0), "a b c").energy()).isEqualTo(150);
    assertThat(route(street.van(MAX_DURATION, 149.0), "a b c").energy()).isEqualTo(80);
    street.van(MAX_DURATION, 999.0).van(RATES, new Rates(0, 1, 1, 2, 0));
    assertThat(route(street.van(it -> it.withMaxCost(220)), "a b c").energy()).isEqualTo(220);
    assertThat(route(street.van(it -> it.withMaxCost(219)), "a b c").energy()).isEqualTo(80);
  }

  @Test
  void aboveTheLevelACostCountsWithASlopeThatGrows() {
    route(new StreetProblem(), "a");
    prices.balance(50, 4, 1);
    assertThat(List.of(prices.ofCost(40), prices.slopeAt(40))).containsExactly(40.0, 1.0);
    assertThat(List.of(prices.ofCost(53), prices.slopeAt(53))).containsExactly(53.0 + 18, 1.0 + 12);

    // The cost goes from 20 to 60, which counts as 60 + 200.
    SearchRoute route = route(new StreetProblem().van(RATES, new Rates(0, 1, 0, 0, 0)), "a");
    prices.balance(50, 4, 1);
    route.price();
    assertThat(evaluator.ofStop(route, 1, node("c"), 0, Double.POSITIVE_INFINITY)).isEqualTo(240);
  }

  @Test
  void leavingOutARequiredStopIsDearerThanAPriorityAndThatThanAPenalty() {
    route(
        new StreetProblem()
            .stops("a", PENALTY, OptionalDouble.of(7))
            .stops("b", PRIORITY, OptionalInt.of(100)),
        "a");
    prices.setEagerness(3);
    prices.balance(50, 0, 2);
    assertThat(prices.ofLeavingOut(node("a"))).isEqualTo(7 * 3 * 2);
    assertThat(prices.ofLeavingOut(node("b")))
        .isBetween(100 * 60.0, prices.ofLeavingOut(node("c")) / 2);
  }

  /**
   * The van is back at 20, leaves again at 50 and reaches c at 80. A second window makes it walk.
   */
  @Test
  void aReloadEndsWhenTheGoodsOfItsTripAreReleased() {
    for (List<Window> windows :
        List.of(window(10, 10), List.of(new Window(1, 1), new Window(10, 10)))) {
      StreetProblem street =
          new StreetProblem()
              .van(RELOAD_AT, List.of("hub"))
              .service("hub", 4)
              .stops("a", WINDOWS, windows)
              .stops("c", RELEASE, 50.0);
      assertThat(route(street, "a hub b c").energy()).isEqualTo(110);
      assertLate(route(street.stops("c", WINDOWS, window(0, 79)), "a hub b c").penalty(), 1);
    }
  }

  /** The break from 4 to 7 is on the way to a, which is 10 from the hub. The route ends at 130. */
  @ParameterizedTest
  @CsvSource({"13, 130", "15, 128"})
  void aVanDrivesUntilItsBreakAndLeavesAsLateAsThatAllows(double closes, double duration) {
    StreetProblem street =
        breaking(new Break("tea", window(4, 4), 3))
            .stops("a", WINDOWS, window(0, closes))
            .stops("c", WINDOWS, window(100, 300));
    assertThat(route(street, "a b c").energy()).isEqualTo(duration);
  }

  @Test
  void eachLimitHasItsOwnWeightAndAtFirstNoneIsWorthPassing() {
    SearchRoute late = route(new StreetProblem().stops("a", WINDOWS, window(0, 6)), "a");
    assertThat(Stream.of(Limit.values()).filter(late::breaks)).containsExactly(Limit.TIME);
    assertThat(new Prices(data).weight(Limit.LOAD)).isGreaterThan(1e6 * late.cost());
  }
}
