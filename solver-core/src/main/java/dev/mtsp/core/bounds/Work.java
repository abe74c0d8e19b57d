package dev.mtsp.core.bounds;

import dev.mtsp.core.cost.Omission;
import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.StopRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the stops ask of a fleet, each by its rank in {@link Problem#stops()}. A stop is due if the
 * best plan must serve it. Any other may be left out for its penalty, which may be 0.
 */
final class Work {
  /** The share by which a sum of loads is taken as less, as the checker forgives its rounding. */
  static final double ROUNDING = 1e-7;

  private final int[] stops;
  private final double[] penalties;
  private final int[] due;
  private final List<double[]> shares = new ArrayList<>();
  private int fewestVehicles;
  private int fewestTrips;

  /** Where a known plan leaves out no priority, or no stop without a penalty, the best does not. */
  Work(Problem problem, BestOfFleet fleet, @Nullable PlanFigures known) {
    this.stops = problem.stops();
    this.penalties = new double[stops.length];
    Arrays.setAll(
        penalties, rank -> penalty(Omission.of(problem, stops[rank]).orElse(null), known));
    this.due =
        IntStream.range(0, stops.length)
            .filter(rank -> Double.isInfinite(penalties[rank]))
            .toArray();
    this.fewestVehicles = fleet.fewestForStops(due.length);
    double[] ones = new double[stops.length];
    Arrays.fill(ones, 1);
    addLoads(ones, fleet.mostStops());
    for (int measure = 0; measure < problem.measures(); measure++) {
      for (StopRule<Amount> rule : List.of(StopRule.DELIVERY, StopRule.PICKUP)) {
        double[] loads = new double[stops.length];
        for (int rank = 0; rank < stops.length; rank++) {
          loads[rank] = problem.locations().get(stops[rank]).get(rule).get(measure);
        }
        fewestVehicles = Math.max(fewestVehicles, fleet.fewestFor(measure, dueOf(loads)));
        addLoads(loads, fleet.capacity(measure));
      }
    }
  }

  /** The locations of the stops. The array is shared; do not change it. */
  int[] stops() {
    return stops;
  }

  /** The locations of the stops that are due. */
  int[] due() {
    return Arrays.stream(due).map(rank -> stops[rank]).toArray();
  }

  /** The cost of serving a stop, or its penalty if that is less and it is not due. */
  double orPenalty(int rank, double cost) {
    return Math.min(cost, penalties[rank]);
  }

  /** For each limit on a trip, the share of it that each stop takes. */
  List<double[]> shares() {
    return shares;
  }

  /** The fewest vehicles that can serve the stops that are due. */
  int fewestVehicles() {
    return fewestVehicles;
  }

  /** The fewest trips that can serve the stops that are due. */
  int fewestTrips() {
    return Math.max(fewestTrips, fewestVehicles);
  }

  private void addLoads(double[] loads, double capacity) {
    if (capacity > 0) {
      double[] taken = new double[loads.length];
      Arrays.setAll(taken, rank -> loads[rank] * (1 - ROUNDING) / capacity);
      shares.add(taken);
      fewestTrips = Math.max(fewestTrips, (int) Math.ceil(dueOf(taken)));
    }
  }

  private double dueOf(double[] amounts) {
    double sum = 0;
    for (int rank : due) {
      sum += amounts[rank];
    }
    return sum;
  }

  private static double penalty(@Nullable Omission omission, @Nullable PlanFigures known) {
    if (omission == null) {
      return Double.POSITIVE_INFINITY;
    }
    boolean isDue =
        known != null
            && known.priorityLeftOut() == 0
            && (omission.priority() > 0 || (omission.unpriced() && known.stopsLeftOut() == 0));
    return isDue ? Double.POSITIVE_INFINITY : omission.penalty();
  }
}
