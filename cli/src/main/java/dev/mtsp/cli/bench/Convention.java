package dev.mtsp.cli.bench;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.safety.Limits;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a set of fleet cases rounds its legs, as its published values assume. */
public enum Convention {
  /** To the nearest whole number. */
  NEAREST(1),
  /** Down to a tenth, as in the DIMACS challenge. */
  TENTHS(10),
  /** To the nearest thousandth. */
  THOUSANDTHS(1000);

  /** The table gives values in this many parts of the file's unit. */
  final int scale;

  Convention(int scale) {
    this.scale = scale;
  }

  static @Nullable Convention named(@Nullable String name) {
    return Arrays.stream(values())
        .filter(it -> it.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  /**
   * The problem with its legs rounded. Under minmax, which evens out days, a route costs its
   * duration.
   */
  Problem applyTo(Problem problem, Objective objective) {
    List<Vehicle> fleet =
        problem.vehicles().stream()
            .map(
                it ->
                    objective == Objective.MINMAX ? it.with(VehicleRule.RATES, Rates.DURATION) : it)
            .toList();
    ProblemBuilder rounded =
        Problem.builder(problem.locations(), costsOf(problem))
            .shipments(problem.shipments())
            .distances(problem.distances())
            .legCosts(problem.legCosts())
            .profiles(problem.profiles())
            .timeFormat(problem.timeFormat());
    return (problem.hasUnlimitedFleet()
            ? rounded.asManyAsNeeded(fleet.get(0))
            : rounded.vehicles(fleet))
        .build();
  }

  private Costs costsOf(Problem problem) {
    if (this == NEAREST && problem.costs() == Metric.EUCLIDEAN) {
      return Metric.EUCLIDEAN_ROUNDED;
    }
    int size = problem.locations().size();
    Limits.require(size, Limits.MATRIX_LOCATIONS, "locations for this rounding");
    CostMatrix.Builder matrix = CostMatrix.builder();
    double[] row = new double[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        row[to] = Math.floor(scale * problem.travel(from, to) + (this == TENTHS ? 0 : 0.5)) / scale;
      }
      matrix.addRow(row);
    }
    return matrix.build(problem.unit());
  }
}
