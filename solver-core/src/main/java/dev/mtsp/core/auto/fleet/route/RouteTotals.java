package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.problem.Rates;

/** What a route adds up to. Its cost, and every limit that it breaks, follow from these. */
final class RouteTotals {
  int stops;
  int reloads;

  /** Legs with no way, and shipments that are on board when their trip ends. */
  int faults;

  double travel;
  double distance;
  double tolls;

  /** Setup, service, reloading and breaks. */
  double service;

  double waiting;

  /** How much time would have to be turned back to keep every window: Nagata's time warp. */
  double lateness;

  /** By how much the trips pass the capacity, in average stops. */
  double overload;

  void copy(RouteTotals other) {
    stops = other.stops;
    reloads = other.reloads;
    faults = other.faults;
    travel = other.travel;
    distance = other.distance;
    tolls = other.tolls;
    service = other.service;
    waiting = other.waiting;
    lateness = other.lateness;
    overload = other.overload;
  }

  /** Counts a leg in, or with a sign of -1 out, but for its time. */
  void countLeg(VehicleKind kind, int from, int to, int sign) {
    faults += sign * kind.legs.gapsIn(kind.legs.time(from, to));
    if (kind.mindsDistance) {
      distance += sign * kind.legs.distance(from, to);
      tolls += sign * kind.legs.toll(from, to);
    }
  }

  /** Takes the times of the whole route from a stretch that covers it. */
  void timeBy(TimeSegment whole) {
    double idle = whole.duration - travel - service;
    waiting = idle > 0 ? idle : 0;
    lateness = whole.lateness;
  }

  double duration() {
    return travel + service + waiting;
  }

  double cost(VehicleKind kind) {
    Rates rates = kind.rates;
    return stops == 0
        ? 0
        : rates.fixed()
            + rates.travel() * travel
            + rates.service() * service
            + rates.waiting() * waiting
            + rates.distance() * distance
            + tolls;
  }
}
