package dev.mtsp.core.papers.bee;

import static dev.mtsp.core.papers.Examples.editor;
import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BeeColonyTest {

  @Test
  void theTournamentPicksTheBetterPlanWithTheGivenChance() {
    PaperRun run = run(line(1, 3), MINSUM);
    List<Routes> plans = List.of(routes(run, 0, 2, 1, 3, 0), routes(run, 0, 1, 2, 3, 0));
    int better =
        IntStream.range(0, 2000).map(unused -> BeeColony.tournament(run, plans, 0.8)).sum();
    assertThat(better).isCloseTo(1600, within(60));
  }

  /** Stops 1 and 2 lie east, 3 and 4 west, and each route has one of each. */
  @Test
  void exchangeSwapsStopsBetweenRoutesWhereThatHelps() {
    PaperRun run = run(plane(2, 1, 0, 2, 0, -1, 0, -2, 0), MINSUM);
    RouteEditor plan = editor(run, 0, 1, 4, 0, 3, 2, 0);
    IntStream.range(0, 30).forEach(unused -> InterTour.EXCHANGE.tryOnce(run, plan));
    assertThat(plan.total()).isEqualTo(8);
    assertThat(plan.size(0)).isEqualTo(2);
  }

  @Test
  void relocationMovesAStopToItsBestPlaceOnAnotherRoute() {
    PaperRun run = run(plane(2, 0, 1, 4, 4, 0, 4, 4, 0), MINSUM);
    RouteEditor plan = editor(run, 0, 1, 2, 0, 3, 4, 0);
    for (int tries = 0; tries < 100 && (plan.size(0) != 1 || plan.node(1) != 1); tries++) {
      plan.load(routes(run, 0, 1, 2, 0, 3, 4, 0));
      InterTour.RELOCATION.tryOnce(run, plan);
    }
    assertThat(plan.routes().nodes()).containsExactly(0, 1, 0, 3, 2, 4, 0);
  }

  @Test
  void relocationLeavesFullRoutesAlone() {
    PaperRun run = run(withFleet(line(2, 4), it -> it.withStops(1, 2)), MINSUM);
    assertThat(InterTour.RELOCATION.tryOnce(run, editor(run, 0, 1, 4, 0, 2, 3, 0))).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void anOperatorTellsWhetherItChangedThePlan(InterTour operator) {
    for (int vehicles = 1; vehicles <= 2; vehicles++) {
      PaperRun run = run(plane(vehicles, new SplittableRandom(1).doubles(20).toArray()), MINSUM);
      RouteEditor plan = editor(run, run.best().nodes());
      for (int tries = 0; tries < 30; tries++) {
        double before = plan.total();
        assertThat(operator.tryOnce(run, plan)).isEqualTo(plan.total() < before);
      }
    }
  }

  /**
   * Only the first route can spare a stop, and only the last has room. Either stop is cheaper
   * there.
   */
  @Test
  void relocationWastesNoTryOnAFullRoute() {
    PaperRun run =
        run(
            withFleet(
                plane(3, 1, 1, 1, -1, -5, 0, 9, 0),
                it -> it.id().equals("v1") ? it.withStops(1, 1) : it),
            MINSUM);
    for (int tries = 0; tries < 20; tries++) {
      assertThat(InterTour.RELOCATION.tryOnce(run, editor(run, 0, 1, 2, 0, 3, 0, 4, 0))).isTrue();
    }
  }
}
