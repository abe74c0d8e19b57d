package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.control.BudgetClock;
import dev.mtsp.core.auto.mtsp.state.BestRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.CoarseningTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.Softness;
import dev.mtsp.core.auto.mtsp.tuning.Temperatures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shapes to start from, each from a {@link Coarsening} of one very good tour.
 *
 * @param shapes the best first
 * @param depth how much of a full anneal they need, up to 1. Routes that cost little more than the
 *     tour are mostly that tour, which heat would only spoil
 */
record CoarseShapes(List<int[][]> shapes, double depth) {
  private static final Temperatures TEMPERATURE = MtspTuning.DEFAULT.temperatures();
  private static final Softness SOFTNESS = MtspTuning.DEFAULT.softness();
  private static final CoarseningTuning COARSENING = MtspTuning.DEFAULT.coarsening();
  static final CoarseShapes NONE = new CoarseShapes(List.of(), 1);

  /**
   * Finds shapes until a share of the budget is used; none where they do not suit, or time is
   * short. It goes on to a later share while the best routes have time to spare: far stops then fix
   * the longest route, and only a coarsened problem shares those out anew, where a hot anneal does
   * not.
   */
  static CoarseShapes find(Operators operators, double until, double ifUneven) {
    SearchContext context = operators.context();
    BudgetClock clock = context.clock();
    BestRoutes bestRoutes = context.bestRoutes();
    if (!Coarsening.suits(context)
        || clock.iterationsUntil(until) < COARSENING.trialLength() * context.network().stops()) {
      return NONE;
    }
    int[] tour =
        RouteReordering.of(
            operators,
            0,
            operators.initialRoutes().variedTour(),
            clock.after(COARSENING.tourShare(), until));
    Team team = context.team();
    double each =
        clock.iterationsUntil(until)
            / Math.max(
                COARSENING.fewestShapesPerThread(),
                (double) COARSENING.fewestShapes() / team.size());
    List<int[][]> shapes = new ArrayList<>();
    double end = until;
    while (shapes.size() < COARSENING.mostShapes() && !context.isDone(end)) {
      context.energy().forgetMultipliers();
      int[][] shape =
          operators.settle(
              Coarsening.find(operators, tour, each, end),
              TEMPERATURE.warm(),
              SOFTNESS.soft(),
              COARSENING.trialLength(),
              end);
      shapes.add(shape);
      team.send(SharedRoutes.COARSE_SHAPE, shape);
      shapes.addAll(team.receive(SharedRoutes.COARSE_SHAPE));
      end = Diversification.hasSlack(context) ? ifUneven : until;
    }
    shapes.sort(Comparator.comparingDouble(routes -> bestRoutes.scoreOf(routes).value()));
    bestRoutes.catchUp();
    double excess = bestRoutes.score().total() / context.network().cost(0, tour) - 1;
    return new CoarseShapes(
        shapes,
        excess < COARSENING.deepExcess()
            ? Math.max(COARSENING.leastDepth(), excess / COARSENING.deepExcess())
            : 1);
  }
}
