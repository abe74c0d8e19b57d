package dev.mtsp.core.auto;

import dev.mtsp.core.auto.anneal.Annealer;
import dev.mtsp.core.auto.anneal.Cooling;
import dev.mtsp.core.auto.score.Champion;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Network;
import java.util.stream.IntStream;

/**
 * Looks for any valid plan, where the first routes break a limit or have a gap. It makes short
 * anneals from changing starts, as one that has not succeeded soon seldom does later. They are for
 * the least total, which leaves most room under the limits.
 */
final class Repair {
  private static final double FIRST_HEAT = 3;
  private static final double LAST_HEAT = 0.7;

  /** Iterations for each stop of one anneal, and iterations between looks at its result. */
  private static final double LENGTH = 30;

  private static final double STEP = 1000;

  private static final double EVENING_SHARE = 0.4;
  private static final double EVENING_HEAT = 1;
  private static final double EVENING_SOFTNESS = 1.5;

  private final Tools tools;
  private final Champion champion;
  private final Network network;
  private final Workbench bench;
  private final Annealer annealer;

  private Repair(Tools tools) {
    this.tools = tools;
    this.champion = tools.bench().champion();
    this.network = tools.bench().network();
    this.bench = tools.bench().forTotal(Double.POSITIVE_INFINITY);
    this.annealer = new Annealer(bench);
  }

  /** Searches until the champion's routes are valid, or this share of the budget is used. */
  static void run(Tools tools, double until) {
    Workbench bench = tools.bench();
    Network network = bench.network();
    if (bench.champion().score().isFeasible()) {
      return;
    }
    if (bench.energy().balances() && areAlike(network) && !network.gaps().exist()) {
      evenOut(tools, bench.effort().after(EVENING_SHARE, until));
    } else {
      new Repair(tools).search(until);
    }
  }

  /**
   * Like vehicles keep a limit on cost if their routes are even, so minmax itself is the repair.
   */
  private static void evenOut(Tools tools, double until) {
    Workbench bench = tools.bench();
    while (!bench.champion().score().isFeasible() && !bench.isDone(until)) {
      bench.energy().release();
      tools.settle(tools.starts().varied(), EVENING_HEAT, EVENING_SOFTNESS, LENGTH, until);
    }
  }

  private void search(double until) {
    int[][] routes = champion.routes();
    while (!isDone(until)) {
      routes = nextStart(anneal(tools.starts().matched(routes), until));
    }
  }

  private int[][] anneal(int[][] start, double until) {
    int[][] routes = start;
    champion.challenge(routes);
    double steps = Math.ceil(LENGTH * network.stops() / STEP);
    for (int step = 0; step < steps && !isDone(until); step++) {
      double heat = FIRST_HEAT * StrictMath.pow(LAST_HEAT / FIRST_HEAT, (step + 0.5) / steps);
      champion.challenge(annealer.anneal(routes, new Cooling(heat, heat, 1, 1), STEP, until));
      routes = annealer.last();
      champion.catchUp();
    }
    return routes;
  }

  private int[][] nextStart(int[][] last) {
    if (!areAlike(network)) {
      return withVehiclesSwapped(champion.routes());
    }
    return network.gaps().exist() ? last : tools.starts().varied();
  }

  /** No anneal gives a route to another vehicle, since every step of the way there is worse. */
  private int[][] withVehiclesSwapped(int[][] routes) {
    int first = bench.dice().below(routes.length);
    int broken =
        IntStream.range(first, first + routes.length)
            .map(route -> route % routes.length)
            .filter(route -> !keepsLimits(route, routes[route]))
            .findFirst()
            .orElse(first);
    int other = (broken + 1 + bench.dice().below(routes.length - 1)) % routes.length;
    int[][] swapped = routes.clone();
    swapped[broken] = routes[other];
    swapped[other] = routes[broken];
    return swapped;
  }

  private boolean keepsLimits(int route, int[] stops) {
    return bench.energy().keepsLimits(route, network.cost(route, stops), stops.length);
  }

  private boolean isDone(double until) {
    return champion.score().isFeasible() || bench.isDone(until);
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
