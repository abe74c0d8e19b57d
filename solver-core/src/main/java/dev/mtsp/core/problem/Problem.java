package dev.mtsp.core.problem;

import dev.mtsp.core.cost.Omission;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Locations, costs, vehicles and their rules. Immutable. Methods that take or give an {@code int}
 * speak of indexes into {@link #locations()} and {@link #vehicles()}.
 */
public final class Problem {
  /** The end of an open route, and the start of a route that begins at its first stop. */
  public static final int OPEN = -1;

  private final List<Location> locations;
  private final List<Vehicle> vehicles;
  private final boolean unlimited;
  private final List<Shipment> shipments;
  private final Roles roles;
  private final Legs legs;
  private final RuleConsistency consistency;
  private final TimeFormat timeFormat;
  private volatile @Nullable String id;

  /**
   * Puts a problem together. {@link #builder} takes shipments, distances and profiles too.
   *
   * @throws InvalidInputException if the parts do not fit each other
   */
  public Problem(List<Location> locations, List<Vehicle> vehicles, Costs costs) {
    this(locations, vehicles, false, List.of(), costs, Profile.EMPTY, Map.of(), TimeFormat.NUMBER);
  }

  Problem(
      List<Location> locations,
      List<Vehicle> vehicles,
      boolean unlimited,
      List<Shipment> shipments,
      Costs costs,
      Profile tables,
      Map<String, Profile> profiles,
      TimeFormat timeFormat) {
    this.locations = List.copyOf(locations);
    this.vehicles = List.copyOf(vehicles);
    this.unlimited = unlimited;
    this.shipments = shipments;
    this.timeFormat = timeFormat;
    this.roles = new Roles(this.locations, this.vehicles, shipments);
    this.legs = new Legs(this.locations, costs, tables, profiles);
    this.consistency = new RuleConsistency(this);
  }

  private Problem(Problem original, TimeFormat timeFormat) {
    this.locations = original.locations;
    this.vehicles = original.vehicles;
    this.unlimited = original.unlimited;
    this.shipments = original.shipments;
    this.roles = original.roles;
    this.legs = original.legs;
    this.consistency = original.consistency;
    this.id = original.id;
    this.timeFormat = timeFormat;
  }

  /** Starts a problem of these locations and travel costs. */
  public static ProblemBuilder builder(List<Location> locations, Costs costs) {
    return new ProblemBuilder(locations, costs);
  }

  /** A hash of the content: the same for the same problem, whatever file it came from. */
  public String id() {
    String known = id;
    if (known == null) {
      known = ProblemHash.of(this);
      id = known;
    }
    return known;
  }

  /** The depots and stops, in the user's order. */
  public List<Location> locations() {
    return locations;
  }

  /** The fleet, in the user's order. */
  public List<Vehicle> vehicles() {
    return vehicles;
  }

  /** Whether the fleet came from {@link ProblemBuilder#asManyAsNeeded}. */
  public boolean hasUnlimitedFleet() {
    return unlimited;
  }

  /** The shipments, in the user's order. */
  public List<Shipment> shipments() {
    return shipments;
  }

  /** Where the travel costs come from. */
  public Costs costs() {
    return legs.costs();
  }

  /** The table of metres, where one was given. {@link #travelOf} has them from any source. */
  public @Nullable CostMatrix distances() {
    return legs.own().distances();
  }

  /** The table of what legs cost on top of the rates, where one was given. */
  public @Nullable CostMatrix legCosts() {
    return legs.own().costs();
  }

  /** The profiles, in the order of their names. */
  public Map<String, Profile> profiles() {
    return legs.profiles();
  }

  /** What it uses beyond limits on stops and cost, by name. Empty for a pure mTSP. */
  public List<String> ruleNames() {
    return consistency.ruleNames();
  }

  /** The number of measures in every amount, or 0 if there are no amounts. */
  public int measures() {
    return consistency.measures();
  }

  /** How messages and plans show times. */
  public TimeFormat timeFormat() {
    return timeFormat;
  }

  /** The same problem, with the same id, for people who read times in another way. */
  public Problem withTimeFormat(TimeFormat timeFormat) {
    return timeFormat.equals(this.timeFormat) ? this : new Problem(this, timeFormat);
  }

  /**
   * The pure mTSP that has the same plans at the same costs, where this problem adds only what
   * plans report: distances, and profiles that have no times or costs of their own. Otherwise this
   * problem.
   */
  public Problem reduced() {
    boolean onlyReports =
        List.of("distances", "profile", "profiles").containsAll(ruleNames())
            && profiles().values().stream()
                .allMatch(it -> it.matrix() == null && it.costs() == null);
    if (!onlyReports || ruleNames().isEmpty()) {
      return this;
    }
    List<Vehicle> alike = vehicles.stream().map(it -> it.with(VehicleRule.PROFILE, "")).toList();
    return new Problem(locations, alike, costs());
  }

  /** The unit of the costs, or null where it is not known. */
  public @Nullable Unit unit() {
    if (costs() instanceof CostMatrix matrix) {
      return matrix.unit();
    }
    if (costs() instanceof Speed) {
      return Unit.SECONDS;
    }
    return costs() == Metric.GREAT_CIRCLE ? Unit.METRES : null;
  }

  /** The index of the location with this id, or -1. */
  public int indexOf(String locationId) {
    return roles.indexOf(locationId);
  }

  /** The locations where no vehicle starts, ends or reloads, in order. */
  public int[] stops() {
    return roles.stops.clone();
  }

  /** The number of stops. */
  public int stopCount() {
    return roles.stops.length;
  }

  /** Whether a location is a stop. */
  public boolean isStop(int location) {
    return !roles.depots[location];
  }

  /** The shipment that is picked up or delivered at a stop, or null. */
  public @Nullable Shipment shipmentOf(int stop) {
    return roles.shipments.get(stop);
  }

  /** Whether every plan must serve a stop: no priority or penalty makes it optional. */
  public boolean isRequired(int stop) {
    return Omission.of(this, stop).isEmpty();
  }

  /** The location where a vehicle starts, or {@link #OPEN}. */
  public int startOf(int vehicle) {
    return roles.starts[vehicle];
  }

  /** The location where a vehicle ends, or {@link #OPEN}. */
  public int endOf(int vehicle) {
    return roles.ends[vehicle];
  }

  /** The cost from one location to another without any profile, or {@link CostMatrix#NO_WAY}. */
  public double travel(int from, int to) {
    return legs.travel(from, to);
  }

  /** The legs as a vehicle drives them. Vehicles of one profile and speed get the same object. */
  public Travel travelOf(int vehicle) {
    return legs.of(vehicles.get(vehicle));
  }

  /** Whether {@link #travel} is the same in both directions, everywhere. */
  public boolean isSymmetric() {
    return !(costs() instanceof CostMatrix matrix) || matrix.isSymmetric();
  }
}
