package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A visit, with what the formats that number their visits add to it.
 *
 * @param sequence 0 for the start, then 1 for the next visit and so on
 * @param location where it is; null for a break
 * @param service how long it takes, with any setup
 * @param cumulative the route's cost up to and including this visit's service
 */
record Step(
    Visit visit, int sequence, @Nullable Location location, double service, double cumulative) {

  /** Finer differences between two times of day are rounding errors. */
  private static final double TICKS = 1e6;

  /** A route's steps from start to end. An idle vehicle has only its start, if it has one. */
  static List<Step> along(Route route, Timetable timetable, Problem problem) {
    String start = route.vehicle().start();
    List<Visit> visits = timetable.visits();
    if (visits.isEmpty() && start != null) {
      visits = List.of(new Visit(Visit.Type.START, start, 0, 0, 0, Amount.NONE, 0, 0, 0, 0));
    }
    boolean plain = problem.ruleNames().isEmpty();
    List<Step> steps = new ArrayList<>();
    double sum = 0;
    for (Visit visit : visits) {
      boolean rests = visit.type() == Visit.Type.BREAK;
      Location location = rests ? null : problem.locations().get(problem.indexOf(visit.id()));
      double service =
          plain && location != null && visit.type() == Visit.Type.STOP
              ? location.service()
              : Math.rint((visit.departure() - visit.start()) * TICKS) / TICKS;
      sum = plain ? sum + visit.travel() + service : visit.cost();
      // The last sum is the checker's, so that every format agrees to the last digit.
      double cumulative = steps.size() == visits.size() - 1 ? route.cost() : sum;
      steps.add(
          new Step(visit, steps.size() + (start == null ? 1 : 0), location, service, cumulative));
    }
    return steps;
  }

  Visit.Type type() {
    return visit.type();
  }
}
