package dev.mtsp.core.problem;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.problem.StopRule.PENALTY;
import static dev.mtsp.core.problem.StopRule.PRIORITY;
import static dev.mtsp.core.problem.StopRule.SERVICE_BY_TYPE;
import static dev.mtsp.core.problem.StopRule.SETUP;
import static dev.mtsp.core.problem.StopRule.SITE;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.CAPACITY;
import static dev.mtsp.core.problem.VehicleRule.MAX_DISTANCE;
import static dev.mtsp.core.problem.VehicleRule.MAX_RELOADS;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static dev.mtsp.core.problem.VehicleRule.RELOAD_AT;
import static dev.mtsp.core.problem.VehicleRule.SPEED_FACTOR;
import static dev.mtsp.core.problem.VehicleRule.TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.StreetProblem;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The values that each rule takes, at the edge of its range, and the refusal just beyond. */
class RuleValuesTest {
  private static final Location STOP = new Location("a", null);
  private static final Vehicle VAN = Vehicle.at("van", "hub");
  private static final CostMatrix TWOS = matrixOf(2);

  static CostMatrix matrixOf(double cost) {
    double[] row = {cost, cost, cost, cost};
    return CostMatrix.of(row, row, row, row);
  }

  private static void assertRefused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
  }

  private static StreetProblem shipping(Shipment... shipments) {
    return new StreetProblem().with(it -> it.shipments(List.of(shipments)));
  }

  private static Shipment shipment(String id, String pickup, String delivery) {
    return new Shipment(id, pickup, delivery, Amount.of(1));
  }

  @Test
  void aRangeIncludesItsEnds() {
    assertThat(STOP.with(PRIORITY, OptionalInt.of(100)).get(PRIORITY)).hasValue(100);
    assertThat(VAN.with(MAX_RELOADS, 0).get(MAX_RELOADS)).isZero();
    assertThat(VAN.with(SPEED_FACTOR, 1e-3).get(SPEED_FACTOR)).isEqualTo(1e-3);
    assertThat(VAN.with(SPEED_FACTOR, 1e3).get(SPEED_FACTOR)).isEqualTo(1e3);
    assertThat(VAN.withStops(1, 1).withLocked(List.of("a")).locked()).containsExactly("a");
    assertThat(VAN.withMaxCost(0).affords(0)).isTrue();
  }

  @Test
  void aValueBeyondItsRangeIsRefusedWithItsRule() {
    assertRefused(() -> STOP.with(PRIORITY, OptionalInt.of(-1)), "priority: -1");
    assertRefused(() -> STOP.with(PENALTY, OptionalDouble.of(-1)), "penalty: -1");
    assertRefused(() -> STOP.with(SERVICE_BY_TYPE, Map.of("slow", -1.0)), "slow: -1");
    assertRefused(() -> STOP.with(StopRule.SKILLS, List.of(" ")), "a name is empty");
    assertRefused(() -> VAN.with(MAX_RELOADS, -1), "maxReloads: -1");
    assertRefused(() -> VAN.with(SPEED_FACTOR, 1001.0), "speedFactor: 1001");
    assertRefused(() -> VAN.withStops(2, 1), "maxStops 1 is below minStops 2");
    Break tea = new Break("tea", List.of(), 1);
    assertRefused(() -> VAN.with(BREAKS, List.of(tea, tea)), "two breaks have the id 'tea'");
  }

  @Test
  void aCostLimitForgivesRoundingAndNoMore() {
    assertThat(VAN.withMaxCost(0.3).affords(0.1 + 0.2)).isTrue();
    assertThat(VAN.withMaxCost(0.3).affords(0.3001)).isFalse();
  }

  @Test
  void windowsThatTouchOrOverlapAreOne() {
    List<Window> given =
        List.of(new Window(9, 12), new Window(0, 5), new Window(5, 7), new Window(10, 11));
    assertThat(STOP.with(WINDOWS, given).get(WINDOWS))
        .containsExactly(new Window(0, 7), new Window(9, 12));
  }

  @Test
  void amountsAndRulesAreEqualByTheirValues() {
    assertThat(Amount.of(1, 2))
        .isEqualTo(Amount.of(1, 2))
        .hasSameHashCodeAs(Amount.of(1, 2))
        .isNotEqualTo(Amount.of(1, 3));
    assertThat(VAN.with(CAPACITY, Amount.of(1)))
        .isEqualTo(VAN.with(CAPACITY, Amount.of(1)))
        .isNotEqualTo(VAN.with(CAPACITY, Amount.of(2)));
    assertThat(VAN.with(TYPE, "slow").with(TYPE, "")).isEqualTo(VAN);
  }

  @Test
  void aStopAndAVehicleCannotHaveEachOthersRules() {
    assertRefused(
        () -> new Location("a", null, 0, VAN.with(TYPE, "slow").rules()), "the rules of a vehicle");
    assertRefused(
        () -> new Vehicle("van", null, null, 0, 1, 1, List.of(), STOP.with(SETUP, 1.0).rules()),
        "the rules of a stop");
  }

  @Test
  void aShipmentNeedsItsOwnIdAndTwoStopsOfItsOwn() {
    assertRefused(() -> shipping(shipment("s", "hub", "a")).problem(), "pickup 'hub' is a depot");
    assertRefused(
        () -> shipping(shipment("s", "a", "b"), shipment("t", "c", "b")).problem(),
        "delivery 'b' belongs to shipment 's' too");
    assertRefused(
        () -> shipping(shipment("s", "a", "b"), shipment("s", "c", "b")).problem(),
        "two shipments have the id 's'");
  }

  @Test
  void everyAmountHasTheSameMeasures() {
    Amount pair = Amount.of(1, 2);
    assertRefused(
        () -> shipping(shipment("s", "a", "b")).van(CAPACITY, pair).problem(),
        "shipment 's': amount [1]");
    assertRefused(
        () ->
            new StreetProblem()
                .van(CAPACITY, pair)
                .van(BREAKS, List.of(new Break("tea", List.of(), 1, Amount.of(1))))
                .problem(),
        "maxLoad of break 'tea' [1]");
  }

  @Test
  void aDepotMayHaveASiteButForWindowsItsVehiclesNeedAShift() {
    StreetProblem street = new StreetProblem().van(RELOAD_AT, List.of("a"));
    assertThat(street.stops("a", SITE, "yard").problem().stopCount()).isEqualTo(2);
    assertRefused(
        () -> street.stops("a", WINDOWS, window(1, 2)).problem(), "give its vehicles a shift");
  }

  @Test
  void rulesOfDistanceNeedDistancesAndRulesOfTimeNeedTimes() {
    List<Location> places = new StreetProblem().problem().locations();
    assertRefused(
        () -> new Problem(places, List.of(VAN.with(MAX_DISTANCE, 9.0)), TWOS),
        "maxDistance needs distances");
    assertRefused(
        () -> new Problem(places, List.of(VAN.with(RATES, new Rates(0, 0, 0, 0, 1))), TWOS),
        "a rate for distance needs distances");
    assertThat(new Problem(places, List.of(VAN), TWOS).travelOf(0).hasDistances()).isFalse();

    List<Location> globe =
        List.of(
            new Location("hub", new Position.LatLon(0, 0)),
            new Location("a", new Position.LatLon(0, 1)));
    assertRefused(
        () -> new Problem(globe, List.of(VAN.with(MAX_TRAVEL, 9.0)), Metric.GREAT_CIRCLE),
        "maxTravel needs travel times");
    // A degree of the equator is 111,195 m, whatever the speed.
    assertThat(new Problem(globe, List.of(VAN), new Speed(36)).travelOf(0).distance(0, 1))
        .isCloseTo(111_195, within(1.0));
  }

  @Test
  void everyTableMustHaveARowForEachLocation() {
    CostMatrix small = CostMatrix.of(new double[] {0});
    assertRefused(
        () -> new Problem(new StreetProblem().problem().locations(), List.of(VAN), small),
        "the matrix has 1 rows");
    assertRefused(
        () -> new StreetProblem().with(it -> it.distances(small)).problem(),
        "matrix of distances has 1 rows");
    assertRefused(
        () -> new StreetProblem().with(it -> it.legCosts(small)).problem(),
        "matrix of costs has 1 rows");
    assertRefused(
        () ->
            new StreetProblem()
                .with(it -> it.profiles(Map.of("bike", new Profile(small, null, null))))
                .problem(),
        "profile 'bike': the matrix has 1 rows");
  }

  @Test
  void aProblemNamesWhatItUsesBeyondAPureMtsp() {
    Problem problem =
        new StreetProblem()
            .with(
                it ->
                    it.asManyAsNeeded(VAN.withStart(null))
                        .shipments(List.of(shipment("s", "a", "b")))
                        .distances(TWOS)
                        .legCosts(TWOS)
                        .profiles(Map.of("bike", new Profile(TWOS, null, null))))
            .problem();
    assertThat(problem.ruleNames())
        .containsExactlyInAnyOrder(
            "a vehicle without a start",
            "shipments",
            "distances",
            "costs",
            "profiles",
            "an unlimited fleet");
  }

  @Test
  void allowingUnassignedStopsFreesAShipmentAndKeepsAGivenPriority() {
    Problem problem =
        new StreetProblem()
            .stops("c", PRIORITY, OptionalInt.of(7))
            .with(it -> it.shipments(List.of(shipment("s", "a", "b"))).allowUnassigned())
            .problem();
    assertThat(problem.shipments().get(0).priority()).hasValue(0);
    assertThat(problem.locations())
        .map(it -> it.get(PRIORITY).orElse(-1))
        .containsExactly(-1, -1, -1, 7);
  }
}
