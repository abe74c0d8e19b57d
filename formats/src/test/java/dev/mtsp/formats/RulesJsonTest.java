package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.options;
import static dev.mtsp.formats.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesJsonTest {
  static final String EVERYTHING =
      json(
          """
          {'locations': [{'id': 'hub', 'service': '10m'},
            {'id': 'a', 'delivery': [4, 1], 'pickup': [2, 0], 'windows': [['08:30', '09:00']],
             'skills': ['cold'], 'release': '07:00', 'priority': 5, 'penalty': 70, 'setup': '2m',
             'serviceByType': {'bike': 30}, 'setupByType': {'bike': '1m'}, 'site': 'mall'},
            {'id': 'p'}, {'id': 'd'}],
           'shipments': [{'id': 's', 'pickup': 'p', 'delivery': 'd', 'amount': [1, 1], 'priority': 9}],
           'vehicles': [{'id': 'van', 'start': 'hub', 'count': 2, 'capacity': [10, 2], 'skills': ['cold'],
             'shift': ['08:00', '17:00'], 'maxDuration': '8h', 'maxTravel': 9000, 'maxDistance': 500,
             'breaks': [{'id': 'lunch', 'windows': [['12:00', '13:30']], 'duration': '30m', 'maxLoad': [5, 1]}],
             'reloadAt': ['hub'], 'maxReloads': 1, 'rates': {'fixed': 100, 'waiting': 0},
             'profile': 'bike', 'speedFactor': 2, 'type': 'bike'},
            {'id': 'walker', 'start': null}],
           'matrix': [[0, 1, 1, 1], [1, 0, 1, 1], [1, 1, 0, 1], [1, 1, 1, 0]],
           'distances': [[0, 2, 2, 2], [2, 0, 2, 2], [2, 2, 0, 2], [2, 2, 2, 0]],
           'costs': [[0, 3, 3, 3], [3, 0, 3, 3], [3, 3, 0, 3], [3, 3, 3, 0]],
           'profiles': {'bike': {'matrix': [[0, 4, 4, 4], [4, 0, 4, 4], [4, 4, 0, 4], [4, 4, 4, 0]]}}}
          """);

  /** 2026-03-02T00:00Z is 56 years, with 14 leap days, and 60 days after 1970 began. */
  private static final double MARCH_2 = (56 * 365 + 14 + 60) * 86400.0;

  @Test
  void everyRuleOfTheModelHasAField() {
    Problem problem = problem(EVERYTHING, "");
    assertThat(problem.locations().get(1).rules().given()).hasSameElementsAs(StopRule.all());
    assertThat(problem.vehicles().get(0).rules().given()).hasSameElementsAs(VehicleRule.all());
  }

  @Test
  void timesAndDurationsAreSeconds() {
    Problem problem = problem(EVERYTHING, "");
    Location stop = problem.locations().get(1);
    Vehicle van = problem.vehicles().get(0);
    assertThat(problem.timeFormat()).isEqualTo(TimeFormat.CLOCK);
    assertThat(problem.locations().get(0).service()).isEqualTo(600);
    assertThat(stop.get(StopRule.WINDOWS)).containsExactly(new Window(30600, 32400));
    assertThat(stop.get(StopRule.SETUP_BY_TYPE)).isEqualTo(Map.of("bike", 60.0));
    assertThat(van.get(VehicleRule.MAX_DURATION)).isEqualTo(28800);
    assertThat(van.get(VehicleRule.RATES)).isEqualTo(new Rates(100, 1, 1, 0, 0));
    assertThat(van.get(VehicleRule.BREAKS))
        .containsExactly(
            new Break("lunch", List.of(new Window(43200, 48600)), 1800, Amount.of(5, 1)));
  }

  @Test
  void aCountNumbersItsVehiclesAndOnlyThoseWithRulesIdleByDefault() {
    List<Vehicle> fleet = problem(EVERYTHING, "").vehicles();
    assertThat(fleet).extracting(Vehicle::id).containsExactly("van-1", "van-2", "walker");
    assertThat(fleet).extracting(Vehicle::minStops).containsExactly(0, 0, 1);
    assertThat(fleet).extracting(Vehicle::start).containsExactly("hub", "hub", null);
    assertThat(fleet).extracting(Vehicle::end).containsExactly("hub", "hub", null);
  }

  @Test
  void shipmentsAndEachMatrixKeepTheirPlace() {
    Problem problem = problem(EVERYTHING, "");
    assertThat(problem.shipments())
        .containsExactly(
            new Shipment(
                "s",
                "p",
                "d",
                Amount.of(1, 1),
                List.of(),
                OptionalInt.of(9),
                OptionalDouble.empty()));
    assertThat(problem.travel(0, 1)).isEqualTo(1);
    assertThat(problem.distances()).extracting(table -> table.get(0, 1)).isEqualTo(2.0);
    assertThat(problem.legCosts()).extracting(table -> table.get(0, 1)).isEqualTo(3.0);
    assertThat(problem.profiles()).containsOnlyKeys("bike");
  }

  @Test
  void howATimeIsWrittenIsNoPartOfTheId() {
    assertThat(withWindows("['8:30 am', '1 PM']").id())
        .isEqualTo(withWindows("[30600, 46800]").id());
  }

  @Test
  void aClockTimeFallsOnTheOneDayOfTheDateTimes() {
    Problem problem =
        withWindows("['2026-03-02T08:00+01:00', '2026-03-02 09:00+01:00'], ['10:00', null]");
    assertThat(problem.timeFormat()).isEqualTo(TimeFormat.dateTime(ZoneOffset.ofHours(1)));
    assertThat(problem.locations().get(1).get(StopRule.WINDOWS))
        .containsExactly(
            new Window(MARCH_2 + 7 * 3600, MARCH_2 + 8 * 3600),
            new Window(MARCH_2 + 9 * 3600, Double.POSITIVE_INFINITY));
  }

  @Test
  void timesThatCannotBeSetSideBySideAreRefused() {
    assertThatThrownBy(
            () -> withWindows("['2026-03-02T08:00', '2026-03-03T09:00'], ['10:00', '11:00']"))
        .hasMessageContaining("the time '10:00' has no date, and there are several days");
    assertThatThrownBy(() -> withWindows("['2026-03-02T08:00Z', '2026-03-02T09:00']"))
        .hasMessageContaining("only one has an offset");
  }

  @Test
  void geoJsonPropertiesAndMembersGiveTheSameProblem() {
    String fleet =
        "'speedKmh': 30, 'vehicles': [{'id': 'v', 'start': 'hub', 'capacity': [9, 9], 'skills': ['x', 'y']}]";
    String rules =
        "'id': 'a', 'delivery': [1, 2], 'windows': [['08:00', '09:00'], [36000, null]], 'skills': ['x', 'y'],"
            + " 'penalty': 5, 'serviceByType': {'t': 3}";
    String point = "{'geometry': {'type': 'Point', 'coordinates': [11, 48]}, 'properties': {%s}}";
    String features = point.formatted("'id': 'hub'") + "," + point.formatted(rules);
    String locations = "{'id': 'hub', 'lat': 48, 'lon': 11}, {'lat': 48, 'lon': 11, " + rules + "}";
    assertThat(problem(json("{'features': [" + features + "], " + fleet + "}"), "").id())
        .isEqualTo(problem(json("{'locations': [" + locations + "], " + fleet + "}"), "").id());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          '09:00'|'08:00'|line 2, locations[1]: windows[0] ends at 08:00, before it starts at 08:30
          '09:00'|'9:60'|locations[1]: windows[0][1] '9:60' is not a time
          [['08:30', '09:00']]|[30600, 32400]|windows must be a list of them
          [4, 1]|[4, -1]|locations[1]: delivery[1] -1 is negative
          [4, 1]|4|location 'a': delivery [4] is of length 1
          'priority': 5|'priority': 101|locations[1]: location 'a': priority: 101 is not between
          'delivery': 'd'|'delivery': 'e'|line 6, shipments[0]: delivery 'e' is not a location
          '8h'|'long'|vehicles[0]: maxDuration 'long' is not a number, or a time
          'fixed'|'flat'|vehicles[0]: field 'flat' is not supported
          'duration': '30m'|'name': 'x'|breaks[0]: 'duration' is missing
          'service': '10m'|'windows': [[0, 9]]|location 'hub': it is a depot
          'count': 2|'count': 10001|too many vehicles
          'profile': 'bike'|'profile': 'car'|profile 'car' is not among
          {'matrix'|{'durations'|profile 'bike': field 'durations' is not supported
          [2, 2, 2, 0]|[2, 2, 2]|distances is not square
          """)
  void aFaultIsRefusedWithItsPlaceAndCause(String good, String bad, String message) {
    assertRefused(EVERYTHING.replace(json(good), json(bad)), "").hasMessageContaining(message);
  }

  @Test
  void listsHaveLimitsAlsoWhereACountRepeatsThem() {
    assertRefused(EVERYTHING.replace("[4, 1]", "[" + "1,".repeat(100) + "1]"), "")
        .hasMessageContaining("too many measures in delivery: the limit is 100");
    List<String> skills = IntStream.range(0, 300).mapToObj(Integer::toString).toList();
    String fleet =
        json("fleet=[{'id': 'v', 'start': 'hub', 'count': 9000, 'skills': " + skills + "}]");
    assertThatThrownBy(() -> options(fleet)).hasMessageContaining("the limit is 2,000,000");
  }

  private static Problem withWindows(String windows) {
    return problem(
        json(
            "{'locations': [{'id': 'hub'}, {'id': 'a', 'windows': [%s]}], 'matrix': [[0, 1], [1, 0]]}"
                .formatted(windows)),
        ONE);
  }
}
