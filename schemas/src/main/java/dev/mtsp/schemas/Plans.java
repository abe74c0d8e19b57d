package dev.mtsp.schemas;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.schemas.avro.BestPlan;
import dev.mtsp.schemas.avro.CheckedPlan;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Plans as records, and back. The way back always leads through the checker. */
public final class Plans {
  private Plans() {}

  /** A plan's routes, as the location indexes of their stops and reloads. */
  public static List<List<Integer>> routesOf(Plan plan) {
    return Arrays.stream(plan.routeIndexes())
        .map(route -> Arrays.stream(route).boxed().toList())
        .toList();
  }

  /** The plan of routes that are given as location indexes. */
  public static Plan check(Problem problem, List<List<Integer>> routes) {
    return PlanChecker.check(
        problem,
        routes.stream()
            .map(route -> route.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new));
  }

  /** The plan in a record of mtsp.best. */
  public static Plan check(Problem problem, BestPlan best) {
    return PlanChecker.check(
        problem,
        best.getRoutes().stream()
            .map(route -> route.getStops().stream().map(stop -> stop.getPlace().getId()).toList())
            .toList());
  }

  /** A checked plan's value. */
  public static double valueOf(CheckedPlan plan, Objective objective) {
    return objective.valueOf(Figures.of(plan));
  }

  /** The unit of a problem's costs as users read it, or null where it is not known. */
  public static @Nullable String unitOf(Problem problem) {
    Unit unit = problem.unit();
    return unit == null ? null : unit.name().toLowerCase(Locale.ROOT);
  }
}
