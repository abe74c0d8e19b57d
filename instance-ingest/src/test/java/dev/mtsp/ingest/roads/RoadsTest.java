package dev.mtsp.ingest.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.JobOptions;
import dev.mtsp.formats.ProblemFile;
import dev.mtsp.formats.ProblemReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadsTest {
  private final List<String> warnings = new ArrayList<>();
  private OsrmStandIn osrm;
  private Duration timeout = Duration.ofMinutes(1);

  @BeforeEach
  void start() throws IOException {
    osrm = new OsrmStandIn();
  }

  @AfterEach
  void stop() {
    osrm.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 60})
  void tilesWithinTheServersLimitMakeTheWholeMatrix(int maxTableSize) {
    osrm.mostCells = maxTableSize * maxTableSize;

    CostMatrix matrix =
        costs(IntStream.range(0, 101).mapToObj(lon -> at("" + lon, 1, lon)).toList());

    assertThat(matrix.unit()).isEqualTo(Unit.SECONDS);
    for (int west = 0; west < 101; west++) {
      for (int east = west; east < 101; east++) {
        assertThat(matrix.get(west, east)).isEqualTo(100.0 * (east - west));
        assertThat(matrix.get(east, west)).isEqualTo(200.0 * (east - west));
      }
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void aNullCellMeansNoWay() {
    assertThat(costsToLatitude(50).get(0, 1)).isEqualTo(CostMatrix.NO_WAY);
  }

  @Test
  void aStopFarFromARoadGetsAWarning() {
    costsToLatitude(51);

    assertThat(warnings).containsExactly("location 'farm' is 400 m from the nearest road");
  }

  @ParameterizedTest
  @ValueSource(ints = {52, 53})
  void aStopOffTheMapIsRefusedByName(int lat) {
    assertThatThrownBy(() -> costsToLatitude(lat))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("location 'farm' is");
  }

  @Test
  void aBusyServerIsAskedAgain() {
    osrm.failures = 2;

    assertThat(costsToLatitude(1).get(0, 1)).isEqualTo(100);
  }

  @Test
  void aFailingServerIsAskedThreeTimes() {
    osrm.failures = 99;

    assertThatThrownBy(() -> costsToLatitude(1))
        .isInstanceOf(RoadsException.class)
        .hasMessageContaining("503");
    assertThat(osrm.requests).hasValue(3);
  }

  @Test
  void aSilentServerIsGivenUpOn() {
    osrm.silent = true;
    timeout = Duration.ofMillis(50);

    assertThatThrownBy(() -> costsToLatitude(1)).hasMessageContaining("took too long");
  }

  @Test
  void aVroomRequestGetsItsTimesDistancesAndLinesFromTheRoads() throws IOException {
    ProblemFile file = vroomCall(1);
    Plan plan = PlanChecker.check(file.problem(), List.of(List.of("7")));

    JsonNode route = new ObjectMapper().readTree(file.vroom().answer(plan)).at("/routes/0");

    assertThat(route.get("duration").asInt()).isEqualTo(300);
    assertThat(route.get("distance").asInt()).isEqualTo(2000);
    assertThat(route.get("geometry").asText())
        .isEqualTo("10.000000,1.000000;11.000000,1.000000;10.000000,1.000000");
  }

  @Test
  void inAVroomRequestAPlaceOffTheMapIsARoutingError() {
    assertThatThrownBy(() -> vroomCall(53))
        .isInstanceOf(RoadsException.class)
        .hasMessageContaining("'7' is near no road");
  }

  private ProblemFile vroomCall(int lat) throws IOException {
    String request =
"""
{"vehicles": [{"id": 1, "start": [10, 1], "end": [10, 1]}],
 "jobs": [{"id": 7, "location": [11, %d], "service": 5}], "options": {"g": true}}
"""
            .formatted(lat);
    return ProblemReader.readVroomCall(
        new ByteArrayInputStream(request.getBytes(UTF_8)),
        JobOptions.parse(Map.of()),
        new Roads(osrm.address()).asMap());
  }

  private CostMatrix costsToLatitude(int lat) {
    return costs(List.of(at("hub", 1, 10), at("farm", lat, 11)));
  }

  private CostMatrix costs(List<Location> locations) {
    return new Roads(new OsrmClient(osrm.address(), timeout, Duration.ZERO))
        .costs(locations, warnings::add);
  }

  private static Location at(String id, double lat, double lon) {
    return new Location(id, new Position.LatLon(lat, lon));
  }
}
