package dev.mtsp.core.papers.insertion;

import static dev.mtsp.core.papers.Examples.editor;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Permutations;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.plan.Objective;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FinalSearchTest {

  @Test
  void twoOptUncrossesASquare() {
    PaperRun run = run(plane(1, 0, 1, 1, 1, 1, 0), MINSUM);
    RouteEditor plan = editor(run, 0, 2, 1, 3, 0);
    new FinalSearch(run, plan).twoOpt(0);
    assertThat(plan.total()).isEqualTo(4);
  }

  @Test
  void theLongestRouteGivesUpAStopOnlyWhereThatShortensIt() {
    PaperRun run = run(plane(2, 5, 0, -2, 0, -1, 0), MINMAX);
    RouteEditor plan = editor(run, 0, 1, 2, 0, 3, 0);
    FinalSearch search = new FinalSearch(run, plan);
    IntStream.range(0, 20).forEach(unused -> search.relieveLongest());
    assertThat(plan.longest()).isEqualTo(10);
    assertThat(plan.total()).isEqualTo(14);
  }

  /** The run's first plan, a random one, after nothing but the final search. */
  private static Routes finished(Objective objective, boolean enabled, int tries) {
    PaperRun run = run(plane(2, new SplittableRandom(1).doubles(40, -9, 9).toArray()), objective);
    FinalSearch.after(() -> {}, run, enabled, tries);
    return run.best();
  }

  @Test
  void theFinalSearchShortensEveryRouteAndOnlyUnderMinmaxMovesStops() {
    Routes start = finished(MINSUM, false, 100);
    Routes shortened = finished(MINSUM, true, 100);
    assertThat(shortened.total()).isLessThan(start.total());
    assertThat(shortened.size(0)).isEqualTo(start.size(0));
    assertThat(finished(MINMAX, true, 0).nodes()).isEqualTo(shortened.nodes());
    assertThat(finished(MINMAX, true, 100).longest()).isLessThan(shortened.longest());
  }

  @Test
  void afterTheFinalSearchNoReversalWithinARouteHelps() {
    PaperRun run = run(plane(2, new SplittableRandom(2).doubles(80).toArray()), MINSUM);
    FinalSearch.after(() -> {}, run, true, 0);
    Routes plan = run.best();
    for (int route = 0; route < plan.count(); route++) {
      for (int first = plan.start(route) + 1; first < plan.start(route + 1); first++) {
        for (int last = first + 1; last < plan.start(route + 1); last++) {
          int[] nodes = plan.nodes();
          Permutations.reverse(nodes, first, last);
          assertThat(routes(run, nodes).total()).isGreaterThan(plan.total() - 1e-9);
        }
      }
    }
  }
}
