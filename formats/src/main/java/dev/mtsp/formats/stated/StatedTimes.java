package dev.mtsp.formats.stated;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Checks the times and breaks that a file states for a route whose order is valid. They need not be
 * the checker's own: a driver may leave sooner, or rest elsewhere. A time that is not stated is
 * taken to be the earliest possible.
 */
public final class StatedTimes {
  private static final double RELATIVE_ROUNDING = 1e-12;
  private static final double LEAST_ROUNDING = 1e-6;

  private final Problem problem;
  private final Vehicle vehicle;
  private final StatedBreaks breaks;
  private final double rounding;

  /** The stated visits to come. */
  private final Deque<StatedVisit> stated;

  /** When the visit before is over. */
  private double free;

  /** When the route began, and when its present trip did. NaN until that is stated. */
  private double began = Double.NaN;

  private double loaded = Double.NaN;

  private StatedTimes(Problem problem, Vehicle vehicle, List<StatedVisit> visits) {
    this.problem = problem;
    this.vehicle = vehicle;
    this.breaks = new StatedBreaks(vehicle.get(VehicleRule.BREAKS));
    this.rounding = visits.stream().mapToDouble(StatedVisit::rounding).max().orElse(0);
    this.stated = new ArrayDeque<>(visits);
    this.free = vehicle.get(VehicleRule.SHIFT).from();
  }

  /**
   * Checks a route against the timetable that the plan's checker has for it. With stale visits, or
   * with neither times nor breaks, there is nothing to check.
   */
  public static void check(StatedRoute route, Problem problem, Vehicle vehicle, Timetable own) {
    List<StatedVisit> visits = route.visits();
    if (problem.unit() == Unit.METRES) {
      visits = visits.stream().map(StatedVisit::untimed).toList();
    }
    if (vehicle.start() == null) {
      // VROOM writes a start at the first stop.
      visits = visits.stream().filter(visit -> visit.type() != Visit.Type.START).toList();
    }
    boolean statesAny =
        visits.stream().anyMatch(it -> it.isTimed() || it.type() == Visit.Type.BREAK);
    if (!statesAny || route.stops().isEmpty() || !route.visitsAgree()) {
      return;
    }
    try {
      new StatedTimes(problem, vehicle, visits).follow(own.visits());
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(
          "vehicle %s: %s; its order is valid, so mend its times and breaks or leave them out"
              .formatted(quoted(vehicle.id()), fault.getMessage()),
          fault);
    }
  }

  private void follow(List<Visit> own) {
    Amount load = own.get(0).type() == Visit.Type.BREAK ? own.get(0).load() : Amount.NONE;
    double leg = 0;
    for (int index = 0; index < own.size(); index++) {
      Visit visit = own.get(index);
      leg += visit.travel();
      if (visit.type() != Visit.Type.BREAK) {
        visit(visit, leg, load);
        if (visit.type() != Visit.Type.STOP && Double.isNaN(loaded)) {
          free = Math.max(free, releaseOf(own.subList(index + 1, own.size())));
        }
        load = visit.load();
        leg = 0;
      }
    }
    takeBreaks(0, load);
    breaks.requireAllTaken();
    checkEnd();
  }

  /** The latest release on the trip that these visits begin with. */
  private double releaseOf(List<Visit> visits) {
    return visits.stream()
        .takeWhile(visit -> visit.type() != Visit.Type.RELOAD)
        .filter(visit -> visit.type() == Visit.Type.STOP)
        .mapToDouble(visit -> placeOf(visit).get(StopRule.RELEASE))
        .max()
        .orElse(0);
  }

  private Location placeOf(Visit visit) {
    return problem.locations().get(problem.indexOf(visit.id()));
  }

  private void visit(Visit own, double leg, Amount load) {
    boolean isStart = own.type() == Visit.Type.START;
    double reached = free + leg;
    double left = isStart ? 0 : takeBreaks(leg, load);
    StatedVisit visit =
        !stated.isEmpty() && stated.peek().type() == own.type()
            ? stated.pop()
            : new StatedVisit(own.type(), own.id(), 0, 0, 0, 0).untimed();
    Location place = placeOf(own);
    String name = (own.type() == Visit.Type.STOP ? "stop " : "depot ") + quoted(own.id());
    if (!isStart) {
      // It may arrive before a break that it takes at the door, so only the start waits for that.
      requireNoSooner("it reaches " + name, visit.arrival(), reached);
      free += left;
    }
    serve(visit, name, place.get(StopRule.WINDOWS), own.departure() - own.start());
    if (isStart || own.type() == Visit.Type.RELOAD) {
      loaded = visit.departure();
      began = isStart ? visit.departure() : began;
    } else if (passes(place.get(StopRule.RELEASE), loaded)) {
      throw new InvalidInputException(
          "the trip to %s leaves at %s, before its release at %s"
              .formatted(name, time(loaded), time(place.get(StopRule.RELEASE))));
    }
  }

  /** Takes the breaks that are stated next. Returns how much of the leg is still to drive. */
  private double takeBreaks(double leg, Amount load) {
    double left = leg;
    while (!stated.isEmpty() && stated.peek().type() == Visit.Type.BREAK) {
      StatedVisit visit = stated.pop();
      Break rest = breaks.take(visit, load);
      double before = free;
      double start = serve(visit, "break " + quoted(rest.id()), rest.windows(), rest.duration());
      left = Math.max(0, left - Math.max(0, start - before));
    }
    return left;
  }

  /** Checks a visit's start and departure, moves the clock past it, and returns its start. */
  private double serve(StatedVisit visit, String name, List<Window> windows, double duration) {
    requireNoSooner(name + " starts", visit.start(), free);
    double ready = visit.arrival() > free ? visit.arrival() : free;
    double start = Double.isNaN(visit.start()) ? earliest(windows, ready) : visit.start();
    if (visit.type() != Visit.Type.BREAK) {
      requireNoSooner(name + " starts", start, visit.arrival());
    }
    if (!windows.isEmpty()
        && windows.stream().allMatch(it -> passes(it.from(), start) || passes(start, it.to()))) {
      throw new InvalidInputException(name + " starts at " + time(start) + ", outside its windows");
    }
    requireNoSooner("it leaves " + name, visit.departure(), start + duration);
    if (vehicle.start() == null && Double.isNaN(began) && visit.isTimed()) {
      began = start;
      loaded = start;
    }
    free = Double.isNaN(visit.departure()) ? start + duration : visit.departure();
    return start;
  }

  private double earliest(List<Window> windows, double ready) {
    return windows.stream()
        .filter(window -> !passes(ready, window.to()))
        .mapToDouble(window -> Math.max(ready, window.from()))
        .findFirst()
        .orElse(ready);
  }

  private void checkEnd() {
    double close = vehicle.get(VehicleRule.SHIFT).to();
    if (passes(free, close)) {
      throw new InvalidInputException(
          "it ends at %s, after its shift ends at %s".formatted(time(free), time(close)));
    }
    double most = vehicle.get(VehicleRule.MAX_DURATION);
    if (passes(free, began + most)) {
      throw new InvalidInputException(
          "it is out from %s to %s, longer than maxDuration %s"
              .formatted(time(began), time(free), TimeFormat.NUMBER.format(most)));
    }
  }

  private void requireNoSooner(String event, double time, double earliest) {
    if (passes(earliest, time)) {
      double shift = vehicle.get(VehicleRule.SHIFT).from();
      String bound =
          earliest == shift
              ? "before its shift starts at " + time(shift)
              : "but that cannot be before " + time(earliest);
      throw new InvalidInputException(event + " at " + time(time) + ", " + bound);
    }
  }

  /** Whether one time is later than another beyond rounding. False if either is not stated. */
  private boolean passes(double time, double limit) {
    return time - limit > rounding + LEAST_ROUNDING + RELATIVE_ROUNDING * Math.abs(time);
  }

  private String time(double time) {
    return problem.timeFormat().format(time);
  }
}
