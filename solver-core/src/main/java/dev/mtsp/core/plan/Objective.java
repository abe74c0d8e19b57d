package dev.mtsp.core.plan;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.VehicleRule;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What makes one plan better than another. Under either objective, the better plan first leaves out
 * less priority, and then fewer stops that have no penalty.
 */
public enum Objective {
  /** The shortest longest route; among equals, the least total. */
  MINMAX,
  /** The least total cost. */
  MINSUM;

  /** Totals this close, relatively, are the same routes summed in another order. */
  private static final double ROUNDING = 1e-12;

  /** The objective with this name, in any letter case. */
  public static Objective named(String name) {
    for (Objective objective : values()) {
      if (objective.name().equalsIgnoreCase(name)) {
        return objective;
      }
    }
    throw new InvalidInputException("objective '" + name + "' is neither minmax nor minsum");
  }

  /** Minmax, unless that would send out vehicles that have a fixed cost or are not counted. */
  public static Objective byDefault(Problem problem) {
    boolean sparing =
        problem.hasUnlimitedFleet()
            || problem.vehicles().stream().anyMatch(it -> it.get(VehicleRule.RATES).fixed() > 0);
    return sparing ? MINSUM : MINMAX;
  }

  /** The name that users read and write: "minmax" or "minsum". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A plan's value, with its penalty: less is better. */
  public double valueOf(Plan plan) {
    return valueOf(plan.figures());
  }

  /** The value of a plan with these figures. */
  public double valueOf(PlanFigures figures) {
    return (this == MINMAX ? figures.longest() : figures.total()) + figures.penalty();
  }

  /** Whether a plan is strictly better than the best so far. Any plan is better than none. */
  public boolean improves(Plan plan, @Nullable Plan best) {
    return best == null || improves(plan.figures(), best.figures());
  }

  /** The same comparison on two plans' figures. */
  public boolean improves(PlanFigures plan, PlanFigures best) {
    if (plan.priorityLeftOut() != best.priorityLeftOut()) {
      return plan.priorityLeftOut() < best.priorityLeftOut();
    }
    if (plan.stopsLeftOut() != best.stopsLeftOut()) {
      return plan.stopsLeftOut() < best.stopsLeftOut();
    }
    return this == MINSUM
        ? improves(0, valueOf(plan), 0, valueOf(best))
        : improves(valueOf(plan), plan.total(), valueOf(best), best.total());
  }

  /** The same where no stop is left out. The value never rises, not even by a rounding error. */
  public boolean improves(double longest, double total, double bestLongest, double bestTotal) {
    boolean lessTotal = total < bestTotal * (1 - ROUNDING);
    if (this == MINSUM) {
      return lessTotal;
    }
    return longest < bestLongest * (1 - ROUNDING) || (longest <= bestLongest && lessTotal);
  }
}
