package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Times a route by its windows, releases, shift and breaks, or names the one that it misses. */
final class Timing {
  /** Each later departure that is tried misses one more window, so few ever are. */
  private static final int MOST_DEPARTURES = 10_000;

  final Itinerary route;
  final List<Break> breaks;

  /** For each step, when it may start. The shift and the releases are windows of the depots. */
  final List<List<Window>> windows = new ArrayList<>();

  private final Loads loads;
  private final Window shift;

  Timing(Itinerary route, Loads loads) {
    this.route = route;
    this.loads = loads;
    this.breaks = route.vehicle.get(VehicleRule.BREAKS);
    this.shift = route.vehicle.get(VehicleRule.SHIFT);
    for (int step = 0; step < route.last(); step++) {
      windows.add(route.isStop(step) ? route.location(step).get(StopRule.WINDOWS) : ready(step));
    }
    windows.add(List.of(new Window(0, shift.to())));
  }

  boolean mayRest(int rest, int leg) {
    return loads.excess(leg, breaks.get(rest).maxLoad()) == 0;
  }

  /**
   * The times that end first, and leave as late as they can for that. If those last too long, the
   * first later ones that do not; or else the shortest.
   */
  Schedule schedule(double longest) {
    Schedule earliest = leavingAt(windows.get(0).get(0).from());
    if (earliest.end() == Windows.NEVER) {
      throw breach(earliest.departure());
    }
    double busy = Itinerary.sum(route.travel) + route.service();
    Schedule best = leavingLate(earliest);
    Schedule tried = best;
    for (int count = 0; count < MOST_DEPARTURES; count++) {
      if (!Breach.passes(best.end(), best.departure() + Math.max(longest, busy))) {
        break;
      }
      earliest = leavingAt(tried.end() - Math.max(longest, busy));
      if (earliest.end() == Windows.NEVER) {
        break;
      }
      tried = leavingLate(earliest);
      best = tried.end() - tried.departure() < best.end() - best.departure() ? tried : best;
    }
    return best;
  }

  private Schedule leavingAt(double departure) {
    return new Schedule(this, departure, breaks.size());
  }

  private Schedule leavingLate(Schedule early) {
    double departure = latestDeparture(early.end());
    if (!Breach.passes(departure, early.departure())) {
      return early;
    }
    Schedule late = leavingAt(departure);
    return Breach.passes(late.end(), early.end()) ? early : late;
  }

  /** {@link Schedule}'s walk in reverse: the latest start of each step, by the breaks before it. */
  private double latestDeparture(double end) {
    double[] after = new double[breaks.size() + 1];
    Arrays.fill(after, -Windows.NEVER);
    after[breaks.size()] = end;
    for (int leg = route.last() - 1; leg >= 0; leg--) {
      double[] here = new double[after.length];
      Arrays.fill(here, -Windows.NEVER);
      for (int taken = 0; taken < after.length; taken++) {
        driveBack(leg, taken, after[taken], here);
      }
      after = here;
    }
    return after[0];
  }

  private void driveBack(int leg, int takenAfter, double arrival, double[] starts) {
    double time = arrival;
    double left = route.travel[leg];
    for (int taken = takenAfter; time > -Windows.NEVER; taken--) {
      double start = Windows.latest(windows.get(leg), time - left - route.dwell[leg]);
      starts[taken] = Math.max(starts[taken], start);
      if (taken == 0 || !mayRest(taken - 1, leg)) {
        return;
      }
      Break rest = breaks.get(taken - 1);
      double restStart = Windows.latest(rest.windows(), time - rest.duration());
      left = Math.max(0, left - Math.max(0, time - rest.duration() - restStart));
      time = restStart;
    }
  }

  /** The window in which loading may start, so that the trip leaves after all its releases. */
  private List<Window> ready(int depot) {
    double release = 0;
    for (int step = depot + 1; route.isStop(step); step++) {
      release = Math.max(release, route.location(step).get(StopRule.RELEASE));
    }
    return List.of(new Window(Math.max(shift.from(), release - route.dwell[depot]), Windows.NEVER));
  }

  private Breach breach(double departure) {
    TimeFormat format = route.problem.timeFormat();
    Schedule restless = new Schedule(this, departure, 0);
    for (int step = 1; step <= route.last(); step++) {
      if (restless.start(step, 0) == Windows.NEVER) {
        double arrival = restless.arrival(step, 0);
        double closes = windows.get(step).get(windows.get(step).size() - 1).to();
        String cause =
            route.isStop(step)
                ? "stop '%s' closes at %s, and cannot be reached before %s"
                    .formatted(
                        route.location(step).id(), format.format(closes), format.format(arrival))
                : "the shift ends at %s, and the route cannot end before %s"
                    .formatted(format.format(closes), format.format(arrival));
        return new Breach(
            route.isStop(step) ? Unassigned.Reason.WINDOW : blame(), arrival - closes, cause);
      }
    }
    int count = 1;
    while (new Schedule(this, departure, count).end() < Windows.NEVER) {
      count++;
    }
    Break rest = breaks.get(count - 1);
    return new Breach(
        blame(),
        0,
        "break '%s' fits nowhere within its windows%s, the stops' windows and the shift"
            .formatted(rest.id(), rest.maxLoad().measures() > 0 ? ", its maxLoad" : ""));
  }

  /** The stops' times are to blame if they have any, and the shift is long enough for the work. */
  private Unassigned.Reason blame() {
    boolean timed =
        IntStream.range(1, route.last())
            .mapToObj(step -> route.location(step).rules())
            .anyMatch(rules -> rules.has(StopRule.WINDOWS) || rules.has(StopRule.RELEASE));
    double busy = Itinerary.sum(route.travel) + route.service();
    return timed && !Breach.passes(shift.from() + busy, shift.to())
        ? Unassigned.Reason.WINDOW
        : Unassigned.Reason.LIMIT;
  }
}
