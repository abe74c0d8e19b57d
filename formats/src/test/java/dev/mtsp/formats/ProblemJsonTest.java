package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.CSV;
import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.idOf;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.problem;
import static dev.mtsp.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemJsonTest {
  static final String FLEET =
      json(
          """
          {"vehicles": [
             {"id": "round", "start": "north", "locked": ["b", 7]},
             {"id": "across", "start": "north", "end": "south", "minStops": 0, "maxStops": 4},
             {"id": "open", "start": "south", "end": null, "maxCost": 900.5}],
           "locations": [
             {"id": "north", "lat": 1, "lon": 0}, {"id": "south", "lat": 0, "lon": 0},
             {"id": 7, "lat": 0.5, "lon": 0.1, "service": 300, "address": "Mill Lane 7"},
             {"id": "b", "lat": 0.5, "lon": "0.1"}, {"id": "c", "lat": 0.01, "lon": 0}],
           "speedKmh": 60, "name": "monday"}
          """);

  @Test
  void aFleetKeepsItsDepotsLimitsAndLockedStops() {
    ProblemFile file = read(FLEET, "");
    assertThat(file.name()).isEqualTo("monday");
    assertThat(file.problem().vehicles())
        .containsExactly(
            Vehicle.at("round", "north").withLocked(List.of("b", "7")),
            Vehicle.at("across", "north").withEnd("south").withStops(0, 4),
            Vehicle.at("open", "south").withEnd(null).withMaxCost(900.5));
    assertThat(file.problem().locations().get(2).service()).isEqualTo(300);
  }

  @Test
  void aDegreeOfLatitudeAtAKilometreAMinuteTakes111Minutes() {
    Problem problem = problem(FLEET, "");
    assertThat(problem.unit()).isEqualTo(Unit.SECONDS);
    assertThat(problem.travel(0, 1) / 60).isCloseTo(111.195, within(1e-3));
  }

  @Test
  void locationsAloneAreTheirCsvTwin() {
    String array =
        json(
            "[{'id': 'hub', 'lat': 48.137, 'lon': 11.575}, {'id': '007', 'lat': 48.15, 'lon': 11.56}, {'id': 'Café Süß', 'lat': 48.12, 'lon': 11.6}]");
    assertThat(idOf(array)).isEqualTo(idOf(CSV));
    assertThat(idOf("\uFEFF{\"locations\": " + array + "}")).isEqualTo(idOf(CSV));
  }

  @Test
  void aMatrixMayBeAsymmetricAndHaveNoWay() {
    Problem problem =
        problem(
            json(
                "{'matrix': [[0, 5], [null, 0]], 'unit': 'seconds', 'locations': [{'id': 'a'}, {'id': 'b'}]}"),
            ONE);
    assertThat(problem.travel(0, 1)).isEqualTo(5);
    assertThat(problem.travel(1, 0)).isEqualTo(CostMatrix.NO_WAY);
    assertThat(problem.unit()).isEqualTo(Unit.SECONDS);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(
            changed("'service'", "'timeWindow'"),
            "line 7, locations[2]: field 'timeWindow' is not supported"),
        arguments(
            changed("'maxStops'", "'payload'"),
            "line 3, vehicles[1]: field 'payload' is not supported"),
        arguments(changed("'name'", "'shifts'"), "field 'shifts' is not supported"),
        arguments(changed("'id': 'c'", "'id': 'b'"), "line 8, locations[4]: duplicate id 'b'"),
        arguments(changed("'lat': 1, ", ""), "locations[0]: 'lat' is missing"),
        arguments(
            changed("'lat': 1,", "'lat': 1, 'lat': 2,"),
            "line 6: not valid JSON: Duplicate field 'lat'"),
        arguments(
            changed("'maxStops': 4", "'maxStops': 4.5"), "maxStops '4.5' is not a whole number"),
        arguments(
            changed("'end': 'south'", "'end': 'east'"),
            "vehicle 'across': end 'east' is not a location"),
        arguments(changed("'speedKmh': 60,", ""), "give speedKmh"),
        arguments(changed("'speedKmh': 60", "'matrix': [[0, 1], [1]]"), "matrix is not square"),
        arguments(
            changed("'speedKmh': 60", "'matrix': [[0]]"), "1 rows, but there are 5 locations"),
        arguments(FLEET.substring(0, 300), "is the file truncated?"),
        arguments(changed("'c'", "'\\ud83d'"), "has half of a character"),
        arguments(FLEET + FLEET, "more follows the end"),
        arguments("{}", "no 'locations'"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamed(String text, String message) {
    assertRefused(text, "").hasMessageContaining(message);
  }

  private static String changed(String from, String to) {
    return FLEET.replace(json(from), json(to));
  }
}
