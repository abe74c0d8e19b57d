package dev.mtsp.core.papers.ant;

import dev.mtsp.core.papers.Costed;
import dev.mtsp.core.papers.Move;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.plan.Objective;
import java.util.List;
import java.util.SplittableRandom;

/** Simulated annealing by insert, inverse and exchange mutations: equations 9 and 10. */
final class Annealing {
  private static final List<Move> MUTATIONS = List.of(Move.INSERT, Move.REVERSE, Move.SWAP);

  /** A rise of so many temperatures has a chance below one in 10^8, and is not drawn for. */
  private static final double NEGLIGIBLE = 20;

  private final PaperRun run;
  private final RouteEditor editor;
  private final LinearCooling cooling;

  /** The temperatures are multiples of the plan's mean leg, so that they suit any unit. */
  record LinearCooling(int steps, double start, double end) {
    double at(int step) {
      return start - (start - end) / steps * step;
    }
  }

  Annealing(PaperRun run, RouteEditor editor, LinearCooling cooling) {
    this.run = run;
    this.editor = editor;
    this.cooling = cooling;
  }

  /** The chance is exp(-rise / temperature); the paper prints it without the sign. */
  static boolean accepts(double rise, double temperature, SplittableRandom random) {
    return rise <= 0
        || (rise < NEGLIGIBLE * temperature
            && random.nextDouble() <= Math.exp(-rise / temperature));
  }

  /** The best plan that the walk from this one reaches, or this one if it never moves. */
  Routes anneal(Routes plan) {
    editor.load(plan);
    SplittableRandom random = run.random();
    int legs = plan.legCount();
    double meanLeg = plan.meanLeg();
    Routes best = null;
    for (int step = 0; step < cooling.steps(); step++) {
      run.spend(1);
      Move mutation = MUTATIONS.get(run.sampler().below(MUTATIONS.size()));
      int one = run.sampler().below(legs);
      int other = run.sampler().below(legs);
      if (editor.evaluate(mutation, one, other)
          && accepts(rise(editor.proposal()), meanLeg * cooling.at(step), random)) {
        editor.apply(mutation, one, other);
        run.spend(legs);
        if (best == null || run.isBetter(editor, best)) {
          best = editor.routes();
        }
      }
    }
    return best == null ? plan : best;
  }

  /** Under minmax the mean route counts too, or else every route but the longest would drift. */
  private double rise(Costed proposal) {
    double total = proposal.total() - editor.total();
    return run.objective() == Objective.MINSUM
        ? total
        : proposal.longest() - editor.longest() + total / run.instance().routeCount();
  }
}
