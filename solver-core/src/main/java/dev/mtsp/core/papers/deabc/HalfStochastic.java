package dev.mtsp.core.papers.deabc;

import dev.mtsp.core.papers.BestMove;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;

/**
 * The half-stochastic optimal operators of section 2.1: one stop is drawn at random, and the best
 * move of that stop over the whole sequence is made if it improves the plan.
 */
enum HalfStochastic {
  REVERSE,
  INSERT,
  SWAP;

  /** Makes the best move of the stop at a position if it helps. */
  void improve(PaperRun run, RouteEditor plan, int stop) {
    int legs = plan.legCount();
    BestMove best =
        switch (this) {
          // The stop is the first of the reversed part, or the last.
          case REVERSE ->
              new BestMove(run, plan, Move.REVERSE)
                  .among(stop - 1, stop, legs)
                  .among(stop, 0, stop);
          case INSERT -> new BestMove(run, plan, Move.INSERT).among(stop, 0, legs);
          case SWAP -> new BestMove(run, plan, Move.SWAP).among(stop, 0, legs);
        };
    best.applyIfBetter();
  }
}
