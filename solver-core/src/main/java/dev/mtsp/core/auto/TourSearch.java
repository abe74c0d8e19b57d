package dev.mtsp.core.auto;

import dev.mtsp.core.auto.anneal.Cooling;
import dev.mtsp.core.auto.assembly.Population;
import dev.mtsp.core.auto.score.Champion;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The search for the least total where a plan is little more than one tour: populations of
 * Lin-Kernighan tours, evolved by edge assembly, one after another. Where the budget is too small
 * for a population, it kicks the one best tour instead.
 */
final class TourSearch {
  /** Founding a population may take this share of what is left; evolving it takes the rest. */
  private static final double FOUNDING_SHARE = 0.2;

  private static final int FEWEST_FOUNDERS = 10;

  /** The first population is at most this large, for good plans early. Each later one doubles. */
  private static final int FIRST_FOUNDERS = 100;

  private static final int MOST_FOUNDERS = 400;

  /** Keeps a population within about 200 MB. */
  private static final int MOST_NODES_IN_POPULATION = 8_000_000;

  private static final int FEWEST_SURVIVORS = 4;
  private static final int IDLE_GENERATIONS = 5;

  /** Iterations for each stop: of a founder that is annealed, and of the last polish. */
  private static final double FOUNDER_ANNEAL = 5;

  private static final double POLISH = 20;
  private static final Cooling WARM = new Cooling(0.3, 0.03, 1, 1);
  private static final Cooling COOL = new Cooling(0.05, 0.01, 1, 1);

  private final Tools tools;
  private final Workbench bench;
  private final Champion champion;
  private final int stops;

  TourSearch(Tools tools) {
    this.tools = tools;
    this.bench = tools.bench();
    this.champion = bench.champion();
    this.stops = bench.network().stops();
  }

  /** Whether there is one route, or all routes are alike and have no limit but a stop at least. */
  static boolean suits(Network network) {
    return network.routes() == 1
        || IntStream.range(0, network.routes())
            .allMatch(
                route ->
                    network.minStops(route) <= 1
                        && network.maxStops(route) == network.stops()
                        && !Double.isFinite(network.problem().vehicles().get(route).maxCost())
                        && network.haveSameDepots(route, 0));
  }

  /** Searches until this share of the budget is used. */
  void run(double end) {
    int most = FIRST_FOUNDERS;
    for (int round = 0; !bench.isDone(end); round++) {
      // Annealed founders bring what tours lack: other legs at the depot, and a sense of direction.
      boolean annealed = round % 2 == (bench.network().problem().isSymmetric() ? 1 : 0);
      if (!breed(most, annealed, end)) {
        kickAndAnneal(end);
        return;
      }
      tools.annealer().anneal(champion.routes(), COOL, POLISH * stops, end);
      most = Math.min(MOST_FOUNDERS, 2 * most);
    }
  }

  /** Founds and evolves one population, unless the budget up to this share is too small for one. */
  boolean breed(int mostFounders, boolean annealed, double end) {
    List<int[][]> founders = found(mostFounders, annealed, end);
    if (founders.size() >= FEWEST_FOUNDERS) {
      evolve(new Population(bench, founders), end);
    }
    return founders.size() >= FEWEST_FOUNDERS;
  }

  /** Founders while their share of the budget lasts, or a few if it will not last for enough. */
  private List<int[][]> found(int most, boolean annealed, double end) {
    double first = bench.effort().progress();
    double until = bench.effort().after(FOUNDING_SHARE, end);
    int room = Math.min(most, MOST_NODES_IN_POPULATION / bench.network().nodes());
    List<int[][]> founders = new ArrayList<>();
    while (founders.size() < room && !bench.isDone(until)) {
      int[][] routes = tools.starts().varied();
      if (annealed) {
        routes = tools.annealer().anneal(routes, WARM, FOUNDER_ANNEAL * stops, until);
      }
      champion.challenge(routes);
      founders.add(routes);
      double each = (bench.effort().progress() - first) / founders.size();
      if (each * FEWEST_FOUNDERS / 2 > until - first) {
        break;
      }
    }
    return founders;
  }

  /**
   * Breeds until nothing improves, even with the best known plan let in. Shrinks if time is short.
   */
  private void evolve(Population population, double end) {
    int founders = population.size();
    double first = bench.effort().progress();
    boolean hasMetChampion = false;
    for (int idle = 0; idle < IDLE_GENERATIONS && !bench.isDone(end); ) {
      idle = population.breed(1) > 0 ? 0 : idle + 1;
      double left = (end - bench.effort().progress()) / (end - first);
      population.cull((int) Math.max(FEWEST_SURVIVORS, 2 * left * founders), 1);
      boolean isLate = idle > 0 || left < 0.2;
      if (isLate && (champion.catchUp() || !hasMetChampion)) {
        population.admit(champion.routes(), 1, 0);
        hasMetChampion = true;
        idle = 0;
      }
    }
  }

  private void kickAndAnneal(double end) {
    boolean kicks = bench.network().problem().isSymmetric();
    while (!bench.isDone(end)) {
      champion.catchUp();
      if (kicks) {
        champion.challenge(tools.linKernighan().improve(champion.routes(), 0.1));
      }
      if (!kicks || bench.network().routes() > 1) {
        tools.annealer().anneal(champion.routes(), COOL, (kicks ? 1 : POLISH) * stops, end);
      }
    }
  }
}
