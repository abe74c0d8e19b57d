package dev.mtsp.core.network;

import dev.mtsp.core.cost.Geometry;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link Network} works out from its problem once, before it has any node. */
final class Reduction {
  private Reduction() {}

  /** Each vehicle's locked stops, as locations. */
  static int[][] lockedStops(Problem problem) {
    return problem.vehicles().stream()
        .map(vehicle -> vehicle.locked().stream().mapToInt(problem::indexOf).toArray())
        .toArray(int[][]::new);
  }

  /** The other stops. Where they have positions, near ones come close together. */
  static int[] freeStops(Problem problem) {
    Set<String> locked = new HashSet<>();
    problem.vehicles().forEach(vehicle -> locked.addAll(vehicle.locked()));
    int[] free =
        Arrays.stream(problem.stops())
            .filter(stop -> !locked.contains(problem.locations().get(stop).id()))
            .toArray();
    if (problem.costs() instanceof CostMatrix) {
      return free;
    }
    return Arrays.stream(new KdTree(problem, free).order()).map(index -> free[index]).toArray();
  }

  /** Null for a matrix. An open end is given any position, as no leg to it is looked up there. */
  static @Nullable Geometry geometry(Problem problem, int[] locationOf) {
    if (problem.costs() instanceof CostMatrix) {
      return null;
    }
    List<Location> locations =
        Arrays.stream(locationOf).mapToObj(at -> problem.locations().get(Math.max(0, at))).toList();
    return new Geometry(locations, problem.costs());
  }

  /** Twice what a plan could cost at most, or infinity where every leg has a way. */
  static double priceOfNoWay(Problem problem) {
    if (!(problem.costs() instanceof CostMatrix matrix) || matrix.isComplete()) {
      return Double.POSITIVE_INFINITY;
    }
    double greatest = 0;
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        double cost = matrix.get(from, to);
        greatest = cost > greatest && cost != CostMatrix.NO_WAY ? cost : greatest;
      }
    }
    double service = problem.locations().stream().mapToDouble(Location::service).sum();
    int legs = problem.stopCount() + problem.vehicles().size();
    return 2 * (service + legs * greatest) + 1;
  }
}
