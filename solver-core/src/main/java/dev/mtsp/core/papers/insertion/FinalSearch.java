package dev.mtsp.core.papers.insertion;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.papers.BestMove;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Sampler;
import dev.mtsp.core.plan.Objective;

/** The local search on a run's best plan: section 3.7 of the paper. */
public final class FinalSearch {
  /** How often the longest-tour heuristic is tried. */
  public static final Parameter<Integer> TRIES =
      Parameter.integer(
          "longestTries",
          "Under minmax, the final search's tries to move a stop off the longest route",
          1000,
          0,
          1_000_000_000);

  /** Under a time limit, the share of it that is kept for the final search. */
  private static final double TIME_SHARE = 0.02;

  private final PaperRun run;
  private final RouteEditor editor;

  FinalSearch(PaperRun run, RouteEditor editor) {
    this.run = run;
    this.editor = editor;
  }

  /** The switch for the final search. */
  public static Parameter<Boolean> enabled(boolean byDefault) {
    return Parameter.flag(
        "finalSearch", "End with 2-opt and, under minmax, the longest-tour heuristic", byDefault);
  }

  /** Runs a search and then, if it is enabled, the final search with so many tries. */
  public static void after(Runnable search, PaperRun run, boolean enabled, int longestTries) {
    if (!enabled) {
      search.run();
      return;
    }
    run.phase(TIME_SHARE, search);
    RouteEditor editor = new RouteEditor(run.instance());
    editor.load(run.best());
    run.phase(0, () -> new FinalSearch(run, editor).improve(longestTries));
    run.record(editor.routes());
  }

  /** Reverses parts of a route for as long as that shortens it. */
  void twoOpt(int route) {
    int end = editor.start(route + 1);
    double before;
    do {
      before = editor.total();
      for (int first = editor.start(route); first < end; first++) {
        run.spend(end - first);
        for (int second = first + 2; second < end; second++) {
          if (editor.evaluate(Move.REVERSE, first, second) && proposalIsShorter()) {
            editor.apply(Move.REVERSE, first, second);
            run.spend(end - first);
          }
        }
      }
    } while (editor.total() < before);
  }

  /**
   * Moves a random stop of the longest route to its best place on a random other, if that helps.
   */
  void relieveLongest() {
    run.spend(run.instance().routeCount());
    int longest = editor.longestRoute();
    int other = run.sampler().route(route -> route != longest);
    if (other != Sampler.NONE && editor.size(longest) > 0) {
      BestMove move =
          new BestMove(run, editor, Move.INSERT)
              .inRoute(run.sampler().stop(editor, longest), other);
      if (move.longest() < editor.longest()) {
        move.apply();
      }
    }
  }

  /** Judges by the total, so that a route is shortened whether or not it is the longest. */
  private boolean proposalIsShorter() {
    return Objective.MINSUM.improves(0, editor.proposal().total(), 0, editor.total());
  }

  private void improve(int longestTries) {
    for (int route = 0; route < run.instance().routeCount(); route++) {
      twoOpt(route);
    }
    if (run.objective() == Objective.MINMAX) {
      for (int left = longestTries; left > 0; left--) {
        relieveLongest();
      }
    }
  }
}
