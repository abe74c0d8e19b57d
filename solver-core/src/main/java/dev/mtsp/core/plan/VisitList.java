package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.List;

/** Writes a timed route out as visits, with its breaks between the steps. */
final class VisitList {
  private final Itinerary route;
  private final Loads loads;
  private final Rates rates;
  private final List<Visit> visits = new ArrayList<>();
  private double time;
  private double cost;

  VisitList(Timing timing, Loads loads, Schedule schedule) {
    this.route = timing.route;
    this.loads = loads;
    this.rates = route.vehicle.get(VehicleRule.RATES);
    this.time = schedule.departure();
    this.cost = rates.fixed();
    int[] taken = schedule.breaksBefore();
    addStep(0, time, 0);
    for (int leg = 0; leg < route.last(); leg++) {
      double left = route.travel[leg];
      for (int rest = taken[leg]; rest < taken[leg + 1]; rest++) {
        left -= addBreak(timing.breaks.get(rest), leg, left);
      }
      addStep(leg + 1, schedule.start(leg + 1, taken[leg + 1]), left);
    }
  }

  List<Visit> visits() {
    return visits;
  }

  /** Returns how much of the leg is driven before the break. */
  private double addBreak(Break rest, int leg, double left) {
    double start = Windows.earliest(rest.windows(), time);
    double driven = Math.min(left, Math.max(0, start - time));
    double distance = driven == 0 ? 0 : route.distance[leg] * driven / route.travel[leg];
    add(Visit.Type.BREAK, rest.id(), leg, new Work(start, rest.duration(), 0), driven, distance);
    return driven;
  }

  private void addStep(int step, double start, double driven) {
    if (route.steps[step] == Problem.OPEN) {
      return;
    }
    double distance = 0;
    if (step > 0) {
      double whole = route.travel[step - 1];
      distance = route.distance[step - 1] * (driven == whole ? 1 : driven / whole);
      cost += route.legCost[step - 1];
    }
    Work work = new Work(start, route.dwell[step], route.setup[step]);
    add(typeOf(step), route.location(step).id(), step, work, driven, distance);
  }

  private void add(
      Visit.Type type, String id, int step, Work work, double driven, double distance) {
    double arrival = Breach.passes(work.start, time + driven) ? time + driven : work.start;
    time = work.start + work.duration;
    cost += rates.travel() * driven + rates.service() * work.duration;
    cost += rates.waiting() * (work.start - arrival) + rates.distance() * distance;
    Amount load = loads.leaving(step);
    visits.add(
        new Visit(type, id, arrival, work.start, time, load, driven, distance, work.setup, cost));
  }

  private Visit.Type typeOf(int step) {
    if (step == 0 || step == route.last()) {
      return step == 0 ? Visit.Type.START : Visit.Type.END;
    }
    return route.isStop(step) ? Visit.Type.STOP : Visit.Type.RELOAD;
  }

  private record Work(double start, double duration, double setup) {}
}
