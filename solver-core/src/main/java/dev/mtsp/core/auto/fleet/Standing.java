package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.Orders;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.PlanFigures;
import java.util.Arrays;

/**
 * How good a plan or a part of one is, where it passes no limit.
 *
 * @param missing the number of required orders that it leaves out
 * @param figures what the objective compares
 */
record Standing(int missing, PlanFigures figures) {
  static final Standing WORST = new Standing(Integer.MAX_VALUE, new PlanFigures(0, 0, 0, 0, 0));
  static final Standing EMPTY = new Standing(0, WORST.figures);

  /** The standing of routes that cost this, and leave these orders out. */
  static Standing of(Orders orders, int[] leftOut, double longest, double total) {
    return new Standing(
        (int) Arrays.stream(leftOut).filter(orders::isRequired).count(),
        new PlanFigures(
            Arrays.stream(leftOut).mapToLong(orders::priority).sum(),
            Arrays.stream(leftOut).map(orders::unpriced).sum(),
            Arrays.stream(leftOut).mapToDouble(orders::penalty).sum(),
            longest,
            total));
  }

  boolean beats(Standing other, Objective objective) {
    return missing == other.missing
        ? objective.improves(figures, other.figures)
        : missing < other.missing;
  }

  /** The standing of two parts together. */
  Standing plus(Standing other) {
    PlanFigures more = other.figures;
    return equals(WORST) || other.equals(WORST)
        ? WORST
        : new Standing(
            missing + other.missing,
            new PlanFigures(
                figures.priorityLeftOut() + more.priorityLeftOut(),
                figures.stopsLeftOut() + more.stopsLeftOut(),
                figures.penalty() + more.penalty(),
                Math.max(figures.longest(), more.longest()),
                figures.total() + more.total()));
  }
}
