package dev.mtsp.core.bounds;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rules;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Proofs that a problem has no plan under its fleet's rules. */
final class FleetFeasibility {
  private static final int MOST_NAMED = 5;
  private static final String ADVICE = "; to plan the rest, give --allow-unassigned";

  private final Problem problem;
  private final int[] required;

  /** One vehicle for each set of rules. */
  private final List<Vehicle> kinds;

  private FleetFeasibility(Problem problem) {
    this.problem = problem;
    this.required = Arrays.stream(problem.stops()).filter(problem::isRequired).toArray();
    Set<Rules> seen = new HashSet<>();
    this.kinds = problem.vehicles().stream().filter(vehicle -> seen.add(vehicle.rules())).toList();
  }

  static void require(Problem problem) {
    FleetFeasibility proofs = new FleetFeasibility(problem);
    problem.vehicles().forEach(proofs::requireLocksInOrder);
    proofs.requireVehicleForEachStop();
    for (int measure = 0; measure < problem.measures(); measure++) {
      proofs.requireRoom(StopRule.DELIVERY, measure);
      proofs.requireRoom(StopRule.PICKUP, measure);
    }
  }

  private void requireLocksInOrder(Vehicle vehicle) {
    Set<String> earlier = new HashSet<>();
    for (String id : vehicle.locked()) {
      int stop = problem.indexOf(id);
      Shipment shipment = problem.shipmentOf(stop);
      if (shipment != null
          && shipment.delivery().equals(id)
          && !earlier.contains(shipment.pickup())) {
        throw new InvalidInputException(
            "vehicle '%s': locked stop '%s' delivers shipment '%s', so its pickup '%s' must be locked before it"
                .formatted(vehicle.id(), id, shipment.id(), shipment.pickup()));
      }
      if (!hasSkills(vehicle, stop)) {
        throw new InvalidInputException(
            "vehicle '%s' lacks the skills for its locked stop '%s'".formatted(vehicle.id(), id));
      }
      earlier.add(id);
    }
  }

  private void requireVehicleForEachStop() {
    List<String> faults = new ArrayList<>();
    for (int stop : required) {
      String named = "stop '" + problem.locations().get(stop).id() + "' ";
      if (kinds.stream().noneMatch(vehicle -> hasSkills(vehicle, stop))) {
        faults.add(named + "needs skills that no vehicle has: " + skillsOf(stop));
      } else if (kinds.stream().noneMatch(it -> hasSkills(it, stop) && hasRoom(it, stop))) {
        faults.add(named + "has more than the capacity of any vehicle that may serve it");
      }
    }
    if (!faults.isEmpty()) {
      int more = faults.size() - MOST_NAMED;
      throw new InvalidInputException(
          String.join("; ", faults.subList(0, Math.min(MOST_NAMED, faults.size())))
              + (more > 0 ? "; and " + more + " more" : "")
              + ADVICE);
    }
  }

  private void requireRoom(StopRule<Amount> rule, int measure) {
    double needed =
        Arrays.stream(required)
            .mapToDouble(stop -> problem.locations().get(stop).get(rule).get(measure))
            .sum();
    double room = 0;
    for (Vehicle vehicle : problem.vehicles()) {
      Amount capacity = vehicle.get(VehicleRule.CAPACITY);
      boolean reloads = vehicle.rules().has(VehicleRule.RELOAD_AT);
      double trips = reloads ? 1.0 + vehicle.get(VehicleRule.MAX_RELOADS) : 1;
      room += capacity.measures() == 0 ? Double.POSITIVE_INFINITY : trips * capacity.get(measure);
    }
    if (exceeds(needed, room)) {
      String which = problem.measures() > 1 ? " in measure " + (measure + 1) : "";
      throw new InvalidInputException(
          "the stops' %s adds up to %s%s, but the fleet's capacity to %s, so some stops would be left over; add vehicles or reloads, or%s"
              .formatted(
                  rule,
                  TimeFormat.NUMBER.format(needed),
                  which,
                  TimeFormat.NUMBER.format(room),
                  ADVICE.substring(1)));
    }
  }

  private boolean hasSkills(Vehicle vehicle, int stop) {
    return vehicle.get(VehicleRule.SKILLS).containsAll(skillsOf(stop));
  }

  private List<String> skillsOf(int stop) {
    List<String> own = problem.locations().get(stop).get(StopRule.SKILLS);
    Shipment shipment = problem.shipmentOf(stop);
    return shipment == null
        ? own
        : Stream.concat(own.stream(), shipment.skills().stream()).distinct().toList();
  }

  private boolean hasRoom(Vehicle vehicle, int stop) {
    Amount capacity = vehicle.get(VehicleRule.CAPACITY);
    Location location = problem.locations().get(stop);
    Shipment shipment = problem.shipmentOf(stop);
    for (int measure = 0; measure < capacity.measures(); measure++) {
      double most =
          Math.max(
              location.get(StopRule.DELIVERY).get(measure),
              location.get(StopRule.PICKUP).get(measure));
      if (exceeds(
          Math.max(most, shipment == null ? 0 : shipment.amount().get(measure)),
          capacity.get(measure))) {
        return false;
      }
    }
    return true;
  }

  private static boolean exceeds(double amount, double capacity) {
    return amount > capacity * (1 + 1e-9) + 1e-6;
  }
}
