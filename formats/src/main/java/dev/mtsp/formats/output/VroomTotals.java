package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.VehicleRule;
import java.util.List;

/** The sums of a VROOM route, or of several. Each route's are rounded before they are added. */
final class VroomTotals {
  final double[] delivery;
  final double[] pickup;
  long cost;
  long travel;
  long distance;
  long setup;
  long service;
  long waiting;
  long priority;

  private final Problem problem;

  VroomTotals(Problem problem) {
    this.problem = problem;
    this.delivery = new double[problem.measures()];
    this.pickup = new double[problem.measures()];
  }

  VroomTotals add(Route route, Timetable timetable, List<Step> steps) {
    double setups = steps.stream().mapToDouble(step -> step.visit().setup()).sum();
    cost += Math.round(costOf(route, timetable));
    travel += Math.round(timetable.travel());
    distance += Math.round(timetable.distance().orElse(0));
    setup += Math.round(setups);
    service += Math.round(timetable.service() - setups);
    waiting += Math.round(timetable.waiting());
    route.stops().forEach(this::add);
    return this;
  }

  /** Rates that charge for waiting are not VROOM's, whose default cost leaves out service too. */
  private double costOf(Route route, Timetable timetable) {
    if (problem.ruleNames().isEmpty()) {
      return timetable.travel();
    }
    Rates rates = route.vehicle().get(VehicleRule.RATES);
    double standing = rates.service() * timetable.service() + rates.waiting() * timetable.waiting();
    return rates.waiting() > 0 ? route.cost() - standing : route.cost();
  }

  /** A shipment is two tasks, so its priority counts at both. */
  private void add(Location stop) {
    priority += stop.get(StopRule.PRIORITY).orElse(0);
    add(delivery, stop.get(StopRule.DELIVERY));
    add(pickup, stop.get(StopRule.PICKUP));
    Shipment shipment = problem.shipmentOf(problem.indexOf(stop.id()));
    if (shipment != null) {
      priority += shipment.priority().orElse(0);
      add(shipment.pickup().equals(stop.id()) ? pickup : delivery, shipment.amount());
    }
  }

  private static void add(double[] sum, Amount amount) {
    for (int measure = 0; measure < sum.length; measure++) {
      sum[measure] += amount.get(measure);
    }
  }
}
