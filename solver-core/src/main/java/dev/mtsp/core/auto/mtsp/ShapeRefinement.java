package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.control.BudgetClock;
import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.edgeassembly.Population;
import dev.mtsp.core.auto.mtsp.state.BestRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.RefinementTuning;
import dev.mtsp.core.auto.mtsp.tuning.Softness;
import dev.mtsp.core.auto.mtsp.tuning.Temperatures;
import java.util.ArrayList;
import java.util.List;

/**
 * Gets the most out of one shape: lets it wander while warm, quenches a variation now and then, and
 * assembles the variations' best parts. Being of one shape, they cross without growing uneven.
 */
final class ShapeRefinement {
  private static final Temperatures TEMPERATURE = MtspTuning.DEFAULT.temperatures();
  private static final Softness SOFTNESS = MtspTuning.DEFAULT.softness();
  private static final RefinementTuning REFINEMENT = MtspTuning.DEFAULT.refinement();

  private final Operators operators;
  private final SearchContext context;
  private final Annealer annealer;
  private final BestRoutes bestRoutes;
  private final BudgetClock clock;
  private final int stops;

  ShapeRefinement(Operators operators) {
    this.operators = operators;
    this.context = operators.context();
    this.annealer = operators.annealer();
    this.bestRoutes = context.bestRoutes();
    this.clock = context.clock();
    this.stops = context.network().stops();
  }

  /** Refines a shape once, by the time a share of the budget is used at the latest. */
  void refine(int[][] shape, double end) {
    List<int[][]> variations = vary(shape, clock.after(REFINEMENT.varyingShare(), end));
    double until = clock.after(REFINEMENT.breedingShare(), end);
    polish(
        variations.size() < REFINEMENT.fewestVariations()
            ? kick(shape, until)
            : breed(variations, until),
        end);
  }

  /** Evens routes out, at so low a heat that their shape stays. */
  void polish(int[][] routes, double end) {
    Cooling cooling =
        new Cooling(TEMPERATURE.cool(), TEMPERATURE.cold() / 2, SOFTNESS.firm(), SOFTNESS.stiff());
    int[][] polished = annealer.anneal(routes, cooling, REFINEMENT.polishLength() * stops, end);
    bestRoutes.offer(operators.linKernighan().improve(polished, 0));
  }

  /** The shape and variations of it, or only a few if the budget will not last for enough. */
  private List<int[][]> vary(int[][] shape, double until) {
    List<int[][]> variations = new ArrayList<>();
    variations.add(shape);
    double first = clock.progress();
    int[][] warmRoutes = shape;
    while (variations.size() < REFINEMENT.mostVariations() && !context.isDone(until)) {
      annealer.anneal(
          warmRoutes,
          new Cooling(TEMPERATURE.warm(), TEMPERATURE.warm(), SOFTNESS.soft(), SOFTNESS.soft()),
          REFINEMENT.warmLength() * stops,
          until);
      warmRoutes = annealer.last();
      Cooling quench =
          new Cooling(TEMPERATURE.cool(), TEMPERATURE.cold(), SOFTNESS.soft(), SOFTNESS.firm());
      annealer.anneal(
          operators.linKernighan().improve(warmRoutes, 0),
          quench,
          REFINEMENT.quenchLength() * stops,
          until);
      int[][] variation = annealer.last();
      variations.add(variation);
      context.team().send(SharedRoutes.VARIATION, variation);
      variations.addAll(context.team().receive(SharedRoutes.VARIATION));
      double each = (clock.progress() - first) / (variations.size() - 1);
      if (each * REFINEMENT.fewestVariations() > until - first) {
        break;
      }
    }
    return variations;
  }

  private int[][] breed(List<int[][]> variations, double until) {
    Population population = new Population(context, variations);
    for (int idle = 0; idle < REFINEMENT.idleGenerations() && !context.isDone(until); ) {
      idle = population.breed(SOFTNESS.firm()) > 0 ? 0 : idle + 1;
      if (bestRoutes.catchUp()) {
        population.admit(bestRoutes.routes(), SOFTNESS.firm(), 0);
      }
    }
    return population.fittest(SOFTNESS.firm());
  }

  private int[][] kick(int[][] shape, double until) {
    int[][] kicked = shape;
    while (!context.isDone(until) && context.network().problem().isSymmetric()) {
      kicked = operators.linKernighan().improve(kicked, REFINEMENT.kicksPerStop());
    }
    return kicked;
  }
}
