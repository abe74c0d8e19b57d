package dev.mtsp.core.plan;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Checks routes against their problem and costs them. It shares no code with any search. */
public final class PlanChecker {
  private static final int MOST_NAMED = 5;

  private final Problem problem;
  private final boolean plain;
  private final boolean[] visited;

  private PlanChecker(Problem problem) {
    this.problem = problem;
    this.plain = problem.ruleNames().isEmpty();
    this.visited = new boolean[problem.locations().size()];
  }

  /**
   * The plan of these routes: for each vehicle in the fleet's order, the location indexes of its
   * stops, and of the depots where it reloads. Breaks and times follow from these. An unlimited
   * fleet's idle vehicles may be left off.
   *
   * @throws InvalidPlanException naming the first rule that the routes break
   */
  public static Plan check(Problem problem, int[][] routes) {
    return new PlanChecker(problem).planOf(Plan.copy(routes));
  }

  /**
   * The plan of these routes: for each vehicle in the fleet's order, the ids of its stops and
   * reloads.
   *
   * @throws InvalidPlanException naming the first rule that the routes break
   */
  public static Plan check(Problem problem, List<List<String>> routes) {
    PlanChecker checker = new PlanChecker(problem);
    return checker.planOf(routes.stream().map(checker::indexesOf).toArray(int[][]::new));
  }

  private int[] indexesOf(List<String> ids) {
    int[] route = new int[ids.size()];
    for (int position = 0; position < route.length; position++) {
      route[position] = problem.indexOf(ids.get(position));
      if (route[position] < 0) {
        throw new InvalidPlanException("stop '" + ids.get(position) + "' is not in the problem");
      }
    }
    return route;
  }

  private Plan planOf(int[][] given) {
    int fleet = problem.vehicles().size();
    if (given.length > fleet || (given.length < fleet && !problem.hasUnlimitedFleet())) {
      throw new InvalidPlanException(given.length + " routes for " + fleet + " vehicles");
    }
    int[][] routes = problem.hasUnlimitedFleet() ? withoutIdleEnd(given) : given;
    double[] costs = new double[routes.length];
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      markVisits(vehicle, routes[vehicle]);
      costs[vehicle] = costOf(vehicle, routes[vehicle]);
    }
    int[] leftOut = Arrays.stream(problem.stops()).filter(stop -> !visited[stop]).toArray();
    requireOptional(leftOut, routes);
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      checkLimits(vehicle, routes[vehicle], costs[vehicle]);
    }
    return new Plan(problem, routes, costs, leftOut);
  }

  private static int[][] withoutIdleEnd(int[][] routes) {
    int used = routes.length;
    while (used > 0 && routes[used - 1].length == 0) {
      used--;
    }
    return Arrays.copyOf(routes, used);
  }

  private void markVisits(int vehicle, int[] route) {
    List<String> reloads = problem.vehicles().get(vehicle).get(VehicleRule.RELOAD_AT);
    for (int stop : route) {
      if (stop < 0 || stop >= visited.length) {
        throw fault(vehicle, "location number " + stop + " is not in the problem");
      }
      if (!problem.isStop(stop) && !reloads.contains(idOf(stop))) {
        String role = reloads.isEmpty() ? "a depot, not a stop" : "not a depot where it may reload";
        throw fault(vehicle, "'" + idOf(stop) + "' is " + role);
      }
      if (visited[stop]) {
        throw fault(vehicle, "stop '" + idOf(stop) + "' is visited twice");
      }
      visited[stop] = problem.isStop(stop);
    }
    if (route.length > 0 && Arrays.stream(route).noneMatch(problem::isStop)) {
      throw fault(vehicle, "it reloads, but has no stop");
    }
  }

  private void requireOptional(int[] leftOut, int[][] routes) {
    int[] missing = Arrays.stream(leftOut).filter(problem::isRequired).toArray();
    if (missing.length == 0) {
      return;
    }
    if (plain) {
      throw new InvalidPlanException("stop '" + idOf(missing[0]) + "' is on no route");
    }
    String named =
        Arrays.stream(missing)
            .limit(MOST_NAMED)
            .mapToObj(new Reasons(problem, routes)::of)
            .map(
                it ->
                    "stop '%s' is on no route (%s: %s)"
                        .formatted(it.stop().id(), it.reason().label(), it.detail()))
            .collect(Collectors.joining("; "));
    int more = missing.length - MOST_NAMED;
    throw new InvalidPlanException(named + (more > 0 ? "; and " + more + " more" : ""));
  }

  private double costOf(int vehicle, int[] route) {
    if (route.length == 0) {
      return 0;
    }
    try {
      return plain ? sumOfLegs(vehicle, route) : new RouteChecker(problem, vehicle, route).cost();
    } catch (Breach breach) {
      throw fault(vehicle, String.valueOf(breach.getMessage()));
    }
  }

  /** Without rules a route needs no timetable, and costs its travel and service. */
  private double sumOfLegs(int vehicle, int[] route) {
    double[] legs = new double[route.length + 1];
    int here = problem.startOf(vehicle);
    for (int position = 0; position < route.length; position++) {
      int stop = route[position];
      legs[position] = travel(vehicle, here, stop) + problem.locations().get(stop).service();
      here = stop;
    }
    if (problem.endOf(vehicle) != Problem.OPEN) {
      legs[route.length] = travel(vehicle, here, problem.endOf(vehicle));
    }
    return Itinerary.sum(legs);
  }

  private double travel(int vehicle, int from, int to) {
    double cost = problem.travel(from, to);
    if (cost == CostMatrix.NO_WAY) {
      throw fault(vehicle, "there is no way from '" + idOf(from) + "' to '" + idOf(to) + "'");
    }
    return cost;
  }

  private void checkLimits(int vehicle, int[] route, double cost) {
    Vehicle limits = problem.vehicles().get(vehicle);
    int[] stops = plain ? route : Arrays.stream(route).filter(problem::isStop).toArray();
    if (stops.length < limits.minStops()) {
      throw fault(vehicle, stops.length + " stops are fewer than minStops " + limits.minStops());
    }
    if (stops.length > limits.maxStops()) {
      throw fault(vehicle, stops.length + " stops are more than maxStops " + limits.maxStops());
    }
    if (plain && !limits.affords(cost)) {
      throw fault(vehicle, "cost " + cost + " is more than maxCost " + limits.maxCost());
    }
    List<String> head =
        Arrays.stream(stops).limit(limits.locked().size()).mapToObj(this::idOf).toList();
    if (!head.equals(limits.locked())) {
      throw fault(vehicle, "the route does not begin with its locked stops " + limits.locked());
    }
  }

  private String idOf(int location) {
    return problem.locations().get(location).id();
  }

  private InvalidPlanException fault(int vehicle, String cause) {
    return new InvalidPlanException(
        "vehicle '" + problem.vehicles().get(vehicle).id() + "': " + cause);
  }
}
