package dev.mtsp.core;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Costs a route in whole numbers by trying every departure, and at every tick of the clock every
 * thing that the vehicle could do. It shares no arithmetic with the checker or the search.
 */
final class SimulatedRoute {
  static final double NO_ROUTE = Double.POSITIVE_INFINITY;
  private static final int NEVER = Integer.MAX_VALUE;

  /** No window, release or shift of {@link RandomFleets} opens later than this. */
  private static final int LAST_OPENING = 80;

  private final Problem problem;
  private final Vehicle vehicle;
  private final Travel legs;
  private final List<Integer> path = new ArrayList<>();
  private final List<Break> breaks;
  private final Map<List<Integer>, Integer> ends = new HashMap<>();

  private SimulatedRoute(Problem problem, int vehicle, List<Integer> route) {
    this.problem = problem;
    this.vehicle = problem.vehicles().get(vehicle);
    this.legs = problem.travelOf(vehicle);
    this.breaks = this.vehicle.get(VehicleRule.BREAKS);
    path.add(problem.startOf(vehicle));
    path.addAll(route);
    path.add(problem.endOf(vehicle));
  }

  /** The cost of these stops and reloads, or {@link #NO_ROUTE} if they break a rule of a route. */
  static double cost(Problem problem, int vehicle, List<Integer> route) {
    return route.isEmpty() ? 0 : new SimulatedRoute(problem, vehicle, route).cost();
  }

  private double cost() {
    double travel = 0;
    double distance = 0;
    double tolls = 0;
    double work = breaks.stream().mapToDouble(Break::duration).sum();
    for (int leg = 0; leg < path.size() - 1; leg++) {
      travel += legs.time(path.get(leg), path.get(leg + 1));
      distance += legs.distance(path.get(leg), path.get(leg + 1));
      tolls += legs.cost(path.get(leg), path.get(leg + 1));
      work += workAt(leg);
      if (!fits(leg, vehicle.get(VehicleRule.CAPACITY)) || !isAllowed(leg)) {
        return NO_ROUTE;
      }
    }
    if (Double.isInfinite(travel)
        || travel > vehicle.get(VehicleRule.MAX_TRAVEL)
        || distance > vehicle.get(VehicleRule.MAX_DISTANCE)) {
      return NO_ROUTE;
    }
    Rates rates = vehicle.get(VehicleRule.RATES);
    double base =
        rates.fixed()
            + rates.travel() * travel
            + rates.service() * work
            + rates.distance() * distance
            + tolls;
    int first = (int) Math.max(vehicle.get(VehicleRule.SHIFT).from(), releaseAfter(0));
    double cost = NO_ROUTE;
    int chosenEnd = NEVER;
    for (int departure = first; departure <= Math.max(first, LAST_OPENING); departure++) {
      int end = end(0, 0, 0, departure);
      if (end == NEVER || end > chosenEnd) {
        break;
      }
      double tried = base + rates.waiting() * (end - departure - travel - work);
      if (end - departure <= vehicle.get(VehicleRule.MAX_DURATION) && tried <= vehicle.maxCost()) {
        chosenEnd = end;
        cost = tried;
      }
    }
    return cost;
  }

  /** The earliest end for a vehicle that has driven so far on a leg, and has had so many breaks. */
  private int end(int leg, int driven, int rested, int time) {
    List<Integer> state = List.of(leg, driven, rested, time);
    Integer known = ends.get(state);
    if (known != null) {
      return known;
    }
    int best = NEVER;
    if (rested < breaks.size()) {
      Break rest = breaks.get(rested);
      if (isOpen(rest.windows(), time) && fits(leg, rest.maxLoad())) {
        best = end(leg, driven, rested + 1, time + (int) rest.duration());
      }
    }
    if (driven < legs.time(path.get(leg), path.get(leg + 1))) {
      best = Math.min(best, end(leg, driven + 1, rested, time + 1));
    } else {
      best = Math.min(best, arrive(leg + 1, rested, time));
      best = Math.min(best, time < LAST_OPENING ? end(leg, driven, rested, time + 1) : NEVER);
    }
    ends.put(state, best);
    return best;
  }

  private int arrive(int step, int rested, int time) {
    if (step == path.size() - 1) {
      return rested == breaks.size() && time <= vehicle.get(VehicleRule.SHIFT).to() ? time : NEVER;
    }
    int done = time + (int) workAt(step);
    boolean may =
        isStop(step) ? isOpen(at(step).get(StopRule.WINDOWS), time) : done >= releaseAfter(step);
    return may ? end(step, 0, rested, done) : NEVER;
  }

  private double workAt(int step) {
    if (step == 0) {
      return 0;
    }
    String type = vehicle.get(VehicleRule.TYPE);
    boolean stays =
        path.get(step - 1) != Problem.OPEN && at(step - 1).position().equals(at(step).position());
    return at(step).get(StopRule.SERVICE_BY_TYPE).getOrDefault(type, at(step).service())
        + (stays
            ? 0
            : at(step)
                .get(StopRule.SETUP_BY_TYPE)
                .getOrDefault(type, at(step).get(StopRule.SETUP)));
  }

  private double releaseAfter(int depot) {
    return tripOf(depot).mapToDouble(step -> at(step).get(StopRule.RELEASE)).max().orElse(0);
  }

  private boolean isAllowed(int step) {
    if (!isStop(step)) {
      return true;
    }
    List<String> skills = vehicle.get(VehicleRule.SKILLS);
    Shipment shipment = problem.shipmentOf(path.get(step));
    return skills.containsAll(at(step).get(StopRule.SKILLS))
        && (shipment == null
            || (skills.containsAll(shipment.skills())
                && tripOf(step)
                    .mapToObj(it -> at(it).id())
                    .filter(Set.of(shipment.pickup(), shipment.delivery())::contains)
                    .toList()
                    .equals(List.of(shipment.pickup(), shipment.delivery()))));
  }

  private boolean fits(int leg, Amount limit) {
    return IntStream.range(0, limit.measures())
        .allMatch(
            measure ->
                tripOf(leg).mapToDouble(step -> onBoard(step, leg, measure)).sum()
                    <= limit.get(measure));
  }

  /** What is on board on a leg because of one stop of its trip. */
  private double onBoard(int step, int leg, int measure) {
    Shipment shipment = problem.shipmentOf(path.get(step));
    double shipped =
        shipment == null
            ? 0
            : shipment.amount().get(measure) * (shipment.pickup().equals(at(step).id()) ? 1 : -1);
    return step > leg
        ? at(step).get(StopRule.DELIVERY).get(measure)
        : at(step).get(StopRule.PICKUP).get(measure) + shipped;
  }

  private IntStream tripOf(int leg) {
    int depot = leg;
    while (isStop(depot)) {
      depot--;
    }
    return IntStream.iterate(depot + 1, this::isStop, step -> step + 1);
  }

  private boolean isStop(int step) {
    return path.get(step) != Problem.OPEN && problem.isStop(path.get(step));
  }

  private Location at(int step) {
    return problem.locations().get(path.get(step));
  }

  private static boolean isOpen(List<Window> windows, int time) {
    return windows.isEmpty()
        || windows.stream().anyMatch(it -> it.from() <= time && time <= it.to());
  }
}
