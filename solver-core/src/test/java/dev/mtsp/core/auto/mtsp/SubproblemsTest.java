package dev.mtsp.core.auto.mtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubproblemsTest {
  @Test
  void reorderingWalksAGridAtOneUnitAStop() {
    List<Location> grid =
        IntStream.range(0, 256)
            .mapToObj(cell -> new Location("c" + cell, new Point(cell % 16, cell >> 4)))
            .toList();
    Problem problem = new Problem(grid, List.of(Vehicle.at("v", "c0")), Metric.EUCLIDEAN);
    Operators operators = toolsFor(problem);
    int[] stops = IntStream.range(0, 255).toArray();
    operators.context().random().shuffle(stops, stops.length);

    int[] reordered = RouteReordering.of(operators, 0, stops, 1);

    assertThat(operators.context().network().cost(0, reordered)).isCloseTo(256, within(1e-9));
  }

  @Test
  void sketchesAndReorderingsKeepEveryStopAcrossTheWholeModel() {
    for (int seed = 0; seed < 16; seed++) {
      Operators operators = toolsFor(RandomProblems.any(seed, 200, 3));
      int[] tour = operators.initialRoutes().variedTour();
      int[] stops = IntStream.range(0, tour.length).toArray();

      int[][] sketched = Coarsening.find(operators, tour, 0, 1);
      int[] reordered = RouteReordering.of(operators, 0, tour, 1);

      assertThat(Arrays.stream(sketched).flatMapToInt(Arrays::stream).toArray())
          .as("seed %s", seed)
          .containsExactlyInAnyOrder(stops);
      assertThat(reordered).as("seed %s", seed).containsExactlyInAnyOrder(stops);
      assertThat(operators.context().network().cost(0, reordered))
          .as("seed %s", seed)
          .isLessThanOrEqualTo(operators.context().network().cost(0, tour) * (1 + 1e-9));
    }
  }

  /** With a first plan, so that the effort has a pace. */
  private static Operators toolsFor(Problem problem) {
    SearchContext context = Searches.context(problem, Objective.MINMAX);
    Operators operators = Operators.of(context);
    context.bestRoutes().offer(operators.initialRoutes().first());
    return operators;
  }
}
