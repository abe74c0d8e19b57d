package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks one route with stops against the fleet's rules, one method a rule, and costs it. */
final class RouteChecker {
  private final Itinerary route;
  private final Vehicle vehicle;
  private final Loads loads;
  private final Timing timing;
  private final Schedule schedule;

  /**
   * Checks stops and reloads, in the order of {@link Unassigned.Reason}. The fewest stops and the
   * locked ones are the plan's concern, so that a stop can be tried alone.
   *
   * @throws Breach for the first rule that they break
   */
  RouteChecker(Problem problem, int vehicle, int[] steps) {
    this.route = new Itinerary(problem, vehicle, steps);
    this.vehicle = route.vehicle;
    checkSkills();
    checkShipments();
    this.loads = new Loads(route);
    checkCapacity();
    checkWays();
    this.timing = new Timing(route, loads);
    this.schedule = timing.schedule(longestAllowed());
    checkReloads();
    checkLimits();
  }

  double cost() {
    return route.costWithoutWaiting() + vehicle.get(VehicleRule.RATES).waiting() * waiting();
  }

  Timetable timetable() {
    double travel = Itinerary.sum(route.travel);
    return new Timetable(
        new VisitList(timing, loads, schedule).visits(),
        travel + route.service() + waiting(),
        travel,
        route.service(),
        waiting(),
        route.legs.hasDistances()
            ? OptionalDouble.of(Itinerary.sum(route.distance))
            : OptionalDouble.empty());
  }

  private void checkSkills() {
    List<String> has = vehicle.get(VehicleRule.SKILLS);
    for (int step = 1; step < route.last(); step++) {
      Shipment shipment = route.problem.shipmentOf(route.steps[step]);
      List<String> needs = new ArrayList<>(route.location(step).get(StopRule.SKILLS));
      needs.addAll(shipment == null ? List.of() : shipment.skills());
      needs.removeAll(has);
      if (!needs.isEmpty()) {
        String cause = "stop '%s' needs the skill '%s'".formatted(idOf(step), needs.get(0));
        throw new Breach(Unassigned.Reason.SKILLS, needs.size(), cause);
      }
    }
  }

  private void checkShipments() {
    Set<String> onBoard = new LinkedHashSet<>();
    for (int step = 1; step <= route.last(); step++) {
      Shipment shipment = route.isStop(step) ? route.problem.shipmentOf(route.steps[step]) : null;
      if (!route.isStop(step) && !onBoard.isEmpty()) {
        String id = onBoard.iterator().next();
        throw limit(0, "shipment '" + id + "' is not delivered on the trip that picks it up");
      } else if (shipment != null && shipment.pickup().equals(idOf(step))) {
        onBoard.add(shipment.id());
      } else if (shipment != null && !onBoard.remove(shipment.id())) {
        throw limit(0, "shipment '" + shipment.id() + "' is delivered before it is picked up");
      }
    }
  }

  private void checkCapacity() {
    Amount capacity = vehicle.get(VehicleRule.CAPACITY);
    for (int step = 0; step < route.last(); step++) {
      double excess = loads.excess(step, capacity);
      if (excess > 0) {
        String place =
            route.steps[step] == Problem.OPEN ? "at first" : "on leaving '" + idOf(step) + "'";
        String cause = "the load %s is %s, more than its capacity %s";
        throw new Breach(
            Unassigned.Reason.CAPACITY,
            excess,
            cause.formatted(place, loads.leaving(step), capacity));
      }
    }
  }

  private void checkWays() {
    for (int leg = 0; leg < route.last(); leg++) {
      if (!route.legs.hasWay(route.steps[leg], route.steps[leg + 1])) {
        String cause = "there is no way from '%s' to '%s'".formatted(idOf(leg), idOf(leg + 1));
        throw new Breach(Unassigned.Reason.UNREACHABLE, 0, cause);
      }
    }
  }

  private void checkReloads() {
    int reloads = (int) IntStream.range(1, route.last()).filter(it -> !route.isStop(it)).count();
    checkCount(
        reloads, "reloads", VehicleRule.MAX_RELOADS.name(), vehicle.get(VehicleRule.MAX_RELOADS));
    checkCount(route.last() - 1 - reloads, "stops", "maxStops", vehicle.maxStops());
  }

  private void checkLimits() {
    checkLimit("travel", Itinerary.sum(route.travel), VehicleRule.MAX_TRAVEL);
    checkLimit("distance", Itinerary.sum(route.distance), VehicleRule.MAX_DISTANCE);
    double duration = Itinerary.sum(route.travel) + route.service() + waiting();
    checkLimit("duration", duration, VehicleRule.MAX_DURATION);
    // A plain route's cost is summed in another order for its plan, so this forgives twice as much.
    if (Breach.passes(cost(), vehicle.maxCost() * (1 + 2e-12))) {
      throw tooMuch("cost", cost(), "maxCost", vehicle.maxCost());
    }
  }

  private void checkLimit(String name, double value, VehicleRule<Double> rule) {
    if (Breach.passes(value, vehicle.get(rule))) {
      throw tooMuch(name, value, rule.name(), vehicle.get(rule));
    }
  }

  /** The longest that the route may last, by its limits on duration and on cost. */
  private double longestAllowed() {
    double rate = vehicle.get(VehicleRule.RATES).waiting();
    double mayWait =
        rate > 0 ? (vehicle.maxCost() - route.costWithoutWaiting()) / rate : Windows.NEVER;
    double busy = Itinerary.sum(route.travel) + route.service();
    return Math.min(vehicle.get(VehicleRule.MAX_DURATION), busy + mayWait);
  }

  /** A route that never waits has exactly 0, whatever the rounding at its time of day. */
  private double waiting() {
    double busy = Itinerary.sum(route.travel) + route.service();
    return Breach.passes(schedule.end(), schedule.departure() + busy)
        ? schedule.end() - schedule.departure() - busy
        : 0;
  }

  private String idOf(int step) {
    return route.location(step).id();
  }

  private static void checkCount(int count, String things, String rule, int most) {
    if (count > most) {
      throw limit(count - most, count + " " + things + " are more than " + rule + " " + most);
    }
  }

  private static Breach tooMuch(String name, double value, String rule, double most) {
    TimeFormat plain = TimeFormat.NUMBER;
    return limit(
        value - most,
        "%s %s is more than %s %s".formatted(name, plain.format(value), rule, plain.format(most)));
  }

  private static Breach limit(double excess, String cause) {
    return new Breach(Unassigned.Reason.LIMIT, excess, cause);
  }
}
