package dev.mtsp.core.bounds;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Dijkstra's algorithm on the complete graph of some stops, which are known by their ranks. */
final class Detours {
  /** The cost between a stop that is reached and one that lies farther from the depots. */
  interface Leg {
    double cost(int near, int far);
  }

  private Detours() {}

  /** Lowers the cost of reaching each stop directly to that of its cheapest way through others. */
  static void shorten(double[] costs, IntToDoubleFunction service, Leg leg) {
    int[] open = IntStream.range(0, costs.length).toArray();
    int settled = -1;
    for (int left = open.length; left > 0; left--) {
      double base =
          settled < 0 ? Double.POSITIVE_INFINITY : costs[settled] + service.applyAsDouble(settled);
      int nearest = 0;
      for (int slot = 0; slot < left; slot++) {
        int index = open[slot];
        if (base < costs[index]) {
          costs[index] = Math.min(costs[index], base + leg.cost(settled, index));
        }
        nearest = costs[index] < costs[open[nearest]] ? slot : nearest;
      }
      settled = open[nearest];
      System.arraycopy(open, nearest + 1, open, nearest, left - nearest - 1);
    }
  }
}
