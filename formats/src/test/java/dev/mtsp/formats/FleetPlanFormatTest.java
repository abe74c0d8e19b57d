package dev.mtsp.formats;

import static dev.mtsp.formats.FleetDay.SOLUTION;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.json.JsonCursor;
import dev.mtsp.formats.json.JsonValue;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Every format on {@link FleetDay}'s plan, whose times are worked out there. */
class FleetPlanFormatTest {
  @Test
  void thePlanJsonHasTimedVisitsLoadsAndReasons() {
    assertThat(PlanFormat.JSON.render(SOLUTION))
        .containsIgnoringWhitespaces(
            json("'value': 7250.0, 'total': 7200.0"),
            json("'penalty': 50.0, 'timeFormat': 'clock'"),
            json(
                """
                'stops': ['a', 'b'], 'cost': 6900.0, 'duration': 6900.0, 'travel': 2400.0,
                'waiting': 2700.0, 'distance': 20000.0, 'visits': [
                {'type': 'start', 'id': 'hub', 'departure': 30000.0, 'load': [8]},
                {'type': 'stop', 'id': 'a', 'arrival': 30600.0, 'start': 30600.0, 'departure': 30900.0, 'load': [0]},
                {'type': 'break', 'id': 'tea', 'arrival': 31200.0, 'start': 31200.0, 'departure': 32100.0, 'load': [0]},
                {'type': 'reload', 'id': 'hub', 'arrival': 32400.0, 'start': 32400.0, 'departure': 32700.0, 'load': [6]},
                {'type': 'stop', 'id': 'b', 'arrival': 33300.0, 'start': 36000.0, 'departure': 36300.0, 'load': [0]},
                {'type': 'end', 'id': 'hub', 'arrival': 36900.0, 'load': [0]}]
                """),
            json("'vehicle': 'bike', 'start': null, 'end': null"),
            json("'unassigned': [{'id': 'c', 'reason': 'capacity', 'detail': "));
  }

  @Test
  void textGivesEachDriverTheirTimes() {
    assertThat(PlanFormat.TEXT.render(SOLUTION))
        .startsWith(
            """
            Vehicle van: 2 stops, 1:55:00
              1:55:00 in all: driving 0:40:00, service and breaks 0:30:00, waiting 0:45:00; 20.00 km
              Visit         Arrive  Start  Leave  Window          Load
              hub (start)                  08:20                  8
              a             08:30   08:30  08:35  08:00 to 08:30  0
              tea (break)   08:40   08:40  08:55                  0
              hub (reload)  09:00   09:00  09:05                  6
              b             09:15   10:00  10:05  10:00 to 11:00  0
              hub (end)     10:15                                 0

            Vehicle bike: 1 stop, 0:05:00
            """)
        .contains(
            "Vehicle spare: idle\n\nUnassigned: 1 stop\n  c (capacity): ",
            "Objective    minsum",
            "Penalty      0:00:50\nValue        2:00:50",
            "4 stops (1 unassigned), 2 of 3 vehicles used");
  }

  @Test
  void csvKeepsItsColumnsAndAddsTimesLoadsAndReasons() {
    assertThat(PlanFormat.CSV.render(SOLUTION))
        .startsWith(
            """
            vehicle,sequence,type,id,lat,lon,travel,service,cumulative_cost,arrival,start,departure,load,penalty,reason,detail
            van,0,start,hub,48,11,0,0,0,,,08:20,8,,,
            van,1,stop,a,48,12,600,300,900,08:30,08:30,08:35,0,,,
            van,2,break,tea,,,300,900,2100,08:40,08:40,08:55,0,,,
            van,3,reload,hub,48,11,300,300,2700,09:00,09:00,09:05,6,,,
            van,4,stop,b,48,13,600,300,6300,09:15,10:00,10:05,0,,,
            van,5,end,hub,48,11,600,0,6900,10:15,,,0,,,
            bike,1,stop,d,48,15,0,300,300,09:00,09:00,09:05,0,,,
            ,,unassigned,c,48,14,,,,,,,,50,capacity,\
            """);
  }

  @Test
  void geoJsonDrawsReloadsAndHasAPointForEachVisitAndUnassignedStop() throws IOException {
    String text = PlanFormat.GEOJSON.render(SOLUTION);
    assertThat(text)
        .contains(
            "[[11.0, 48.0], [12.0, 48.0], [11.0, 48.0], [13.0, 48.0], [11.0, 48.0]]",
            "[[15.0, 48.0], [15.0, 48.0]]")
        .containsIgnoringWhitespaces(json("'id': 'b', 'arrival': 33300.0, 'start': 36000.0"));
    assertThat(parse(text).get("features").items())
        .extracting(feature -> feature.get("properties").get("type", JsonValue::text, "line"))
        .containsExactly(
            "line start stop break reload stop end line stop unassigned".split(" ", -1));
  }

  @Test
  void theDrawingMarksAndListsWhatIsUnassigned() throws Exception {
    Document drawing =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(stream(PlanFormat.SVG.render(SOLUTION)));
    assertThat(drawing.getElementsByTagName("circle").getLength()).isEqualTo(3);
    assertThat(drawing.getDocumentElement().getTextContent())
        .contains("1 unassigned, penalty 0:00:50", "c: capacity", "c (capacity): ")
        .contains("b at 10:00, load [0]", "break tea at 08:40", "reload hub at 09:00, load [6]");
  }

  @Test
  void aVroomSolutionHasWaitingLoadsBreaksAndUnassignedJobs() {
    assertThat(PlanFormat.VROOM.render(SOLUTION))
        .containsIgnoringWhitespaces(
            json(
                """
                'routes': 2, 'unassigned': 1, 'cost': 2400, 'priority': 0, 'duration': 2400,
                'distance': 20000, 'setup': 0, 'service': 2100, 'waiting_time': 2700,
                'violations': [], 'delivery': [15], 'pickup': [0], 'penalty': 50
                """),
            json("{'type': 'job', 'id': 4, 'description': 'c', 'userId': 'c'"),
            json(
                """
                {'type': 'break', 'id': 1, 'description': 'tea', 'userId': 'tea', 'arrival': 31200,
                 'duration': 900, 'distance': 7500, 'setup': 0, 'service': 900, 'waiting_time': 0,
                 'violations': [], 'load': [0]}
                """));
  }

  @Test
  void aShipmentsStopsAreAPickupAndADeliveryWithTheirSetup() {
    Location from = new Location("1", null).with(StopRule.SETUP, 4.0);
    Problem problem =
        Problem.builder(
                List.of(from, new Location("2", null)),
                CostMatrix.of(new double[] {0, 7}, new double[] {7, 0}))
            .vehicles(List.of(new Vehicle("9", null, null, 0, 2, Vehicle.ANY_COST, List.of())))
            .shipments(List.of(new Shipment("box", "1", "2", Amount.of(3, 0.5))))
            .build();
    Solution solution = FleetDay.solution(problem, List.of(List.of("1", "2")));
    assertThat(PlanFormat.VROOM.render(solution))
        .containsIgnoringWhitespaces(
            json("'pickup', 'id': 1, 'arrival': 0, 'duration': 0, 'setup': 4, 'service': 0"),
            json("'delivery', 'id': 2, 'arrival': 11"));
    assertThat(PlanFormat.TEXT.render(solution)).contains("1 (pick up box)", "3 / 0.5");
    assertThat(PlanFormat.CSV.render(solution)).contains("load_1,load_2\n", ",3,0.5\n");
    assertThat(PlanFormat.JSON.render(solution)).contains(json("'distance': null"));
  }

  /** Each van costs 1000, and 25 minutes for one stop or 40 for two. */
  @Test
  void aFleetAsLargeAsNeededListsOnlyThoseUsedAndAPriceIsNoTime() {
    Vehicle van = Vehicle.at("van", "hub").with(VehicleRule.RATES, Rates.DURATION.withFixed(1000));
    Solution solution =
        FleetDay.solution(
            FleetDay.builder().asManyAsNeeded(van).build(),
            List.of(List.of("a", "d"), List.of(), List.of("b")));
    assertThat(PlanFormat.TEXT.render(solution))
        .contains("Vehicle 1: 2 stops, 3400.00", "Vehicle 3: 1 stop, 2500.00", ", 2 vehicles used")
        .doesNotContain("idle");
  }

  private static JsonValue parse(String text) throws IOException {
    return JsonCursor.parse(new StringReader(text), "output");
  }
}
