package dev.mtsp.formats.draft;

import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What decides whether a table's column can take effect. It is known only once the whole file has
 * been read, and the options applied.
 *
 * @param vehicles the fleet
 * @param measureNames the names of the capacity's measures, or none
 * @param travel what the costs of travel are
 */
public record Setting(List<Vehicle> vehicles, List<String> measureNames, TravelKind travel) {
  /** Why a time has no effect where travel is in metres. */
  public static final String NO_SPEED = "it needs a speed or roads; give --speed-kmh";

  /** What the costs of travel are. */
  public enum TravelKind {
    /** Metres, which no time can be added to. */
    METRES,
    /** Seconds. */
    SECONDS,
    /** Of no stated unit, which plain numbers are taken to share. */
    OTHER
  }

  /** The number of measures in the vehicles' capacities; 0 where none has one. */
  public int measures() {
    return vehicles.stream()
        .mapToInt(it -> it.get(VehicleRule.CAPACITY).measures())
        .max()
        .orElse(0);
  }

  /** Whether any vehicle has this rule. */
  public boolean anyVehicleHas(VehicleRule<?> rule) {
    return vehicles.stream().anyMatch(it -> it.rules().has(rule));
  }

  /** Whether any vehicle has any rule. */
  public boolean hasRules() {
    return vehicles.stream().anyMatch(it -> !it.rules().isEmpty());
  }

  /** Whether any vehicle has a rule or a limit, which might keep it from a stop. */
  public boolean hasLimits() {
    return hasRules()
        || vehicles.stream()
            .anyMatch(it -> it.maxStops() != Vehicle.ANY_STOPS || it.maxCost() != Vehicle.ANY_COST);
  }

  /** The ids of the locations where a vehicle starts, ends or reloads. */
  public Set<String> depots() {
    Set<String> depots = new HashSet<>();
    for (Vehicle vehicle : vehicles) {
      Stream.ofNullable(vehicle.start()).forEach(depots::add);
      Stream.ofNullable(vehicle.end()).forEach(depots::add);
      depots.addAll(vehicle.get(VehicleRule.RELOAD_AT));
    }
    return depots;
  }
}
