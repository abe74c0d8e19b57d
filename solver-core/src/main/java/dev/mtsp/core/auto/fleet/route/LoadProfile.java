package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.problem.Amount;

/**
 * A route's loads in every measure. Where it only delivers, on one trip, a sum says all. Otherwise
 * each leg has its load, and the highest loads of its trip before it and after it.
 */
final class LoadProfile {
  private final SearchRoute route;
  private final Demands demands;
  private final int measures;
  private final int stops;

  /** Where loads are plain: the capacity that is left in each measure, perhaps below 0. */
  final double[] rooms;

  private double[] onBoard = new double[0];
  private double[] peakBefore = onBoard;
  private double[] peakAfter = onBoard;
  private boolean stale;

  LoadProfile(SearchRoute route, FleetData data) {
    this.route = route;
    this.demands = data.demands();
    this.measures = demands.measures();
    this.stops = data.nodes().stops();
    this.rooms = new double[measures];
  }

  /** Works the loads out anew, and returns the overload. */
  double measure() {
    stale = false;
    if (!route.kind.plainLoads && onBoard.length < route.size * measures) {
      onBoard = new double[2 * route.size * measures];
      peakBefore = new double[onBoard.length];
      peakAfter = new double[onBoard.length];
    }
    double overload = 0;
    for (int measure = 0; measure < measures; measure++) {
      overload += route.kind.plainLoads ? measureSum(measure) : measureTrips(measure);
    }
    return overload;
  }

  /** Notes that a stop has come into the route. */
  void add(int stop) {
    for (int measure = 0; measure < measures; measure++) {
      rooms[measure] -= demands.delivery(stop, measure);
    }
    forgetLegs();
  }

  /** Notes that the route has changed, and that the rooms are right. */
  void forgetLegs() {
    stale = !route.kind.plainLoads;
  }

  /** The overload that a stop adds wherever it goes: all of it, where the loads are plain. */
  double addedAnywhere(int stop) {
    if (measures == 0 || !route.kind.plainLoads) {
      return 0;
    }
    // Most problems have one measure, and a loop costs more than its sum.
    double added = addedIn(0, stop);
    for (int measure = 1; measure < measures; measure++) {
      added += addedIn(measure, stop);
    }
    return added;
  }

  private double addedIn(int measure, int stop) {
    double over = demands.delivery(stop, measure) - Math.max(0, rooms[measure]) - Limit.ROUNDING;
    return Math.max(0, over) * demands.weight(measure);
  }

  /** The overload that a stop adds on a leg. */
  double addedOn(int leg, int stop) {
    if (route.kind.plainLoads) {
      return addedAnywhere(stop);
    }
    refresh();
    double added = 0;
    for (int measure = 0, at = leg * measures; measure < measures; measure++, at++) {
      double delivery = demands.delivery(stop, measure);
      double pickup = delivery + demands.change(stop, measure);
      added += over(Math.max(peakBefore[at] + delivery, peakAfter[at] + pickup), measure);
      added -= over(Math.max(peakBefore[at], peakAfter[at]), measure);
    }
    return added;
  }

  /** The overload that a shipment adds by being on board on a leg. Its worst leg counts. */
  double addedByShipment(int leg, int pickup) {
    refresh();
    double added = 0;
    for (int measure = 0, at = leg * measures; measure < measures; measure++, at++) {
      double excess = over(onBoard[at] + demands.change(pickup, measure), measure);
      if (excess > 0) {
        added += Math.max(0, excess - over(Math.max(peakBefore[at], peakAfter[at]), measure));
      }
    }
    return added;
  }

  /** Whether the load on a leg is within a limit. */
  boolean isWithin(int leg, Amount limit) {
    for (int measure = 0; measure < limit.measures(); measure++) {
      if (Limit.excess(onBoard[leg * measures + measure], limit.get(measure)) > 0) {
        return false;
      }
    }
    return true;
  }

  private void refresh() {
    if (stale) {
      measure();
    }
  }

  private double measureSum(int measure) {
    double sum = 0;
    for (int position = 1; position < route.size - 1; position++) {
      sum += demands.delivery(route.nodes[position], measure);
    }
    rooms[measure] = route.kind.capacity(measure) - sum;
    return over(sum, measure);
  }

  private double measureTrips(int measure) {
    int[] nodes = route.nodes;
    double overload = 0;
    for (int first = 0, last; first < route.size - 1; first = last + 1) {
      double load = 0;
      for (last = first; nodes[last + 1] < stops; last++) {
        load += demands.delivery(nodes[last + 1], measure);
      }
      double peak = 0;
      for (int leg = first; leg <= last; leg++) {
        load += demands.change(nodes[leg], measure);
        peak = load > peak ? load : peak;
        onBoard[leg * measures + measure] = load;
        peakBefore[leg * measures + measure] = peak;
      }
      overload += over(peak, measure);
      peak = 0;
      for (int at = last * measures + measure; at >= first * measures; at -= measures) {
        peak = onBoard[at] > peak ? onBoard[at] : peak;
        peakAfter[at] = peak;
      }
    }
    return overload;
  }

  private double over(double load, int measure) {
    return Limit.excess(load, route.kind.capacity(measure)) * demands.weight(measure);
  }
}
