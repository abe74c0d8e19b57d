package dev.mtsp.core.auto.fleet.route;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the evaluator foresees of a change, worked by hand. */
class LeastRisesTest extends StreetRoutes {
  @Test
  void joiningRoutesOrAddingATripCostsAtLeastTheLatenessThatFollows() {
    StreetProblem street =
        new StreetProblem()
            .service("b", 5)
            .stops("c", WINDOWS, window(0, 32))
            .van(RELOAD_AT, List.of("hub"));
    SearchRoute head = route(street, "a b");
    assertLate(evaluator.leastPenaltyOfJoining(head, 2, route("c"), 1), 3);
    assertLate(evaluator.leastPenaltyOfJoining(head, 1, route("c"), 1), 0);
    // From a at 10 to b, back to the hub at 45, and out to c at 75.
    assertLate(evaluator.leastPenaltyOfDetour(route("a c"), 1, node("b"), node("hub")), 43);
  }

  @Test
  void carryingAShipmentCostsAtLeastTheLatenessSoFar() {
    StreetProblem street =
        new StreetProblem()
            .service("a", 5)
            .stops("b", WINDOWS, window(0, 22))
            .with(it -> it.shipments(List.of(new Shipment("s", "a", "c", Amount.NONE))));
    SearchRoute route = route(street, "b");
    evaluator.pickUp(route, 0, node("a"));
    assertLate(evaluator.leastPenaltyOfCarrying(route), 0);
    evaluator.carry(route, 0, 1, node("a"));
    assertLate(evaluator.leastPenaltyOfCarrying(route), 3);
  }

  /**
   * On the route a c, stop b is 20 out of the way on the first leg, and on the way on the others.
   */
  @ParameterizedTest
  @CsvSource({"3, 0", "1, 2"})
  void aDetourCostsItsTimeAndMetresAndDearLegsAreSkipped(double perTime, double perMetre) {
    SearchRoute route =
        route(new StreetProblem().van(RATES, new Rates(0, perTime, 0, 0, perMetre)), "a c");
    assertThat(evaluator.ofDetour(route, 0, node("b"))).isEqualTo(60);
    assertThat(evaluator.firstLegUnder(61, route, node("b"), 0, 2)).isZero();
    assertThat(evaluator.firstLegUnder(59, route, node("b"), 0, 1)).isOne();
    assertThat(evaluator.firstLegUnder(-1, route, node("b"), 0, 2)).isEqualTo(3);
  }

  @Test
  void aShipmentAddsTheOverloadOfItsWorstLeg() {
    StreetProblem street =
        new StreetProblem()
            .van(CAPACITY, Amount.of(3))
            .stops("b", PICKUP, Amount.of(2))
            .with(it -> it.shipments(List.of(new Shipment("s", "a", "c", Amount.of(2)))));
    SearchRoute route = route(street, "b");
    double overload = WEIGHT * data.demands().weight(0);
    evaluator.pickUp(route, 0, node("a"));
    evaluator.carry(route, 0, 1, node("a"));
    assertThat(evaluator.leastPenaltyOfCarrying(route)).isCloseTo(overload, within(1e-6));
    assertThat(evaluator.ofShipment(route, 0, 1, node("a"), Double.POSITIVE_INFINITY))
        .isCloseTo(20 + overload, within(1e-6));
  }

  @Test
  void aStopThatWasJustInsertedTakesRoomFromTheNext() {
    for (StopRule<Amount> rule : List.of(DELIVERY, PICKUP)) {
      SearchRoute route =
          route(
              new StreetProblem().van(CAPACITY, Amount.of(2)).stops("abc", rule, Amount.of(1)),
              "a");
      route.insert(1, node("b"), evaluator.totalsWith(route, 1, node("b")));
      assertThat(evaluator.totalsWith(route, 2, node("c")).overload)
          .isCloseTo(data.demands().weight(0), within(1e-6));
    }
  }
}
