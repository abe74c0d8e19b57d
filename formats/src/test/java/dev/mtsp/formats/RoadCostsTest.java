package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.CSV;
import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.options;
import static dev.mtsp.formats.Samples.problem;
import static dev.mtsp.formats.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.TimeFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoadCostsTest {
  private final List<Location> asked = new ArrayList<>();

  @Test
  void roadsGiveTheCostsOnTheGlobeSoServiceNeedsNoSpeed() throws IOException {
    Problem problem = readByRoad("id,lat,lon,service\na,48,11,\nb,48.1,11,60", ONE);
    assertThat(asked).extracting(Location::id).containsExactly("a", "b");
    assertThat(PlanChecker.check(problem, List.of(List.of("b"))).total()).isEqualTo(500 + 60 + 700);
  }

  @Test
  void windowsShiftsAndAnUnlimitedFleetNeedNoSpeedAndOutlastTheRoads() throws IOException {
    String orders = "id,lat,lon,window\na,48,11,\nb,48.1,11,09:00-10:00";
    Problem problem = readByRoad(orders, "shift=08:00-17:00&allowUnassigned");
    assertThat(problem.travel(0, 1)).isEqualTo(500);
    assertThat(problem.timeFormat()).isEqualTo(TimeFormat.CLOCK);
    assertThat(problem.ruleNames())
        .containsExactlyInAnyOrder("shift", "windows", "priority", "an unlimited fleet");
  }

  @Test
  void everyRuleIsTheSameByRoadAsAtASpeed() throws IOException {
    String day =
        json(
            """
            {'locations': [{'id': 'hub', 'lat': 48, 'lon': 11},
                           {'id': 'a', 'lat': 48.1, 'lon': 11, 'service': 60, 'pickup': 1, 'delivery': 2,
                            'windows': [['09:00', '10:00']], 'skills': ['cold'], 'release': '08:30'},
                           {'id': 'b', 'lat': 48.2, 'lon': 11}, {'id': 'c', 'lat': 48.3, 'lon': 11}],
             'shipments': [{'id': 's', 'pickup': 'b', 'delivery': 'c', 'amount': 3, 'penalty': 9000}],
             'vehicles': [{'id': 'van', 'start': 'hub', 'capacity': 5, 'skills': ['cold'],
                           'shift': ['08:00', '17:00'], 'maxDistance': 90000, 'reloadAt': ['hub'],
                           'breaks': [{'windows': [['12:00', '13:00']], 'duration': 1800}],
                           'rates': {'fixed': 80}, 'speedFactor': 2}]}
            """);
    Problem byRoad = readByRoad(day, "");
    Problem atASpeed = problem(day, "speedKmh=30");

    assertThat(byRoad.locations()).isEqualTo(atASpeed.locations());
    assertThat(byRoad.vehicles()).isEqualTo(atASpeed.vehicles());
    assertThat(byRoad.shipments()).isEqualTo(atASpeed.shipments()).hasSize(1);
    assertThat(byRoad.travelOf(0).time(0, 1)).isEqualTo(500 / 2);
    assertThat(byRoad.travelOf(0).distance(0, 1)).isEqualTo(atASpeed.travelOf(0).distance(0, 1));
  }

  @Test
  void roadsAreNotAskedAboutAPlaneOrAFaultyProblem() throws IOException {
    assertThat(readByRoad("x,y\n0,0\n3,4", ONE).travel(0, 1)).isEqualTo(5);
    assertThatThrownBy(() -> readByRoad(CSV, json("fleet=[{'id': 'v', 'start': 'nowhere'}]")))
        .hasMessageContaining("'nowhere' is not a location");
    assertThat(asked).isEmpty();
  }

  private Problem readByRoad(String text, String query) throws IOException {
    return ProblemReader.read(
            stream(text),
            "body",
            options(query),
            locations -> {
              asked.addAll(locations);
              double[][] rows = new double[locations.size()][locations.size()];
              for (int from = 0; from < rows.length; from++) {
                Arrays.fill(rows[from], 0, from, 700);
                Arrays.fill(rows[from], from + 1, rows.length, 500);
              }
              return CostMatrix.of(rows);
            })
        .problem();
  }
}
