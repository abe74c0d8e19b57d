package dev.mtsp.formats.draft;

import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.safety.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a file or an option says of the vehicles. A reader fills it in. */
public final class Fleet {
  /** Stands for the problem's depot, in a fleet that is read without its problem. */
  public static final String DEPOT = "\0depot";

  private final List<Vehicle> vehicles = new ArrayList<>();
  private final Set<String> withOwnMinStops = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, String> descriptions = new HashMap<>();
  private final Set<String> timedColumns = new LinkedHashSet<>();
  private final RuleSizeLimits limits = new RuleSizeLimits();
  private List<String> measures = List.of();
  private @Nullable Vehicle model;

  /** These vehicles, none of which states its own {@code minStops}. */
  public static Fleet of(List<Vehicle> vehicles) {
    Fleet fleet = new Fleet();
    vehicles.forEach(vehicle -> fleet.add(vehicle, null, false));
    return fleet;
  }

  /** Vehicles 1 to {@code count} like this one, or for 0 as many as it takes. */
  public static Fleet like(Vehicle model, int count) {
    Fleet fleet = new Fleet();
    fleet.model = model;
    for (int number = 1; number <= count; number++) {
      fleet.add(model.withId(Integer.toString(number)), null, false);
    }
    return fleet;
  }

  /**
   * Whether a vehicle may stay at home, unless it says otherwise: such fleets want to save vans.
   */
  public static boolean idlesByDefault(Vehicle vehicle) {
    return vehicle.rules().has(VehicleRule.CAPACITY)
        || vehicle.rules().has(VehicleRule.SHIFT)
        || vehicle.rules().has(VehicleRule.RATES);
  }

  /** Adds a vehicle, or with a count that many like it, from ID-1 on. */
  public void add(Vehicle vehicle, @Nullable Integer count, boolean statesMinStops) {
    int copies = count == null ? 1 : count;
    Limits.require((long) vehicles.size() + copies, Limits.VEHICLES, "vehicles");
    limits.count(vehicle.rules(), copies);
    for (int number = 1; number <= copies; number++) {
      Vehicle copy = count == null ? vehicle : vehicle.withId(vehicle.id() + "-" + number);
      Limits.require(copy.id().length(), Limits.ID_LENGTH, "characters in an id");
      vehicles.add(copy);
      if (statesMinStops) {
        withOwnMinStops.add(copy.id());
      }
    }
  }

  /** Describes the vehicles from this index on, as by their driver. */
  public void describeFrom(int first, String description) {
    vehicles.subList(first, vehicles.size()).forEach(it -> descriptions.put(it.id(), description));
  }

  /** Those descriptions, by the vehicles' ids. */
  public Map<String, String> descriptions() {
    return Map.copyOf(descriptions);
  }

  /** The vehicles that are listed. */
  public List<Vehicle> vehicles() {
    return Collections.unmodifiableList(vehicles);
  }

  /** The vehicle that all are like, in a file that describes one and perhaps gives their number. */
  public @Nullable Vehicle model() {
    return model;
  }

  /** Whether this vehicle's {@code minStops} was stated, and is not just the default. */
  public boolean statesMinStops(Vehicle vehicle) {
    return withOwnMinStops.contains(vehicle.id());
  }

  /** The names of the capacity's measures, where a table's header gives them. */
  public List<String> measures() {
    return measures;
  }

  /** Names the capacity's measures. */
  public void setMeasures(List<String> measures) {
    this.measures = List.copyOf(measures);
  }

  /** Notes something that the user should look at, if this fleet is used. */
  public void warn(String warning) {
    warnings.add(warning);
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Notes a table's column that can take effect only where travel is a time. */
  public void addTimedColumn(String heading) {
    timedColumns.add(heading);
  }

  /** The headings of those columns. */
  public List<String> timedColumns() {
    return List.copyOf(timedColumns);
  }
}
