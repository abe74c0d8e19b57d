package dev.mtsp.formats.vroom;

import dev.mtsp.core.plan.InvalidPlanException;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The vehicles' steps as a plan to start from. Like VROOM, it refuses one that breaks a rule. */
public final class StartingRoutes {
  /** The checker's words, and the request's for the same. */
  private static final List<Map.Entry<String, String>> WORDS =
      List.of(
          Map.entry("^vehicle '[^']*': ", ""),
          Map.entry("(stop )?'(pickup|delivery)-(\\d+)'", "$2 $3"),
          Map.entry("(stop |(?<=leaving ))'(\\d+)'", "job $2"),
          Map.entry("'depot-\\d+'", "its start"),
          Map.entry("shipment '(\\d+)'", "the shipment of pickup $1"),
          Map.entry("'(\\d+)'", "$1"),
          Map.entry("maxTravel", "max_travel_time"),
          Map.entry("maxDistance", "max_distance"),
          Map.entry("maxStops", "max_tasks"),
          Map.entry("maxLoad", "max_load"),
          Map.entry("the shift", "its time_window"),
          Map.entry("stop(?=s)", "task"));

  private StartingRoutes() {}

  /**
   * The stops for each of the problem's vehicles, or no routes where there are no tasks in steps.
   */
  public static List<List<String>> of(Translation translation, Problem problem) {
    List<List<String>> routes = new ArrayList<>();
    for (Vehicle vehicle : problem.vehicles()) {
      GivenVehicle given = translation.givenAs(vehicle);
      routes.add(given == null ? List.of() : given.stopIds());
    }
    return routes.stream().allMatch(List::isEmpty) ? List.of() : routes;
  }

  /** Refuses steps that break a rule of a problem in which any vehicle may idle. */
  public static void requireValid(Translation translation, Problem problem) {
    List<List<String>> routes = of(translation, problem);
    try {
      if (!routes.isEmpty()) {
        PlanChecker.check(problem, routes);
      }
    } catch (InvalidPlanException fault) {
      String cause = String.valueOf(fault.getMessage());
      String vehicle = cause.replaceFirst("(?s)^vehicle '(\\d*).*", "vehicle $1");
      for (Map.Entry<String, String> word : WORDS) {
        cause = cause.replaceAll(word.getKey(), word.getValue());
      }
      throw new InvalidInputException(vehicle + ": its steps are no valid route: " + cause, fault);
    }
  }
}
