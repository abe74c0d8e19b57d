package dev.mtsp.formats.vroom;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.input.Refusals;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * What a solution says.
 *
 * @param measures the length of every amount
 * @param hasDistance whether distances are reported
 */
public record SolutionReport(
    List<RouteReport> routes, List<Task> unassigned, int measures, boolean hasDistance) {

  /** The report of a plan. An idle vehicle has no route. */
  public static SolutionReport of(Translation translation, Plan plan) {
    Problem problem = plan.problem();
    Request request = translation.request();
    boolean cutsDown = !request.needsRoads() && request.leniency().isUnused();
    boolean hasWindows = request.hasWindows();
    int[][] stops = plan.stopIndexes();
    Iterator<Timetable> timetables = plan.timetables().iterator();
    List<RouteReport> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < stops.length; vehicle++) {
      List<Visit> visits =
          stops[vehicle].length > 0 || !problem.hasUnlimitedFleet()
              ? timetables.next().visits()
              : List.of();
      if (!visits.isEmpty()) {
        routes.add(
            new RouteFigures(translation, problem, vehicle, cutsDown).report(visits, hasWindows));
      }
    }
    return of(translation, problem, routes);
  }

  /** The report of plan mode: a route for each vehicle that has steps. */
  public static SolutionReport ofSteps(Translation translation, Problem problem) {
    List<RouteReport> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      GivenVehicle given = translation.givenAs(problem.vehicles().get(vehicle));
      if (given != null && !given.steps().isEmpty()) {
        try {
          routes.add(timed(translation, problem, vehicle, given));
        } catch (InvalidInputException refusal) {
          throw Refusals.at(given.name(), refusal);
        }
      }
    }
    return of(translation, problem, routes);
  }

  private static RouteReport timed(
      Translation translation, Problem problem, int vehicle, GivenVehicle given) {
    List<Visit> visits = new PlanMode(translation, problem, vehicle, given).visits();
    RouteReport route = new RouteFigures(translation, problem, vehicle, true).report(visits, true);
    Violations violations =
        new ViolationFinder(problem, problem.vehicles().get(vehicle), route.steps()).find();
    return new RouteReport(
        route.vehicle(),
        route.description(),
        route.cost(),
        route.steps(),
        route.tasks(),
        violations);
  }

  private static SolutionReport of(
      Translation translation, Problem problem, List<RouteReport> routes) {
    Request request = translation.request();
    Set<String> served = new HashSet<>();
    routes.forEach(route -> route.tasks().forEach(task -> served.add(task.stop().id())));
    List<Task> unassigned =
        request.tasks().stream()
            .filter(task -> !served.contains(task.stop().id()))
            .filter(task -> problem.isStop(problem.indexOf(task.stop().id())))
            .toList();
    boolean hasDistance =
        problem.unit() == Unit.METRES
            || (request.reportsDistance()
                && (!request.isPlain()
                    || request.options().geometry()
                    || translation.distancesOf(problem.vehicles().get(0)) != null));
    return new SolutionReport(routes, unassigned, request.measures(), hasDistance);
  }
}
