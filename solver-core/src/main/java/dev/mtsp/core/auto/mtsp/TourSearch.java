package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.edgeassembly.Population;
import dev.mtsp.core.auto.mtsp.state.BestRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourTuning;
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
  private static final TourTuning TOURS = MtspTuning.DEFAULT.tours();

  /** Keeps a population within about 200 MB. */
  private static final int MOST_NODES_IN_POPULATION = 8_000_000;

  private static final Cooling FOUNDER_COOLING =
      new Cooling(TOURS.founderFirstHeat(), TOURS.founderLastHeat(), 1, 1);
  private static final Cooling POLISH_COOLING =
      new Cooling(TOURS.polishFirstHeat(), TOURS.polishLastHeat(), 1, 1);

  private final Operators operators;
  private final SearchContext context;
  private final BestRoutes bestRoutes;
  private final int stops;

  TourSearch(Operators operators) {
    this.operators = operators;
    this.context = operators.context();
    this.bestRoutes = context.bestRoutes();
    this.stops = context.network().stops();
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
    int most = TOURS.firstFounders();
    for (int round = 0; !context.isDone(end); round++) {
      // Annealed founders bring what tours lack: other legs at the depot, and a sense of direction.
      boolean annealed = round % 2 == (context.network().problem().isSymmetric() ? 1 : 0);
      if (!breed(most, annealed, end)) {
        kickAndAnneal(end);
        return;
      }
      operators
          .annealer()
          .anneal(bestRoutes.routes(), POLISH_COOLING, TOURS.polishLength() * stops, end);
      most = Math.min(TOURS.mostFounders(), 2 * most);
    }
  }

  /** Founds and evolves one population, unless the budget up to this share is too small for one. */
  boolean breed(int mostFounders, boolean annealed, double end) {
    List<int[][]> founders = found(mostFounders, annealed, end);
    if (founders.size() >= TOURS.fewestFounders()) {
      evolve(new Population(context, founders), end);
    }
    return founders.size() >= TOURS.fewestFounders();
  }

  /** Founders while their share of the budget lasts, or a few if it will not last for enough. */
  private List<int[][]> found(int most, boolean annealed, double end) {
    double first = context.clock().progress();
    double until = context.clock().after(TOURS.foundingShare(), end);
    int room = Math.min(most, MOST_NODES_IN_POPULATION / context.network().nodes());
    List<int[][]> founders = new ArrayList<>();
    while (founders.size() < room && !context.isDone(until)) {
      int[][] routes = operators.initialRoutes().varied();
      if (annealed) {
        routes =
            operators
                .annealer()
                .anneal(routes, FOUNDER_COOLING, TOURS.founderLength() * stops, until);
      }
      bestRoutes.offer(routes);
      founders.add(routes);
      double each = (context.clock().progress() - first) / founders.size();
      if (each * TOURS.fewestFounders() / 2 > until - first) {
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
    double first = context.clock().progress();
    boolean hasAdmittedBest = false;
    for (int idle = 0; idle < TOURS.idleGenerations() && !context.isDone(end); ) {
      idle = population.breed(1) > 0 ? 0 : idle + 1;
      double left = (end - context.clock().progress()) / (end - first);
      population.cull((int) Math.max(TOURS.fewestSurvivors(), 2 * left * founders), 1);
      boolean isLate = idle > 0 || left < TOURS.lateShare();
      if (isLate && (bestRoutes.catchUp() || !hasAdmittedBest)) {
        population.admit(bestRoutes.routes(), 1, 0);
        hasAdmittedBest = true;
        idle = 0;
      }
    }
  }

  private void kickAndAnneal(double end) {
    boolean kicks = context.network().problem().isSymmetric();
    while (!context.isDone(end)) {
      bestRoutes.catchUp();
      if (kicks) {
        bestRoutes.offer(
            operators.linKernighan().improve(bestRoutes.routes(), TOURS.kicksPerStop()));
      }
      if (!kicks || context.network().routes() > 1) {
        operators
            .annealer()
            .anneal(
                bestRoutes.routes(),
                POLISH_COOLING,
                (kicks ? 1 : TOURS.polishLength()) * stops,
                end);
      }
    }
  }
}
