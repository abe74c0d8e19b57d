package dev.mtsp.core.papers.deabc;

import static dev.mtsp.core.papers.Examples.editor;
import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorsTest {
  /** A rectangle of 2 by 1, whose way round is 0 1 2 3 4 5 0 and costs 6. */
  private final PaperRun ring = run(plane(1, 1, 0, 2, 0, 2, 1, 1, 1, 0, 1), MINSUM);

  private final PaperRun pair = run(line(2, 7), MINSUM);
  private final Routes two = routes(pair, 0, 1, 2, 3, 4, 0, 5, 6, 7, 0);

  private int[] improved(HalfStochastic operator, int position, int... nodes) {
    RouteEditor plan = editor(ring, nodes);
    operator.improve(ring, plan, position);
    return plan.routes().nodes();
  }

  @Test
  void reverseFindsTheOtherEndOnEitherSideOfTheStop() {
    assertThat(improved(HalfStochastic.REVERSE, 2, 0, 1, 4, 3, 2, 5, 0))
        .containsExactly(0, 1, 2, 3, 4, 5, 0);
    assertThat(improved(HalfStochastic.REVERSE, 4, 0, 1, 4, 3, 2, 5, 0))
        .containsExactly(0, 1, 2, 3, 4, 5, 0);
  }

  @Test
  void insertFindsTheStopsBestPlace() {
    assertThat(improved(HalfStochastic.INSERT, 1, 0, 3, 1, 2, 4, 5, 0))
        .containsExactly(0, 1, 2, 3, 4, 5, 0);
  }

  @Test
  void swapFindsTheStopsBestPartner() {
    assertThat(improved(HalfStochastic.SWAP, 1, 0, 4, 2, 3, 1, 5, 0))
        .containsExactly(0, 1, 2, 3, 4, 5, 0);
  }

  @Test
  void noOperatorMakesAPlanWorse() {
    for (HalfStochastic operator : HalfStochastic.values()) {
      assertThat(improved(operator, 3, 0, 1, 2, 3, 4, 5, 0)).containsExactly(0, 1, 2, 3, 4, 5, 0);
    }
  }

  /** Stops 1 and 2 are out of order, and so are 4 and 5: no one move mends both pairs. */
  @Test
  void theDoubleEvolutionsSecondOperatorBuildsOnTheFirst() {
    OperatorSequence both =
        new OperatorSequence(List.of(HalfStochastic.REVERSE, HalfStochastic.INSERT));
    assertThat(bestOfMany(both)).isEqualTo(6);
    both.operators()
        .forEach(
            alone -> assertThat(bestOfMany(new OperatorSequence(List.of(alone)))).isGreaterThan(6));
  }

  private double bestOfMany(OperatorSequence evolution) {
    double best = Double.POSITIVE_INFINITY;
    for (int bee = 0; bee < 100; bee++) {
      RouteEditor plan = editor(ring, 0, 2, 1, 3, 5, 4, 0);
      evolution.improve(ring, plan);
      best = Math.min(best, plan.total());
    }
    return best;
  }

  /** With two vehicles there is one swap within a route, and then one across. */
  @Test
  void aSwapForEachVehicleTradesOneStopBetweenTwoRoutes() {
    Scout scout = new Scout(pair, Scout.Kind.SWAP_POINTS, true);
    for (int trip = 0; trip < 20; trip++) {
      Routes found = scout.explore(two);
      assertThat(IntStream.rangeClosed(1, 4).filter(at -> found.node(at) > 4)).hasSize(1);
      assertThat(IntStream.range(0, 10).filter(at -> found.node(at) != two.node(at)))
          .hasSizeBetween(3, 4);
    }
  }

  @Test
  void swapPointsChangesExactlyTwoPlaces() {
    Scout scout = new Scout(pair, Scout.Kind.SWAP_POINTS, false);
    for (int trip = 0; trip < 20; trip++) {
      Routes found = scout.explore(two);
      assertThat(IntStream.range(0, 10).filter(at -> found.node(at) != two.node(at))).hasSize(2);
    }
  }

  @Test
  void swapSubsequencesExchangesSpansOfDifferentLengths() {
    Scout scout = new Scout(pair, Scout.Kind.SWAP_SUBSEQUENCES, false);
    assertThat(scout.swap(two, new Scout.Span(2, 5), new Scout.Span(6, 8)).nodes())
        .containsExactly(0, 1, 5, 6, 0, 2, 3, 4, 7, 0);
  }

  @Test
  void swapReverseAlsoTurnsBothRound() {
    Scout scout = new Scout(pair, Scout.Kind.SWAP_REVERSE, false);
    assertThat(scout.swap(two, new Scout.Span(6, 8), new Scout.Span(2, 5)).nodes())
        .containsExactly(0, 1, 6, 5, 0, 4, 3, 2, 7, 0);
  }

  /** Giving up stop 2 for stop 3 leaves routes of 10 and 6; giving up stop 1, of 10 and 10. */
  @Test
  void theMinmaxScoutSwapsWithTheStopThatRelievesTheLongestRouteMost() {
    PaperRun run = run(plane(2, 5, 0, -3, 0, 2, 0), MINMAX);
    Routes found =
        new Scout(run, Scout.Kind.SWAP_LONGEST, false).explore(routes(run, 0, 1, 2, 0, 3, 0));
    assertThat(found.nodes()).containsExactly(0, 1, 3, 0, 2, 0);
  }
}
