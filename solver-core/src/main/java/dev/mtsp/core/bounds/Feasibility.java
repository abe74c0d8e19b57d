package dev.mtsp.core.bounds;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Proofs that a problem has no plan. Passing them does not prove that it has one. */
public final class Feasibility {
  private static final int MOST_NAMED = 5;

  private Feasibility() {}

  /** Refuses a problem that plainly has no plan, naming the stops or limits that make it so. */
  public static void require(Problem problem) {
    requireRoomForStops(problem);
    if (!problem.ruleNames().isEmpty()) {
      FleetFeasibility.require(problem);
      return;
    }
    for (Vehicle vehicle : problem.vehicles()) {
      requireLockedStopsDrivable(problem, vehicle);
    }
    double allowed = problem.vehicles().stream().mapToDouble(Vehicle::maxCost).sum();
    boolean hasGaps = problem.costs() instanceof CostMatrix matrix && !matrix.isComplete();
    if ((hasGaps || Double.isFinite(allowed)) && Trips.fit(problem)) {
      requireEveryStopInReach(problem);
    }
    double needed = Double.isFinite(allowed) ? LowerBounds.ofEntries(problem) : 0;
    if (needed > allowed * (1 + 1e-9)) {
      throw refusal(
          "the stops cost at least %.2f in all, but the fleet's maxCost adds up to %.2f;"
              + " raise maxCost or add vehicles",
          needed, allowed);
    }
  }

  private static void requireRoomForStops(Problem problem) {
    long fewest = 0;
    long most = 0;
    for (Vehicle vehicle : problem.vehicles()) {
      fewest += Math.max(vehicle.minStops(), vehicle.locked().size());
      most += vehicle.maxStops();
    }
    long required = IntStream.of(problem.stops()).filter(problem::isRequired).count();
    if (most < required) {
      throw refusal(
          "there are %d stops, but the fleet may take only %d; raise maxStops or add vehicles",
          required, most);
    }
    if (fewest > problem.stopCount()) {
      throw refusal(
          "there are %d stops, but the fleet must take at least %d;"
              + " lower minStops or use fewer vehicles",
          problem.stopCount(), fewest);
    }
  }

  private static void requireLockedStopsDrivable(Problem problem, Vehicle vehicle) {
    String here = Objects.requireNonNull(vehicle.start());
    double cost = 0;
    for (String stop : vehicle.locked()) {
      int location = problem.indexOf(stop);
      cost += problem.travel(problem.indexOf(here), location);
      cost += problem.locations().get(location).service();
      if (cost == CostMatrix.NO_WAY) {
        throw refusal(
            "vehicle '%s': there is no way from '%s' to its locked stop '%s'",
            vehicle.id(), here, stop);
      }
      if (!vehicle.affords(cost)) {
        throw refusal(
            "vehicle '%s': its locked stops cost %.2f up to '%s', more than maxCost %.2f",
            vehicle.id(), cost, stop, vehicle.maxCost());
      }
      here = stop;
    }
  }

  private static void requireEveryStopInReach(Problem problem) {
    Trips trips = new Trips(problem);
    int[] stops = problem.stops();
    IntFunction<String> name = rank -> "'" + problem.locations().get(stops[rank]).id() + "'";
    String cutOff = list(stops.length, rank -> trips.least(rank) == CostMatrix.NO_WAY, name);
    if (!cutOff.isEmpty()) {
      throw refusal("no vehicle has a way to and from %s", cutOff);
    }
    String tooFar =
        list(
            stops.length,
            rank -> !trips.isAffordable(rank),
            rank ->
                String.format(Locale.ROOT, "%s (needs %.2f)", name.apply(rank), trips.least(rank)));
    if (!tooFar.isEmpty()) {
      throw refusal("no vehicle can serve %s within its maxCost; raise maxCost", tooFar);
    }
  }

  /** The first few stops at fault, in words; empty if none is. */
  private static String list(int stops, IntPredicate atFault, IntFunction<String> name) {
    int[] ranks = IntStream.range(0, stops).filter(atFault).toArray();
    if (ranks.length == 0) {
      return "";
    }
    List<String> named = IntStream.of(ranks).limit(MOST_NAMED).mapToObj(name).toList();
    String more = ranks.length > MOST_NAMED ? " and " + (ranks.length - MOST_NAMED) + " more" : "";
    return (ranks.length == 1 ? "stop " : "stops ") + String.join(", ", named) + more;
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency beyond the JDK
  private static InvalidInputException refusal(String format, Object... values) {
    return new InvalidInputException(String.format(Locale.ROOT, format, values));
  }
}
