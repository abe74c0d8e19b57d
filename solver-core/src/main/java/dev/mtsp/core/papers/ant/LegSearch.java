package dev.mtsp.core.papers.ant;

import dev.mtsp.core.papers.BestMove;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Permutations;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The paper's 2-opt and 3-opt, figures 6 and 8. Each matches random legs with every leg of one more
 * route, and gives the best of those plans, better or not. Legs at the depot are left alone.
 */
final class LegSearch {
  private final PaperRun run;
  private final RouteEditor editor;

  LegSearch(PaperRun run, RouteEditor editor) {
    this.run = run;
    this.editor = editor;
  }

  Routes twoOpt(Routes plan) {
    int[] routes = drawRoutes(plan, 2);
    return routes.length == 0 ? plan : twoOpt(plan, drawLeg(plan, routes[0]), routes[1]);
  }

  /** Reverses what lies between a leg and the best leg of a route. */
  Routes twoOpt(Routes plan, int leg, int route) {
    editor.load(plan);
    BestMove best =
        new BestMove(run, editor, Move.REVERSE)
            .among(leg, plan.start(route) + 1, plan.start(route + 1) - 1);
    return best.apply() ? editor.routes() : plan;
  }

  Routes threeOpt(Routes plan) {
    int[] routes = drawRoutes(plan, 3);
    return routes.length == 0
        ? plan
        : threeOpt(plan, drawLeg(plan, routes[0]), drawLeg(plan, routes[1]), routes[2]);
  }

  /** Rotates the stops at the ends of two legs and of the best leg of a route. */
  Routes threeOpt(Routes plan, int firstLeg, int secondLeg, int route) {
    editor.load(plan);
    if (!editor.evaluate(Move.SWAP, firstLeg + 1, secondLeg + 1)) {
      return plan;
    }
    editor.apply(Move.SWAP, firstLeg + 1, secondLeg + 1);
    BestMove best = new BestMove(run, editor, Move.SWAP);
    for (int third = plan.start(route) + 2; third < plan.start(route + 1); third++) {
      if (third != firstLeg + 1) {
        best.among(secondLeg + 1, third, third + 1);
      }
    }
    return best.apply() ? editor.routes() : plan;
  }

  /** So many routes with a leg between stops, in order; where there are too few, some repeat. */
  private int[] drawRoutes(Routes plan, int wanted) {
    int[] able = IntStream.range(0, plan.count()).filter(route -> plan.size(route) > 1).toArray();
    if (able.length == 0) {
      return able;
    }
    Permutations.shuffle(able, run.random());
    int[] routes = new int[wanted];
    Arrays.setAll(routes, index -> able[index % able.length]);
    Arrays.sort(routes);
    return routes;
  }

  private int drawLeg(Routes plan, int route) {
    return plan.start(route) + run.random().nextInt(1, plan.size(route));
  }
}
