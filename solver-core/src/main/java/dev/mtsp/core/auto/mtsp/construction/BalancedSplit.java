package dev.mtsp.core.auto.mtsp.construction;

import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * Cuts a tour into one stretch for each route, so that the longest route is about as short as this
 * order allows. Each stretch goes to the nearest vehicle that has none yet.
 */
final class BalancedSplit {
  private static final int HALVINGS = 20;

  /** In a large fleet, how many free vehicles are compared for a stretch. */
  private static final int MOST_COMPARED = 256;

  private final Network network;
  private final int[] tour;
  private final double[] costUpTo;

  /**
   * {@code longestForced} is the cost of what a route had to take because the others left it, and
   * so tells whether they took enough.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and stays in this class.
  private record Cut(int[][] routes, double longest, double longestForced) {}

  private BalancedSplit(Network network, int[] tour) {
    this.network = network;
    this.tour = tour;
    this.costUpTo = new double[tour.length];
    for (int index = 1; index < tour.length; index++) {
      costUpTo[index] = costUpTo[index - 1] + network.cost(tour[index - 1], tour[index]);
    }
  }

  /** Routes that keep the limits on stops. They may break those on cost. */
  static int[][] of(Network network, int[] tour) {
    BalancedSplit split = new BalancedSplit(network, tour);
    Cut best = split.cut(Double.POSITIVE_INFINITY);
    double low = 0;
    double high = best.longest();
    for (int halving = 0; halving < HALVINGS; halving++) {
      double limit = (low + high) / 2;
      Cut cut = split.cut(limit);
      best = cut.longest() < best.longest() ? cut : best;
      if (cut.longestForced() <= limit) {
        high = limit;
      } else {
        low = limit;
      }
    }
    return best.routes();
  }

  /** Fills each route up to a limit on cost. */
  private Cut cut(double limit) {
    int[][] routes = new int[network.routes()][];
    int[] free = new int[routes.length];
    long owed = 0;
    long room = 0;
    for (int route = 0; route < routes.length; route++) {
      free[route] = route;
      owed += network.minStops(route);
      room += network.maxStops(route);
    }
    double longest = 0;
    double longestForced = 0;
    for (int first = 0, freeCount = free.length; freeCount > 0; freeCount--) {
      int route = takeNearest(free, freeCount, tour[Math.min(first, tour.length - 1)]);
      owed -= network.minStops(route);
      room -= network.maxStops(route);
      int left = tour.length - first;
      int count = (int) Math.max(network.minStops(route), left - room);
      int most = (int) Math.min(network.maxStops(route), left - owed);
      double allowed = Math.min(limit, network.maxCost(route));
      if (count > network.minStops(route) || freeCount == 1) {
        longestForced = Math.max(longestForced, cost(route, first, count));
      }
      while (count < most && cost(route, first, count + 1) <= allowed) {
        count++;
      }
      routes[route] = Arrays.copyOfRange(tour, first, first + count);
      longest = Math.max(longest, cost(route, first, count));
      first += count;
    }
    return new Cut(routes, longest, longestForced);
  }

  private int takeNearest(int[] free, int freeCount, int stop) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < Math.min(freeCount, MOST_COMPARED); index++) {
      double cost = network.cost(network.start(free[index]), stop);
      if (cost < least) {
        least = cost;
        nearest = index;
      }
    }
    int route = free[nearest];
    free[nearest] = free[freeCount - 1];
    return route;
  }

  private double cost(int route, int first, int count) {
    if (count == 0) {
      return network.cost(network.start(route), network.end(route));
    }
    int last = first + count - 1;
    return network.cost(network.start(route), tour[first])
        + (costUpTo[last] - costUpTo[first])
        + network.cost(tour[last], network.end(route));
  }
}
