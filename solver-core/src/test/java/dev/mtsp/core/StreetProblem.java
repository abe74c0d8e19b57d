package dev.mtsp.core;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A problem to work by hand, and to add rules to: "hub" at 0, "a" at 10, "b" at 20 and "c" at 30,
 * with one van that may idle. Without rules its tour costs 60.
 */
public final class StreetProblem {
  private final Map<String, Location> locations = new LinkedHashMap<>();
  private final List<Vehicle> fleet = new ArrayList<>(List.of(van("van")));
  private UnaryOperator<ProblemBuilder> more = builder -> builder;

  public StreetProblem() {
    for (String id : List.of("hub", "a", "b", "c")) {
      locations.put(id, new Location(id, new Position.Point(10 * locations.size(), 0)));
    }
  }

  public static Vehicle van(String id) {
    return Vehicle.at(id, "hub").withStops(0, Vehicle.ANY_STOPS);
  }

  public static List<Window> window(double from, double to) {
    return List.of(new Window(from, to));
  }

  /** Sets a rule at each of some stops, whose ids are single letters. */
  public <T> StreetProblem stops(String ids, StopRule<T> rule, T value) {
    ids.chars()
        .forEach(
            id -> locations.compute(Character.toString(id), (key, stop) -> stop.with(rule, value)));
    return this;
  }

  public StreetProblem service(String id, double time) {
    locations.compute(id, (key, it) -> new Location(id, it.position(), time, it.rules()));
    return this;
  }

  /** Sets a rule of the last vehicle. */
  public <T> StreetProblem van(VehicleRule<T> rule, T value) {
    return van(it -> it.with(rule, value));
  }

  public StreetProblem van(UnaryOperator<Vehicle> change) {
    fleet.add(change.apply(fleet.remove(fleet.size() - 1)));
    return this;
  }

  /** Adds a vehicle like the last. */
  public StreetProblem another() {
    fleet.add(fleet.get(fleet.size() - 1).withId("van" + (fleet.size() + 1)));
    return this;
  }

  public StreetProblem with(UnaryOperator<ProblemBuilder> more) {
    this.more = more;
    return this;
  }

  public Problem problem() {
    return more.apply(
            Problem.builder(List.copyOf(locations.values()), Metric.EUCLIDEAN).vehicles(fleet))
        .build();
  }

  /** The checked plan of routes such as "a hub b c". */
  public Plan check(String... routes) {
    return PlanChecker.check(
        problem(),
        Stream.of(routes)
            .map(it -> it.isEmpty() ? List.<String>of() : List.of(it.split(" ")))
            .toList());
  }

  public Solution solve(Objective objective) {
    return new Solver(problem(), Settings.of(objective)).solve();
  }
}
