package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Hours;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.data.WorkTimes;
import java.util.Arrays;
import java.util.List;

/**
 * Times a route node by node, for the rules that do not merge: several windows, breaks, releases
 * and setups. It keeps the earliest time for each number of breaks taken so far. A vehicle that is
 * late has its clock turned back, and less lateness goes before an earlier time.
 */
final class TimeWalk {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_DEPARTURES = 1000;

  private final Hours hours;
  private final int stops;
  private final double[] times;
  private final double[] lateness;

  /** For each position, the time spent there, and when a trip that leaves from it may be loaded. */
  private double[] dwell = new double[0];

  private double[] ready = new double[0];

  TimeWalk(FleetData data) {
    this.hours = data.hours();
    this.stops = data.nodes().stops();
    this.times =
        new double[1 + data.kinds().stream().mapToInt(it -> it.breaks.size()).max().orElse(0)];
    this.lateness = new double[times.length];
  }

  /** Adds the setups to a route's service, and sets its waiting and lateness. */
  void time(SearchRoute route) {
    prepare(route);
    RouteTotals totals = route.totals;
    VehicleKind kind = route.kind;
    double end = forward(route, ready[0]);
    totals.lateness = lateness[kind.breaks.size()];
    double busy = totals.travel + totals.service;
    if (!kind.mindsWaiting || Limit.excess(end + totals.lateness, ready[0] + busy) == 0) {
      totals.waiting = 0;
      return;
    }
    totals.waiting = Math.max(0, end + totals.lateness - backward(route, end) - busy);
    if (totals.lateness == 0) {
      waitLess(route, end);
    }
  }

  /** Where the route that ends first waits too long, tries ones that end later. */
  private void waitLess(SearchRoute route, double firstEnd) {
    RouteTotals totals = route.totals;
    VehicleKind kind = route.kind;
    double busy = totals.travel + totals.service;
    double allowed = kind.maxDuration - busy;
    if (kind.rates.waiting() > 0) {
      allowed =
          Math.min(
              allowed, totals.waiting + (kind.maxCost - totals.cost(kind)) / kind.rates.waiting());
    }
    double end = firstEnd;
    for (int tried = 0; tried < MOST_DEPARTURES && allowed > -1e-9; tried++) {
      if (Limit.excess(end + totals.waiting, end + allowed) == 0) {
        return;
      }
      end = forward(route, end - busy - allowed);
      if (lateness[kind.breaks.size()] > 0) {
        return;
      }
      totals.waiting = Math.min(totals.waiting, Math.max(0, end - backward(route, end) - busy));
    }
  }

  private void prepare(SearchRoute route) {
    if (dwell.length < route.size) {
      dwell = new double[2 * route.size];
      ready = new double[dwell.length];
    }
    WorkTimes work = route.kind.work;
    double release = 0;
    for (int position = route.size - 2; position > 0; position--) {
      int node = route.nodes[position];
      dwell[position] = work.service(node);
      if (work.hasSetups() && !hours.shareSite(route.nodes[position - 1], node)) {
        dwell[position] += work.setup(node);
        route.totals.service += work.setup(node);
      }
      ready[position] = node < stops ? 0 : release - dwell[position];
      release = node >= stops ? 0 : hours.release(node) > release ? hours.release(node) : release;
    }
    dwell[0] = 0;
    ready[0] = Math.max(release, route.kind.shift.from());
  }

  /** The earliest end from a departure. Its lateness is then that of the state with all breaks. */
  private double forward(SearchRoute route, double departure) {
    int breaks = route.kind.breaks.size();
    Arrays.fill(times, 0, breaks + 1, NEVER);
    Arrays.fill(lateness, 0, breaks + 1, NEVER);
    times[0] = departure;
    lateness[0] = 0;
    for (int leg = 0; leg < route.size - 1; leg++) {
      for (int taken = breaks; taken >= 0; taken--) {
        if (times[taken] < NEVER) {
          drive(route, leg, taken);
        }
      }
    }
    return times[breaks];
  }

  /**
   * Takes a state over a leg, with each further number of breaks. Later states are done already.
   */
  private void drive(SearchRoute route, int leg, int before) {
    List<VehicleKind.Rest> breaks = route.kind.breaks;
    double time = times[before] + dwell[leg];
    double late = lateness[before];
    double left = route.legs[leg];
    times[before] = NEVER;
    lateness[before] = NEVER;
    arrive(route, leg + 1, before, time + left, late);
    boolean lastLeg = leg == route.size - 2;
    for (int taken = before; taken < breaks.size(); taken++) {
      VehicleKind.Rest rest = breaks.get(taken);
      if (!route.loads.isWithin(leg, rest.maxLoad())) {
        if (!lastLeg) {
          return;
        }
        // A break that no leg is light enough for counts as late by its length and more.
        late += 1 + rest.duration();
      }
      double start = startIn(rest.windows(), time);
      late += Limit.excess(time, start);
      left = start > time ? Math.max(0, left - (start - time)) : left;
      time = start + rest.duration();
      arrive(route, leg + 1, taken + 1, time + left, late);
    }
  }

  private void arrive(
      SearchRoute route, int position, int taken, double arrival, double lateBefore) {
    double start =
        position == route.size - 1
            ? Math.min(arrival, route.kind.shift.to())
            : startIn(
                hours.windows(route.nodes[position]),
                arrival < ready[position] ? ready[position] : arrival);
    double late = lateBefore + Limit.excess(arrival, start);
    if (late < lateness[taken] || (late == lateness[taken] && start < times[taken])) {
      times[taken] = start;
      lateness[taken] = late;
    }
  }

  /**
   * The latest departure that ends no later. It keeps the latest start for each number of breaks.
   */
  private double backward(SearchRoute route, double end) {
    int breaks = route.kind.breaks.size();
    Arrays.fill(times, 0, breaks, -NEVER);
    times[breaks] = end;
    for (int leg = route.size - 2; leg >= 0; leg--) {
      for (int taken = 0; taken <= breaks; taken++) {
        if (times[taken] > -NEVER) {
          driveBack(route, leg, taken);
        }
      }
    }
    return Math.max(times[0], ready[0]);
  }

  private void driveBack(SearchRoute route, int leg, int after) {
    double time = times[after];
    double left = route.legs[leg];
    boolean late = route.totals.lateness > 0;
    times[after] = -NEVER;
    for (int taken = after; time > -NEVER; taken--) {
      double start = lastStartIn(hours.windows(route.nodes[leg]), time - left - dwell[leg], late);
      if (start > times[taken] && (late || Limit.excess(ready[leg], start) == 0)) {
        times[taken] = start;
      }
      if (taken == 0 || !route.loads.isWithin(leg, route.kind.breaks.get(taken - 1).maxLoad())) {
        return;
      }
      VehicleKind.Rest rest = route.kind.breaks.get(taken - 1);
      double restStart = lastStartIn(rest.windows(), time - rest.duration(), late);
      left = Math.max(0, left - Math.max(0, time - rest.duration() - restStart));
      time = restStart;
    }
  }

  /** The first start from a time on; or if all windows have closed, the moment when they did. */
  private static double startIn(double[] windows, double time) {
    int from = 0;
    while (from + 2 < windows.length && Limit.excess(time, windows[from + 1]) > 0) {
      from += 2;
    }
    return time < windows[from]
        ? windows[from]
        : time > windows[from + 1] ? windows[from + 1] : time;
  }

  /**
   * The last start up to a time. On a late route, which has no true timetable, any start will do.
   */
  private static double lastStartIn(double[] windows, double time, boolean late) {
    for (int from = windows.length - 2; from >= 0; from -= 2) {
      if (Limit.excess(windows[from], time) == 0) {
        return time < windows[from + 1] ? time : windows[from + 1];
      }
    }
    return late ? windows[0] : -NEVER;
  }
}
