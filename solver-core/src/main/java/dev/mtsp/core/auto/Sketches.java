package dev.mtsp.core.auto;

import static dev.mtsp.core.auto.Heats.SOFT;
import static dev.mtsp.core.auto.Heats.WARM;

import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.score.Champion;
import dev.mtsp.core.auto.score.Effort;
import dev.mtsp.core.auto.score.Workbench;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shapes to start from, each a {@link Sketch} of one very good tour.
 *
 * @param shapes the best first
 * @param depth how much of a full anneal they need, up to 1. Routes that cost little more than the
 *     tour are mostly that tour, which heat would only spoil
 */
record Sketches(List<int[][]> shapes, double depth) {
  static final Sketches NONE = new Sketches(List.of(), 1);

  /** Of the sketching, at most this share goes to the tour. */
  private static final double TOUR_SHARE = 0.35;

  /** The numbers of sketches: for the team, and for each of its threads. */
  private static final int FEWEST = 4;

  private static final int FEWEST_EACH = 2;
  private static final int MOST = 20;

  /** Iterations for each stop of the anneal by which a sketch is judged. */
  private static final double TRIAL = 15;

  /** Routes that cost this share more than the tour need the full depth. */
  private static final double DEEP_EXCESS = 0.2;

  private static final double LEAST_DEPTH = 0.22;

  /**
   * Sketches until a share of the budget is used; none where they do not suit, or time is short. It
   * goes on to a later share while the best routes have time to spare: far stops then fix the
   * longest route, and only a sketch shares those out anew, where a hot anneal does not.
   */
  static Sketches draw(Tools tools, double until, double ifUneven) {
    Workbench bench = tools.bench();
    Effort effort = bench.effort();
    Champion champion = bench.champion();
    if (!Sketch.suits(bench) || effort.iterationsUntil(until) < TRIAL * bench.network().stops()) {
      return NONE;
    }
    int[] tour =
        Reordering.of(tools, 0, tools.starts().variedTour(), effort.after(TOUR_SHARE, until));
    Team team = bench.team();
    double each =
        effort.iterationsUntil(until) / Math.max(FEWEST_EACH, (double) FEWEST / team.size());
    List<int[][]> shapes = new ArrayList<>();
    double end = until;
    while (shapes.size() < MOST && !bench.isDone(end)) {
      bench.energy().release();
      int[][] shape = tools.settle(Sketch.draw(tools, tour, each, end), WARM, SOFT, TRIAL, end);
      shapes.add(shape);
      team.send(Stage.SKETCH, shape);
      shapes.addAll(team.receive(Stage.SKETCH));
      end = Variety.hasSlack(bench) ? ifUneven : until;
    }
    shapes.sort(Comparator.comparingDouble(routes -> champion.scoreOf(routes).value()));
    champion.catchUp();
    double excess = champion.score().total() / bench.network().cost(0, tour) - 1;
    return new Sketches(
        shapes, excess < DEEP_EXCESS ? Math.max(LEAST_DEPTH, excess / DEEP_EXCESS) : 1);
  }
}
