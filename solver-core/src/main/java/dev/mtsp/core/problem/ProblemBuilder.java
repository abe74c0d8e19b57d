package dev.mtsp.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a {@link Problem} together. Start with {@link Problem#builder}. */
public final class ProblemBuilder {
  private final List<Location> locations;
  private final Costs costs;
  private List<Vehicle> vehicles = List.of();
  private boolean unlimited;
  private List<Shipment> shipments = List.of();
  private @Nullable CostMatrix distances;
  private @Nullable CostMatrix legCosts;
  private Map<String, Profile> profiles = Map.of();
  private boolean allowUnassigned;
  private TimeFormat timeFormat = TimeFormat.NUMBER;

  ProblemBuilder(List<Location> locations, Costs costs) {
    this.locations = List.copyOf(locations);
    this.costs = costs;
  }

  /** Sets the fleet. */
  public ProblemBuilder vehicles(List<Vehicle> vehicles) {
    this.vehicles = List.copyOf(vehicles);
    this.unlimited = false;
    return this;
  }

  /**
   * Sets a fleet of as many vehicles like this one as it takes: one for each stop, numbered from 1,
   * of which a plan lists only those that it uses. Each may idle, and has no locked stops.
   */
  public ProblemBuilder asManyAsNeeded(Vehicle vehicle) {
    this.vehicles = List.of(vehicle.withLocked(List.of()).withStops(0, vehicle.maxStops()));
    this.unlimited = true;
    return this;
  }

  /** Sets the shipments. No stop may belong to two. */
  public ProblemBuilder shipments(List<Shipment> shipments) {
    this.shipments = List.copyOf(shipments);
    return this;
  }

  /** Sets the metres between the locations. */
  public ProblemBuilder distances(@Nullable CostMatrix distances) {
    this.distances = distances;
    return this;
  }

  /** Sets what each leg costs on top of the vehicles' rates. */
  public ProblemBuilder legCosts(@Nullable CostMatrix legCosts) {
    this.legCosts = legCosts;
    return this;
  }

  /** Sets the profiles that vehicles may name. */
  public ProblemBuilder profiles(Map<String, Profile> profiles) {
    this.profiles = Map.copyOf(profiles);
    return this;
  }

  /** Gives priority 0 to each stop and shipment that would otherwise be required. */
  public ProblemBuilder allowUnassigned() {
    this.allowUnassigned = true;
    return this;
  }

  /** Sets how messages and plans show times. */
  public ProblemBuilder timeFormat(TimeFormat timeFormat) {
    this.timeFormat = timeFormat;
    return this;
  }

  /**
   * The problem.
   *
   * @throws InvalidInputException if the parts do not fit each other
   */
  public Problem build() {
    List<Vehicle> fleet = unlimited ? oneForEachStop(vehicles.get(0)) : vehicles;
    Problem problem = build(locations, fleet, shipments);
    return allowUnassigned ? allOptional(problem) : problem;
  }

  private Problem build(List<Location> places, List<Vehicle> fleet, List<Shipment> carried) {
    Profile tables = new Profile(null, distances, legCosts);
    return new Problem(places, fleet, unlimited, carried, costs, tables, profiles, timeFormat);
  }

  private List<Vehicle> oneForEachStop(Vehicle vehicle) {
    int stops = new Roles(locations, vehicles, List.of()).stops.length;
    return IntStream.rangeClosed(1, Math.max(1, stops))
        .mapToObj(number -> vehicle.withId(Integer.toString(number)))
        .toList();
  }

  private Problem allOptional(Problem problem) {
    List<Location> places = new ArrayList<>(locations);
    for (int stop : problem.stops()) {
      if (problem.isRequired(stop) && problem.shipmentOf(stop) == null) {
        places.set(stop, places.get(stop).with(StopRule.PRIORITY, OptionalInt.of(0)));
      }
    }
    List<Shipment> carried =
        shipments.stream()
            .map(it -> problem.isRequired(problem.indexOf(it.pickup())) ? it.withPriority(0) : it)
            .toList();
    return build(places, problem.vehicles(), carried);
  }
}
