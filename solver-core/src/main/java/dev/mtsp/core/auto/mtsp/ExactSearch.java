package dev.mtsp.core.auto.mtsp;

import static dev.mtsp.core.auto.exact.SetPartition.NO_PLAN;

import dev.mtsp.core.auto.exact.SetPartition;
import dev.mtsp.core.auto.mtsp.state.Energy;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.Optional;

/**
 * The optimum of a tiny problem, by dynamic programming over sets of stops, written as bits: first
 * each route's cheapest order for each set, then the best way to share the sets out.
 */
final class ExactSearch {
  private static final int MOST_STOPS = 12;
  private static final double MOST_STEPS = 1e7;

  private final Network network;
  private final int stops;
  private final int sets;

  /** For each route and set, the cost of the cheapest order, or NO_PLAN if it breaks a limit. */
  private final double[][] routeCosts;

  private ExactSearch(Network network, Energy energy) {
    this.network = network;
    this.stops = network.stops();
    this.sets = 1 << stops;
    this.routeCosts = new double[network.routes()][sets];
    for (int route = 0; route < network.routes(); route++) {
      double[][] paths = cheapestPaths(route);
      for (int set = 0; set < sets; set++) {
        int end = network.end(route);
        double cost =
            set == 0
                ? network.cost(network.start(route), end)
                : via(paths, set, last(paths, set, end), end);
        boolean allowed = energy.keepsLimits(route, cost, Integer.bitCount(set));
        routeCosts[route][set] = allowed ? cost : NO_PLAN;
      }
    }
  }

  /** Whether the optimum takes only milliseconds. */
  static boolean fits(Network network) {
    return network.stops() <= 1
        || (network.stops() <= MOST_STOPS
            && network.routes() * Math.pow(3, network.stops()) <= MOST_STEPS);
  }

  /** The best routes, or none if no routes keep every limit. */
  static Optional<int[][]> solve(Network network, Energy energy) {
    ExactSearch exact = new ExactSearch(network, energy);
    int all = exact.sets - 1;
    double cap = NO_PLAN;
    if (energy.balances()) {
      cap = SetPartition.ofLeastLongest(exact.routeCosts, exact.sets).costOf(all) * (1 + 1e-12);
    }
    SetPartition best = SetPartition.ofLeastTotal(exact.routeCosts, exact.sets, cap);
    if (best.costOf(all) == NO_PLAN) {
      return Optional.empty();
    }
    int[] parts = best.partsOf(all);
    int[][] routes = new int[parts.length][];
    Arrays.setAll(routes, route -> exact.order(route, parts[route]));
    return Optional.of(routes);
  }

  /** For each set and each stop in it: the cheapest path from the start through the set to it. */
  private double[][] cheapestPaths(int route) {
    double[][] paths = new double[sets][stops];
    for (int set = 1; set < sets; set++) {
      for (int stop = 0; stop < stops; stop++) {
        int before = set & ~(1 << stop);
        if (before != set) {
          paths[set][stop] =
              before == 0
                  ? network.cost(network.start(route), stop)
                  : via(paths, before, last(paths, before, stop), stop);
        }
      }
    }
    return paths;
  }

  private int[] order(int route, int set) {
    double[][] paths = cheapestPaths(route);
    int[] order = new int[Integer.bitCount(set)];
    for (int index = order.length - 1, next = network.end(route); index >= 0; index--) {
      next = last(paths, set, next);
      order[index] = next;
      set &= ~(1 << next);
    }
    return order;
  }

  /** The stop of a set to visit last, on the way to a node. */
  private int last(double[][] paths, int set, int next) {
    int best = Integer.numberOfTrailingZeros(set);
    for (int rest = set & (set - 1); rest != 0; rest &= rest - 1) {
      int stop = Integer.numberOfTrailingZeros(rest);
      best = via(paths, set, stop, next) < via(paths, set, best, next) ? stop : best;
    }
    return best;
  }

  private double via(double[][] paths, int set, int last, int next) {
    return paths[set][last] + network.cost(last, next);
  }
}
