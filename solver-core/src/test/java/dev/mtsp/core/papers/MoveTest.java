package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.Examples.editor;
import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class MoveTest {
  private final PaperRun run = run(line(3, 7), MINSUM);
  private final RouteEditor plan = editor(run, 0, 1, 2, 3, 0, 4, 5, 0, 6, 7, 0);

  private int[] after(Move move, int one, int other) {
    assertThat(plan.evaluate(move, one, other)).isTrue();
    plan.apply(move, one, other);
    return plan.routes().nodes();
  }

  @Test
  void swapExchangesTwoStops() {
    assertThat(after(Move.SWAP, 2, 8)).containsExactly(0, 1, 6, 3, 0, 4, 5, 0, 2, 7, 0);
    assertThat(plan.total()).isEqualTo(12 + 10 + 14);
  }

  @Test
  void insertMovesAStopIntoALeg() {
    assertThat(after(Move.INSERT, 3, 4)).containsExactly(0, 1, 2, 0, 3, 4, 5, 0, 6, 7, 0);
    assertThat(plan.total()).isEqualTo(4 + 10 + 14);
  }

  @Test
  void reverseAcrossRoutesJoinsHeadsAndTailsAndLeavesTheRouteBetween() {
    assertThat(after(Move.REVERSE, 1, 8)).containsExactly(0, 1, 6, 0, 4, 5, 0, 3, 2, 7, 0);
    assertThat(plan.longest()).isEqualTo(3 + 1 + 5 + 7);
  }

  @Test
  void swapTailsExchangesTheEndsOfTwoRoutes() {
    assertThat(after(Move.SWAP_TAILS, 1, 8)).containsExactly(0, 1, 7, 0, 4, 5, 0, 6, 2, 3, 0);
  }

  @Test
  void aMoveThatEmptiesARouteIsAllowedOnlyIfItMayIdle() {
    PaperRun idling = run(withFleet(line(2, 2), it -> it.withStops(0, 2)), MINSUM);
    assertThat(editor(idling, 0, 1, 0, 2, 0).evaluate(Move.INSERT, 1, 2)).isTrue();
    assertThat(editor(run(line(2, 2), MINSUM), 0, 1, 0, 2, 0).evaluate(Move.INSERT, 1, 2))
        .isFalse();
  }

  @Test
  void everyProposalCostsWhatTheCheckerFindsAfterTheMove() {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = Examples.random(seed, 15);
      PaperRun walk = run(problem, MINMAX);
      RouteEditor editor = editor(walk, walk.best().nodes());
      for (int step = 0; step < 80; step++) {
        Move move = List.of(Move.values()).get(step % 4);
        int one = walk.sampler().below(editor.legCount());
        int other = walk.sampler().below(editor.legCount());
        if (editor.evaluate(move, one, other)) {
          PlanCost proposal = new PlanCost(editor.proposal().longest(), editor.proposal().total());
          editor.apply(move, one, other);
          Plan checked = PlanChecker.check(problem, editor.routes().locations(walk.instance()));
          assertThat(
                  new double[] {
                    proposal.longest(), proposal.total(), editor.longest(), editor.total()
                  })
              .as("seed %s, %s", seed, move)
              .containsExactly(
                  new double[] {
                    checked.longest(), checked.total(), checked.longest(), checked.total()
                  },
                  within(1e-6));
        }
      }
    }
  }

  @Test
  void neighboursMaySwapToo() {
    assertThat(after(Move.SWAP, 1, 2)).containsExactly(0, 2, 1, 3, 0, 4, 5, 0, 6, 7, 0);
    assertThat(plan.proposal().total()).isEqualTo(8 + 10 + 14);
  }

  /** The routes cost 16, 20 and 14. The swap gives each of the first two one side, for 10. */
  @Test
  void theLongestRouteIsKnownAndTheThirdTakesOverWhereTheFirstTwoShrink() {
    PaperRun fleet = run(plane(3, 5, 0, -5, 0, 4, 0, -4, 0, 0, 7), MINMAX);
    RouteEditor editor = editor(fleet, 0, 3, 4, 0, 1, 2, 0, 5, 0);
    assertThat(editor.longestRoute()).isOne();
    assertThat(editor.evaluate(Move.SWAP, 2, 4)).isTrue();
    assertThat(editor.proposal().longest()).isEqualTo(14);
  }

  @Test
  void theBestMoveMayBeAtTheFirstLegAndWithoutAMoveNothingIsApplied() {
    assertThat(new BestMove(run, plan, Move.SWAP).among(1, 1, 2).apply()).isFalse();
    assertThat(new BestMove(run, plan, Move.REVERSE).among(0, 2, 3).apply()).isTrue();
    assertThat(plan.node(1)).isEqualTo(2);
  }
}
