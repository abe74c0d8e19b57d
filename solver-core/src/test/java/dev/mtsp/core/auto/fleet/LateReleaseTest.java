package dev.mtsp.core.auto.fleet;

import static dev.mtsp.core.StreetProblem.window;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static dev.mtsp.core.problem.StopRule.RELEASE;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LateReleaseTest {
  /** Stop k is at x = k. Stop 5 closes at 11, but its goods are not ready before 58. */
  @Test
  void aStopThatIsReleasedAfterItClosesIsLeftOutAndTheOthersAreServed() {
    List<Location> locations = new ArrayList<>();
    IntStream.rangeClosed(0, 30)
        .forEach(x -> locations.add(new Location("" + x, new Position.Point(x, 0))));
    locations.set(5, locations.get(5).with(WINDOWS, window(10, 11)).with(RELEASE, 58.0));
    Vehicle van = Vehicle.at("van", "0").withStops(0, Vehicle.ANY_STOPS).withStart(null);
    Problem problem =
        Problem.builder(locations, Metric.EUCLIDEAN)
            .vehicles(List.of(van))
            .allowUnassigned()
            .build();

    Plan plan = new Solver(problem, Settings.of(MINSUM).withIterations(300)).solve().plan();

    assertThat(plan.unassigned()).extracting(it -> it.stop().id()).containsExactly("5");
    assertThat(plan.total()).isEqualTo(30);
  }
}
