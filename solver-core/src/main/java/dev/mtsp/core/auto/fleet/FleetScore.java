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
record FleetScore(int missing, PlanFigures figures) {
  static final FleetScore WORST = new FleetScore(Integer.MAX_VALUE, new PlanFigures(0, 0, 0, 0, 0));
  static final FleetScore EMPTY = new FleetScore(0, WORST.figures);

  /** The score of routes that cost this, and leave these orders out. */
  static FleetScore of(Orders orders, int[] leftOut, double longest, double total) {
    return new FleetScore(
        (int) Arrays.stream(leftOut).filter(orders::isRequired).count(),
        new PlanFigures(
            Arrays.stream(leftOut).mapToLong(orders::priority).sum(),
            Arrays.stream(leftOut).map(orders::unpriced).sum(),
            Arrays.stream(leftOut).mapToDouble(orders::penalty).sum(),
            longest,
            total));
  }

  boolean beats(FleetScore other, Objective objective) {
    return missing == other.missing
        ? objective.improves(figures, other.figures)
        : missing < other.missing;
  }

  /** The score of two parts together. */
  FleetScore plus(FleetScore other) {
    PlanFigures more = other.figures;
    return equals(WORST) || other.equals(WORST)
        ? WORST
        : new FleetScore(
            missing + other.missing,
            new PlanFigures(
                figures.priorityLeftOut() + more.priorityLeftOut(),
                figures.stopsLeftOut() + more.stopsLeftOut(),
                figures.penalty() + more.penalty(),
                Math.max(figures.longest(), more.longest()),
                figures.total() + more.total()));
  }
}
