package dev.mtsp.core.papers.bee;

import static dev.mtsp.core.papers.Sampler.NONE;

import dev.mtsp.core.papers.BestMove;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Sampler;

/** The inter-tour operators of Shunmugapriya et al., figures 2 and 3. */
enum InterTour {
  /** Swaps a random stop of one random route with a random stop of another. */
  EXCHANGE {
    @Override
    boolean tryOnce(PaperRun run, RouteEditor plan) {
      Sampler sampler = run.sampler();
      int one = sampler.route(route -> plan.size(route) > 0);
      int other = sampler.route(route -> route != one && plan.size(route) > 0);
      if (other == NONE) {
        return false;
      }
      int partner = sampler.stop(plan, other);
      return new BestMove(run, plan, Move.SWAP)
          .among(sampler.stop(plan, one), partner, partner + 1)
          .applyIfBetter();
    }
  },

  /**
   * Moves a random stop of a route that can spare one to its best place on a route with room. The
   * conditions of the paper's loops contradict their purpose, so this follows its prose.
   */
  RELOCATION {
    @Override
    boolean tryOnce(PaperRun run, RouteEditor plan) {
      Sampler sampler = run.sampler();
      MtspInstance instance = run.instance();
      int giver = sampler.route(route -> plan.size(route) > instance.minStops(route));
      int taker =
          sampler.route(route -> route != giver && plan.size(route) < instance.maxStops(route));
      return giver != NONE
          && taker != NONE
          && new BestMove(run, plan, Move.INSERT)
              .inRoute(sampler.stop(plan, giver), taker)
              .applyIfBetter();
    }
  };

  /** Draws one move, makes it if it improves the plan, and tells whether it did. */
  abstract boolean tryOnce(PaperRun run, RouteEditor plan);
}
