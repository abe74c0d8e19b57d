package dev.mtsp.core.auto.mtsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoarseShapesTest {
  private static final Problem TOWN = RandomProblems.plain(1, 320, 4);

  @Test
  void sketchingGoesOnOnlyWhileSomeRoutesHaveTimeToSpare() {
    List<Location> withFarStop = new ArrayList<>(TOWN.locations());
    withFarStop.add(new Location("far", new Point(9000, 9000)));

    assertThat(shareUsed(TOWN)).isBetween(0.24, 0.3);
    assertThat(shareUsed(new Problem(withFarStop, TOWN.vehicles(), TOWN.costs())))
        .isBetween(0.49, 0.55);
  }

  private static double shareUsed(Problem problem) {
    Search search = Searches.of(problem, Objective.MINMAX, 400_000);
    SearchContext context = SearchContext.of(search, search.budget());
    Operators operators = Operators.of(context);
    context.bestRoutes().offer(operators.initialRoutes().first());
    context.clock().spend(1);
    CoarseShapes.find(operators, 0.25, 0.5);
    return context.clock().progress();
  }
}
