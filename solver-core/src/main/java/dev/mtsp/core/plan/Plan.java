package dev.mtsp.core.plan;

import dev.mtsp.core.cost.Omission;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One route per vehicle, and the stops left unassigned. Immutable, and always valid: only {@link
 * PlanChecker} makes plans.
 */
public final class Plan {
  private final Problem problem;
  private final int[][] routes;
  private final double[] costs;
  private final int[] leftOut;
  private final PlanFigures figures;
  private volatile @Nullable List<Unassigned> unassigned;

  Plan(Problem problem, int[][] routes, double[] costs, int[] leftOut) {
    this.problem = problem;
    this.routes = routes;
    this.costs = costs;
    this.leftOut = leftOut;
    List<Omission> losses =
        Arrays.stream(leftOut).mapToObj(stop -> Omission.of(problem, stop).orElseThrow()).toList();
    this.figures =
        new PlanFigures(
            losses.stream().mapToLong(Omission::priority).sum(),
            (int) losses.stream().filter(Omission::unpriced).count(),
            losses.stream().mapToDouble(Omission::penalty).sum(),
            Arrays.stream(costs).max().orElse(0),
            Arrays.stream(costs).sum());
  }

  /** The problem that this plan solves. */
  public Problem problem() {
    return problem;
  }

  /** The routes, in the fleet's order. Of an unlimited fleet, only those with stops. */
  public List<Route> routes() {
    return listed().mapToObj(this::routeOf).toList();
  }

  /** The times and loads of each of {@link #routes()}, worked out on every call. */
  public List<Timetable> timetables() {
    return listed().mapToObj(this::timetableOf).toList();
  }

  /** The stops that are on no route, in the problem's order, each with its reason. */
  public List<Unassigned> unassigned() {
    List<Unassigned> known = unassigned;
    if (known == null) {
      known =
          leftOut.length == 0
              ? List.of()
              : Arrays.stream(leftOut).mapToObj(new Reasons(problem, routes)::of).toList();
      unassigned = known;
    }
    return known;
  }

  /** A copy of each route's stops, as indexes into the problem's locations. */
  public int[][] stopIndexes() {
    return Arrays.stream(routes).map(route -> stopsOf(route).toArray()).toArray(int[][]::new);
  }

  /**
   * A copy of each vehicle's stops and reloads, as {@link PlanChecker} takes them. Of an unlimited
   * fleet, the idle vehicles at the end are left off, here and in {@link #stopIndexes()}.
   */
  public int[][] routeIndexes() {
    return copy(routes);
  }

  /** The cost of all routes together. */
  public double total() {
    return figures.total();
  }

  /** The cost of the longest route. */
  public double longest() {
    return figures.longest();
  }

  /** The penalties of what is unassigned. They count in the value, but not in the total. */
  public double penalty() {
    return figures.penalty();
  }

  /** All that plans are compared by. */
  public PlanFigures figures() {
    return figures;
  }

  static int[][] copy(int[][] routes) {
    return Arrays.stream(routes).map(int[]::clone).toArray(int[][]::new);
  }

  private IntStream listed() {
    return IntStream.range(0, routes.length)
        .filter(vehicle -> routes[vehicle].length > 0 || !problem.hasUnlimitedFleet());
  }

  private IntStream stopsOf(int[] route) {
    return Arrays.stream(route).filter(problem::isStop);
  }

  private Route routeOf(int vehicle) {
    List<Location> stops = stopsOf(routes[vehicle]).mapToObj(problem.locations()::get).toList();
    return new Route(problem.vehicles().get(vehicle), stops, costs[vehicle]);
  }

  private Timetable timetableOf(int vehicle) {
    if (routes[vehicle].length > 0) {
      return new RouteChecker(problem, vehicle, routes[vehicle]).timetable();
    }
    boolean measured = problem.travelOf(vehicle).hasDistances();
    return new Timetable(
        List.of(), 0, 0, 0, 0, measured ? OptionalDouble.of(0) : OptionalDouble.empty());
  }
}
