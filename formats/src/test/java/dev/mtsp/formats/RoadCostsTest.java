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
              return CostMatrix.of(new double[] {0, 500}, new double[] {700, 0});
            })
        .problem();
  }
}
