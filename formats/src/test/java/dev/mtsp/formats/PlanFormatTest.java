package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.CSV;
import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.problem;
import static dev.mtsp.formats.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.formats.json.JsonCursor;
import dev.mtsp.formats.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class PlanFormatTest {
  private static final String PLANE =
      """
      {"locations": [{"id": "hub", "x": 0, "y": 0, "service": 99}, {"id": "a", "x": 3, "y": 0, "service": 2},
                     {"id": "b", "x": 3, "y": 4}, {"id": "c", "x": -6, "y": 0}],
       "vehicles": [{"id": "1", "start": "hub"}, {"id": "2", "start": "hub", "end": null},
                    {"id": "3", "start": "hub", "minStops": 0}]}
      """;

  private static final String HOSTILE = "=cmd|'/c calc'!A1;@x,\"<script>&\u001b[2J";

  private final Solution plane =
      solution(problem(PLANE, ""), List.of(List.of("a", "b"), List.of("c"), List.of()));

  @Test
  void thePlanJsonHasTheContractsFields() {
    String expected =
        """
        {"problemId": "%s", "objective": "minmax", "value": 14.0, "total": 20.0, "longest": 14.0,
         "lowerBound": 7.0, "gap": 0.5, "unit": null, "algorithm": "auto",
         "penalty": 0.0, "timeFormat": "number",
         "routes": [
          {"vehicle": "1", "start": "hub", "end": "hub", "stops": ["a", "b"], "cost": 14.0,
           "duration": 14.0, "travel": 12.0, "waiting": 0.0, "distance": 12.0, "visits": [
            {"type": "start", "id": "hub", "departure": 0.0, "load": []},
            {"type": "stop", "id": "a", "arrival": 3.0, "start": 3.0, "departure": 5.0, "load": []},
            {"type": "stop", "id": "b", "arrival": 9.0, "start": 9.0, "departure": 9.0, "load": []},
            {"type": "end", "id": "hub", "arrival": 14.0, "load": []}]},
          {"vehicle": "2", "start": "hub", "end": null, "stops": ["c"], "cost": 6.0,
           "duration": 6.0, "travel": 6.0, "waiting": 0.0, "distance": 6.0, "visits": [
            {"type": "start", "id": "hub", "departure": 0.0, "load": []},
            {"type": "stop", "id": "c", "arrival": 6.0, "start": 6.0, "departure": 6.0, "load": []}]},
          {"vehicle": "3", "start": "hub", "end": "hub", "stops": [], "cost": 0.0,
           "duration": 0.0, "travel": 0.0, "waiting": 0.0, "distance": 0.0, "visits": []}],
         "unassigned": []}
        """
            .formatted(plane.plan().problem().id());
    assertThat(PlanFormat.JSON.render(plane)).isEqualToIgnoringWhitespace(expected);
  }

  @Test
  void textShowsEachRouteAndTheFigures() {
    assertThat(PlanFormat.TEXT.render(plane))
        .contains(
            "Vehicle 1: 2 stops, 14.00\n  hub > a > b > hub\n",
            "  hub > c\n",
            "Vehicle 3: idle",
            "Total        20.00",
            "(gap 50.00%)");
  }

  @Test
  void csvHasARowForEachVisitWithItsCumulativeCost() {
    assertThat(PlanFormat.CSV.render(plane))
        .isEqualTo(
            """
            vehicle,sequence,type,id,x,y,travel,service,cumulative_cost
            1,0,start,hub,0,0,0,0,0
            1,1,stop,a,3,0,3,2,5
            1,2,stop,b,3,4,4,0,9
            1,3,end,hub,0,0,5,0,14
            2,0,start,hub,0,0,0,0,0
            2,1,stop,c,-6,0,6,0,6
            3,0,start,hub,0,0,0,0,0
            """);
  }

  @Test
  void aVroomSolutionCountsServiceApartAndLeavesIdleVehiclesOut() throws IOException {
    Solution solution =
        solution(problem(VroomRequestTest.INDEXED, ""), List.of(List.of(), List.of("5", "6", "7")));
    JsonValue vroom = parse(PlanFormat.VROOM.render(solution));
    assertThat(vroom.get("summary").get("duration").text()).isEqualTo("41");
    assertThat(vroom.get("summary").get("service").text()).isEqualTo("60");
    assertThat(vroom.get("routes").items()).hasSize(1);
    List<JsonValue> steps = vroom.get("routes").items().get(0).get("steps").items();
    assertThat(steps)
        .extracting(step -> step.get("type").text())
        .containsExactly("start", "job", "job", "job");
    assertThat(steps)
        .extracting(step -> step.get("arrival").count())
        .containsExactly(0, 21, 81, 101);
    assertThat(steps.get(1).get("id").token().isNumeric()).isTrue();
    assertThat(steps.get(1).get("id").text()).isEqualTo("5");
  }

  @Test
  void geoJsonHasALineARouteAndAPointAVisitWithLongitudeFirst() throws IOException {
    String text =
        PlanFormat.GEOJSON.render(solution(problem(CSV, ONE), List.of(List.of("007", "Café Süß"))));
    assertThat(parse(text).get("features").items())
        .extracting(feature -> feature.get("geometry").get("type").text())
        .containsExactly("LineString", "Point", "Point", "Point", "Point");
    assertThat(text)
        .contains(
            "[[11.575, 48.137], [11.56, 48.15], [11.6, 48.12], [11.575, 48.137]]",
            "\"unit\": \"metres\"");
    assertThatThrownBy(() -> PlanFormat.GEOJSON.render(plane))
        .hasMessageContaining("needs lat and lon");
  }

  @Test
  void aDrawingHasALineForEachRouteWithStopsUnlessThereAreNoCoordinates() throws Exception {
    assertThat(svgOf(plane).getElementsByTagName("polyline").getLength()).isEqualTo(2);
    Document bars = svgOf(solution(problem(",a,b\na,0,1\nb,1,0", ONE), List.of(List.of("b"))));
    assertThat(bars.getElementsByTagName("polyline").getLength()).isZero();
    assertThat(bars.getDocumentElement().getTextContent()).contains("1: 1 stop, 2.00");
  }

  @Test
  void usersTextStaysText() throws Exception {
    Solution hostile = hostile();
    assertThat(PlanFormat.TEXT.render(hostile)).doesNotContain("\u001b").contains("\\u001b[2J");
    assertThat(PlanFormat.CSV.render(hostile))
        .contains("\"'=cmd|'/c calc'!A1;'@x,")
        .doesNotContain("\"=");
    Document drawing = svgOf(hostile);
    assertThat(drawing.getElementsByTagName("script").getLength()).isZero();
    assertThat(drawing.getDocumentElement().getTextContent()).contains("<script>&");
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON", "VROOM"})
  void aWrittenPlanIsReadBack(PlanFormat format) throws IOException {
    Plan plan = hostile().plan();
    PlanFile file = PlanReader.read(stream(format.render(hostile())), "plan");
    assertThat(file.check(plan.problem()).routes()).isEqualTo(plan.routes());
  }

  private static Solution hostile() {
    List<Location> locations =
        Stream.of("hub", HOSTILE, "'-1", "007")
            .map(id -> new Location(id, new Position.LatLon(48, id.length())))
            .toList();
    List<Vehicle> fleet =
        List.of(
            Vehicle.at("idle", "hub").withStops(0, 1),
            Vehicle.at(HOSTILE, "hub"),
            Vehicle.at("open", "hub").withEnd(null));
    return solution(
        new Problem(locations, fleet, new Speed(50)),
        List.of(List.of(), List.of("007", HOSTILE), List.of("'-1")));
  }

  private static Solution solution(Problem problem, List<List<String>> routes) {
    return new Solution(PlanChecker.check(problem, routes), Objective.MINMAX, "auto", 7);
  }

  private static JsonValue parse(String text) throws IOException {
    return JsonCursor.parse(new StringReader(text), "output");
  }

  private static Document svgOf(Solution solution) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(stream(PlanFormat.SVG.render(solution)));
  }
}
