package dev.mtsp.aggregator.report;

import java.util.List;
import java.util.stream.IntStream;

/** The logarithmic time that all plots of a report share. It starts at a power of ten. */
record TimeAxis(int firstPower, double lastSeconds) {
  private static final int MILLISECOND = -3;

  /**
   * From the median first plan, to a little after the last improvement or the end of the budget.
   */
  static TimeAxis of(List<RunResult> results, double budgetSeconds) {
    double improving =
        results.stream()
            .mapToDouble(result -> result.run().lastImprovement())
            .reduce(0.01, Math::max);
    double last = Math.max(1.2 * improving, budgetSeconds);
    double first =
        results.stream()
            .mapToDouble(result -> result.run().secondsTo(Double.POSITIVE_INFINITY))
            .filter(Double::isFinite)
            .sorted()
            .skip(results.size() / 2)
            .reduce(last / 10, Math::min);
    return new TimeAxis((int) Math.max(MILLISECOND, Math.floor(Math.log10(first))), last);
  }

  /** The time at a share of the axis, from 0 to 1. */
  double secondsAt(double share) {
    return Math.pow(10, firstPower + share * decades());
  }

  double shareOf(double seconds) {
    return (Math.log10(seconds) - firstPower) / decades();
  }

  /** The powers of ten on it. */
  double[] ticks() {
    return IntStream.rangeClosed(firstPower, (int) Math.floor(Math.log10(lastSeconds)))
        .mapToDouble(power -> Math.pow(10, power))
        .toArray();
  }

  private double decades() {
    return Math.log10(lastSeconds) - firstPower;
  }
}
