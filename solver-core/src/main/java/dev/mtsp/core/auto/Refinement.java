package dev.mtsp.core.auto;

import static dev.mtsp.core.auto.Heats.COLD;
import static dev.mtsp.core.auto.Heats.COOL;
import static dev.mtsp.core.auto.Heats.FIRM;
import static dev.mtsp.core.auto.Heats.SOFT;
import static dev.mtsp.core.auto.Heats.STIFF;
import static dev.mtsp.core.auto.Heats.WARM;

import dev.mtsp.core.auto.anneal.Annealer;
import dev.mtsp.core.auto.anneal.Cooling;
import dev.mtsp.core.auto.assembly.Population;
import dev.mtsp.core.auto.score.Champion;
import dev.mtsp.core.auto.score.Effort;
import dev.mtsp.core.auto.score.Workbench;
import java.util.ArrayList;
import java.util.List;

/**
 * Gets the most out of one shape: lets it wander while warm, quenches a variation now and then, and
 * assembles the variations' best parts. Being of one shape, they cross without growing uneven.
 */
final class Refinement {
  /** Iterations for each stop. */
  private static final double WANDER = 4;

  private static final double QUENCH = 2;
  private static final double POLISH = 100;

  /** Shares of what is left of the budget when the step begins. */
  private static final double VARYING_SHARE = 0.4;

  private static final double BREEDING_SHARE = 0.65;
  private static final int FEWEST_VARIATIONS = 6;
  private static final int MOST_VARIATIONS = 50;
  private static final int IDLE_GENERATIONS = 4;
  private static final double KICKS_PER_STOP = 0.05;

  private final Tools tools;
  private final Workbench bench;
  private final Annealer annealer;
  private final Champion champion;
  private final Effort effort;
  private final int stops;

  Refinement(Tools tools) {
    this.tools = tools;
    this.bench = tools.bench();
    this.annealer = tools.annealer();
    this.champion = bench.champion();
    this.effort = bench.effort();
    this.stops = bench.network().stops();
  }

  /** Refines a shape once, by the time a share of the budget is used at the latest. */
  void refine(int[][] shape, double end) {
    List<int[][]> variations = vary(shape, effort.after(VARYING_SHARE, end));
    double until = effort.after(BREEDING_SHARE, end);
    polish(
        variations.size() < FEWEST_VARIATIONS ? kick(shape, until) : breed(variations, until), end);
  }

  /** Evens routes out, at so low a heat that their shape stays. */
  void polish(int[][] routes, double end) {
    Cooling cooling = new Cooling(COOL, COLD / 2, FIRM, STIFF);
    int[][] polished = annealer.anneal(routes, cooling, POLISH * stops, end);
    champion.challenge(tools.linKernighan().improve(polished, 0));
  }

  /** The shape and variations of it, or only a few if the budget will not last for enough. */
  private List<int[][]> vary(int[][] shape, double until) {
    List<int[][]> variations = new ArrayList<>();
    variations.add(shape);
    double first = effort.progress();
    int[][] wanderer = shape;
    while (variations.size() < MOST_VARIATIONS && !bench.isDone(until)) {
      annealer.anneal(wanderer, new Cooling(WARM, WARM, SOFT, SOFT), WANDER * stops, until);
      wanderer = annealer.last();
      Cooling quench = new Cooling(COOL, COLD, SOFT, FIRM);
      annealer.anneal(tools.linKernighan().improve(wanderer, 0), quench, QUENCH * stops, until);
      int[][] variation = annealer.last();
      variations.add(variation);
      bench.team().send(Stage.VARIATION, variation);
      variations.addAll(bench.team().receive(Stage.VARIATION));
      double each = (effort.progress() - first) / (variations.size() - 1);
      if (each * FEWEST_VARIATIONS > until - first) {
        break;
      }
    }
    return variations;
  }

  private int[][] breed(List<int[][]> variations, double until) {
    Population population = new Population(bench, variations);
    for (int idle = 0; idle < IDLE_GENERATIONS && !bench.isDone(until); ) {
      idle = population.breed(FIRM) > 0 ? 0 : idle + 1;
      if (champion.catchUp()) {
        population.admit(champion.routes(), FIRM, 0);
      }
    }
    return population.fittest(FIRM);
  }

  private int[][] kick(int[][] shape, double until) {
    int[][] kicked = shape;
    while (!bench.isDone(until) && bench.network().problem().isSymmetric()) {
      kicked = tools.linKernighan().improve(kicked, KICKS_PER_STOP);
    }
    return kicked;
  }
}
