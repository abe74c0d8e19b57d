package dev.mtsp.core.auto.exact;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * The best way to share each set of stops out among routes, by dynamic programming over subsets. A
 * set is written as bits. Costs are given by route and set, and are infinite where a limit is
 * broken.
 */
public final class SetPartition {
  /** The cost of a set that the routes cannot serve. */
  public static final double NO_PLAN = Double.POSITIVE_INFINITY;

  private final int[][] choices;
  private double[] best;

  private SetPartition(double[][] costs, int sets, DoubleBinaryOperator combine, double cap) {
    this.choices = new int[costs.length][sets];
    this.best = new double[sets];
    Arrays.fill(best, 1, sets, NO_PLAN);
    for (int route = 0; route < costs.length; route++) {
      addRoute(costs[route], combine, cap, choices[route]);
    }
  }

  /** For the least total, where no route costs more than a cap. */
  public static SetPartition ofLeastTotal(double[][] costs, int sets, double cap) {
    return new SetPartition(costs, sets, Double::sum, cap);
  }

  /** For the shortest longest route. */
  public static SetPartition ofLeastLongest(double[][] costs, int sets) {
    return new SetPartition(costs, sets, Math::max, NO_PLAN);
  }

  /** What it costs to serve exactly this set, or {@link #NO_PLAN}. */
  public double costOf(int set) {
    return best[set];
  }

  /** Each route's part of this set. */
  public int[] partsOf(int set) {
    int[] parts = new int[choices.length];
    for (int route = parts.length - 1, left = set; route >= 0; route--) {
      parts[route] = choices[route][left];
      left ^= parts[route];
    }
    return parts;
  }

  private void addRoute(double[] costs, DoubleBinaryOperator combine, double cap, int[] chosen) {
    double[] next = new double[best.length];
    Arrays.fill(next, NO_PLAN);
    for (int set = 0; set < best.length; set++) {
      int part = 0;
      do {
        double cost = combine.applyAsDouble(best[set ^ part], costs[part]);
        if (cost < next[set] && costs[part] <= cap) {
          next[set] = cost;
          chosen[set] = part;
        }
        part = (part - set) & set; // the next subset
      } while (part != 0);
    }
    best = next;
  }
}
