package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.control.Geometric;
import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.state.BestRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.FeasibilityTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.network.Network;
import java.util.stream.IntStream;

/**
 * Looks for any valid plan, where the first routes break a limit or have a gap. It makes short
 * anneals from changing starts, as one that has not succeeded soon seldom does later. They are for
 * the least total, which leaves most room under the limits.
 */
final class FeasibilitySearch {
  private static final FeasibilityTuning FEASIBILITY = MtspTuning.DEFAULT.feasibility();

  private final Operators operators;
  private final BestRoutes bestRoutes;
  private final Network network;
  private final SearchContext context;
  private final Annealer annealer;

  private FeasibilitySearch(Operators operators) {
    this.operators = operators;
    this.bestRoutes = operators.context().bestRoutes();
    this.network = operators.context().network();
    this.context = operators.context().forTotal(Double.POSITIVE_INFINITY);
    this.annealer = new Annealer(context);
  }

  /** Searches until the best routes are valid, or this share of the budget is used. */
  static void run(Operators operators, double until) {
    SearchContext context = operators.context();
    Network network = context.network();
    if (context.bestRoutes().score().isFeasible()) {
      return;
    }
    if (context.energy().balances() && areAlike(network) && !network.gaps().exist()) {
      evenOut(operators, context.clock().after(FEASIBILITY.eveningShare(), until));
    } else {
      new FeasibilitySearch(operators).search(until);
    }
  }

  /**
   * Like vehicles keep a limit on cost if their routes are even, so minmax itself is the repair.
   */
  private static void evenOut(Operators operators, double until) {
    SearchContext context = operators.context();
    while (!context.bestRoutes().score().isFeasible() && !context.isDone(until)) {
      context.energy().forgetMultipliers();
      operators.settle(
          operators.initialRoutes().varied(),
          FEASIBILITY.eveningHeat(),
          FEASIBILITY.eveningSoftness(),
          FEASIBILITY.length(),
          until);
    }
  }

  private void search(double until) {
    int[][] routes = bestRoutes.routes();
    while (!isDone(until)) {
      routes = nextStart(anneal(operators.initialRoutes().matched(routes), until));
    }
  }

  private int[][] anneal(int[][] start, double until) {
    int[][] routes = start;
    bestRoutes.offer(routes);
    double steps = Math.ceil(FEASIBILITY.length() * network.stops() / FEASIBILITY.step());
    for (int step = 0; step < steps && !isDone(until); step++) {
      double heat =
          Geometric.between(FEASIBILITY.firstHeat(), FEASIBILITY.lastHeat(), (step + 0.5) / steps);
      bestRoutes.offer(
          annealer.anneal(routes, new Cooling(heat, heat, 1, 1), FEASIBILITY.step(), until));
      routes = annealer.last();
      bestRoutes.catchUp();
    }
    return routes;
  }

  private int[][] nextStart(int[][] last) {
    if (!areAlike(network)) {
      return withVehiclesSwapped(bestRoutes.routes());
    }
    return network.gaps().exist() ? last : operators.initialRoutes().varied();
  }

  /** No anneal gives a route to another vehicle, since every step of the way there is worse. */
  private int[][] withVehiclesSwapped(int[][] routes) {
    int first = context.random().below(routes.length);
    int broken =
        IntStream.range(first, first + routes.length)
            .map(route -> route % routes.length)
            .filter(route -> !keepsLimits(route, routes[route]))
            .findFirst()
            .orElse(first);
    int other = (broken + 1 + context.random().below(routes.length - 1)) % routes.length;
    int[][] swapped = routes.clone();
    swapped[broken] = routes[other];
    swapped[other] = routes[broken];
    return swapped;
  }

  private boolean keepsLimits(int route, int[] stops) {
    return context.energy().keepsLimits(route, network.cost(route, stops), stops.length);
  }

  private boolean isDone(double until) {
    return bestRoutes.score().isFeasible() || context.isDone(until);
  }

  private static boolean areAlike(Network network) {
    return IntStream.range(0, network.routes())
        .allMatch(
            route ->
                network.haveSameDepots(route, 0)
                    && network.maxCost(route) == network.maxCost(0)
                    && network.minStops(route) == network.minStops(0)
                    && network.maxStops(route) == network.maxStops(0));
  }
}
