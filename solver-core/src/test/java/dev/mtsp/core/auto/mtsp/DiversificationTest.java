package dev.mtsp.core.auto.mtsp;

import static org.assertj.core.api.Assertions.assertThat;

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

class DiversificationTest {
  /** The depot at 0, and stops at 1 to 6. So few stops keep their order as nodes 0 to 5. */
  private final SearchContext context =
      Searches.context(
          new Problem(
              IntStream.rangeClosed(0, 6)
                  .mapToObj(x -> new Location("" + x, new Point(x, 0)))
                  .toList(),
              List.of(Vehicle.at("a", "0"), Vehicle.at("b", "0")),
              Metric.EUCLIDEAN),
          Objective.MINMAX);

  @Test
  void twinsShareTheirLegsWhateverTheVehicleOrDirection() {
    int[][] shape = {{0, 1, 2}, {3, 4, 5}};

    int[][] crossed = {{0, 4, 2}, {3, 1, 5}};
    int[][] turned = {{5, 4, 3}, {0, 1, 2}};

    assertThat(Diversification.duplicateOf(shape, List.of(crossed, turned), 6)).isEqualTo(1);
    assertThat(Diversification.duplicateOf(shape, List.of(crossed, crossed), 6)).isEqualTo(-1);
  }

  @Test
  void aSplitPartsTheEndsOfTheLongestRouteAndLosesNoStop() {
    int[][] shape = {{0, 1, 2}, {3, 4, 5}};
    for (int draw = 0; draw < 20; draw++) {
      int[][] split = Diversification.splitLongest(Operators.of(context), shape);

      assertThat(split[1]).contains(3);
      assertThat(split[0]).contains(5);
      assertThat(Arrays.stream(split).flatMapToInt(Arrays::stream))
          .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
    }
    assertThat(shape).isDeepEqualTo(new int[][] {{0, 1, 2}, {3, 4, 5}});
  }
}
