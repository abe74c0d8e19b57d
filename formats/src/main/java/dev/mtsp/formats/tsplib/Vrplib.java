package dev.mtsp.formats.tsplib;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.tsplib.VrpSections.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** The meaning of a VRPLIB file's sections: a route costs its distance, and vehicles may idle. */
final class Vrplib {
  /** The values of TYPE whose rules are all in the sections. */
  static final List<String> TYPES =
      List.of(
          "CVRP",
          "ACVRP",
          "DCVRP",
          "VRPTW",
          "CVRPTW",
          "HFVRP",
          "MDVRP",
          "MDVRPTW",
          "SDVRPTW",
          "PCVRPTW",
          "MTVRPTW",
          "MTVRPTWR");

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final VrpSections sections;
  private final Set<String> depots;
  private final Draft draft;

  /** Stops that allow the same vehicles share a skill, which just those vehicles have. */
  private final Map<List<Integer>, String> skills = new HashMap<>();

  private final Map<Integer, List<String>> skillsOfVehicles = new HashMap<>();

  Vrplib(VrpSections sections, Set<String> depots, Draft draft) {
    this.sections = sections;
    this.depots = depots.isEmpty() ? Set.of(draft.depot()) : depots;
    this.draft = draft;
  }

  /** Gives the draft's nodes their rules, and sets so many vehicles, or for 0 as many as needed. */
  void finish(String type, int stated) {
    require(Field.DEMAND, type.endsWith("CVRP") || sections.has(Field.CAPACITY), "DEMAND_SECTION");
    require(Field.CAPACITY, sections.has(Field.DEMAND), "CAPACITY");
    require(Field.TIME_WINDOW, type.contains("TW"), "TIME_WINDOW_SECTION");
    require(Field.VEHICLES_DEPOT, depots.size() > 1, "VEHICLES_DEPOT_SECTION for its depots");
    int count = stated == 0 ? sections.vehiclesListed() : stated;
    sections.requireAtMost(draft.locations().size(), count);
    Map<Integer, List<Integer>> allowed = vehiclesByNode(count);
    for (int index = 0; index < draft.locations().size(); index++) {
      Location node = draft.locations().get(index);
      if (!depots.contains(node.id())) {
        draft.setRules(index, stop(node, allowed), false);
      }
    }
    draft.setFleet(
        sections.vehiclesListed() == 0
            ? Fleet.like(vehicle(1), count)
            : Fleet.of(IntStream.rangeClosed(1, count).mapToObj(this::vehicle).toList()));
  }

  private void require(Field field, boolean isNeeded, String name) {
    if (isNeeded && !sections.has(field)) {
      throw new InvalidInputException("there is no " + name + "; is the file truncated?");
    }
  }

  private Location stop(Location node, Map<Integer, List<Integer>> allowed) {
    int number = Integer.parseInt(node.id());
    double prize = sections.value(Field.PRIZE, number, 0);
    Location stop =
        new Location(node.id(), node.position(), sections.value(Field.SERVICE_TIME, number, 0))
            .with(StopRule.DELIVERY, Amount.of(sections.value(Field.DEMAND, number, 0)))
            .with(StopRule.WINDOWS, List.of(windowOf(number)))
            .with(StopRule.RELEASE, sections.value(Field.RELEASE_TIME, number, 0))
            .with(StopRule.PENALTY, prize > 0 ? OptionalDouble.of(prize) : OptionalDouble.empty());
    if (!sections.has(Field.VEHICLES_ALLOWED_CLIENTS)) {
      return stop;
    }
    return stop.with(StopRule.SKILLS, List.of(skillOf(allowed.getOrDefault(number, List.of()))));
  }

  private String skillOf(List<Integer> vehicles) {
    String skill = skills.get(vehicles);
    if (skill == null) {
      skill = "group-" + (skills.size() + 1);
      skills.put(vehicles, skill);
      for (int vehicle : vehicles) {
        skillsOfVehicles.computeIfAbsent(vehicle, unused -> new ArrayList<>()).add(skill);
      }
    }
    return skill;
  }

  private Vehicle vehicle(int number) {
    int depot = (int) sections.value(Field.VEHICLES_DEPOT, number, Integer.parseInt(draft.depot()));
    double capacity = sections.value(Field.CAPACITY, number, NO_LIMIT);
    // In the older files, DISTANCE limits a route's travel and service together.
    double length = sections.value(Field.DISTANCE, number, 0);
    return Vehicle.at(Integer.toString(number), Integer.toString(depot))
        .withStops(0, Vehicle.ANY_STOPS)
        .with(VehicleRule.CAPACITY, capacity == NO_LIMIT ? Amount.NONE : Amount.of(capacity))
        .with(VehicleRule.SHIFT, windowOf(depot))
        .with(VehicleRule.SKILLS, skillsOfVehicles.getOrDefault(number, List.of()))
        .with(
            VehicleRule.MAX_DURATION,
            sections.value(Field.VEHICLES_MAX_DURATION, number, length > 0 ? length : NO_LIMIT))
        .with(VehicleRule.MAX_TRAVEL, sections.value(Field.VEHICLES_MAX_DISTANCE, number, NO_LIMIT))
        .with(
            VehicleRule.RELOAD_AT,
            nodesOf(Field.VEHICLES_RELOAD_DEPOT, number).mapToObj(Integer::toString).toList())
        .with(
            VehicleRule.MAX_RELOADS,
            (int) sections.value(Field.VEHICLES_MAX_RELOADS, number, Integer.MAX_VALUE))
        .with(VehicleRule.RATES, ratesOf(number));
  }

  private Rates ratesOf(int vehicle) {
    double fixed = sections.value(Field.VEHICLES_FIXED_COST, vehicle, 0);
    return new Rates(fixed, sections.value(Field.VEHICLES_UNIT_DISTANCE_COST, vehicle, 1), 0, 0, 0);
  }

  private Window windowOf(int node) {
    double[] ends = sections.line(Field.TIME_WINDOW, node);
    try {
      return ends == null ? Window.ALWAYS : new Window(ends[0], ends[1]);
    } catch (InvalidInputException refusal) {
      throw Refusals.at("the time window of node " + node, refusal);
    }
  }

  private Map<Integer, List<Integer>> vehiclesByNode(int count) {
    Map<Integer, List<Integer>> allowed = new HashMap<>();
    for (int vehicle = 1; vehicle <= count; vehicle++) {
      for (int node : nodesOf(Field.VEHICLES_ALLOWED_CLIENTS, vehicle).toArray()) {
        allowed.computeIfAbsent(node, unused -> new ArrayList<>()).add(vehicle);
      }
    }
    return allowed;
  }

  private IntStream nodesOf(Field field, int vehicle) {
    double[] line = sections.line(field, vehicle);
    return line == null ? IntStream.empty() : Arrays.stream(line).mapToInt(node -> (int) node);
  }
}
