package dev.mtsp.core.auto.mtsp.state;

/**
 * How good some routes truly are: first by how far they are from keeping the limits, then by the
 * objective's value, then by their total.
 */
public record Score(double breach, double value, double total) {
  /** Worse than any routes. */
  public static final Score WORST = new Score(Double.POSITIVE_INFINITY, 0, 0);

  /** Differences below this share are the rounding of running sums. */
  private static final double NOISE = 1e-11;

  /** The score of routes with these costs and these numbers of stops. */
  public static Score of(Energy energy, double[] costs, int[] stops) {
    double breach = 0;
    double longest = 0;
    double total = 0;
    for (int route = 0; route < costs.length; route++) {
      if (!energy.keepsLimits(route, costs[route], stops[route])) {
        breach += energy.breach(route, costs[route], stops[route]);
      }
      longest = costs[route] > longest ? costs[route] : longest;
      total += costs[route];
    }
    return new Score(breach, energy.balances() ? longest : total, total);
  }

  /** Whether the routes keep every limit. */
  public boolean isFeasible() {
    return breach == 0;
  }

  /** Whether this is better than another score by more than rounding. */
  public boolean beats(Score other) {
    if (differ(breach, other.breach)) {
      return breach < other.breach;
    }
    if (differ(value, other.value)) {
      return value < other.value;
    }
    return total < other.total && differ(total, other.total);
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) > NOISE * Math.min(one, other);
  }
}
