package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All that the fleet search reads of a problem. */
public final class FleetData {
  /**
   * Tables of times are made up to this many cells in all: 32 MB. Beyond that they miss the cache.
   */
  private static final long TABLE_CELLS = 4_000_000;

  private final Problem problem;
  private final Nodes nodes;
  private final Demands demands;
  private final Hours hours;
  private final Orders orders;
  private final List<VehicleKind> kinds = new ArrayList<>();
  private final VehicleKind[] kindOf;
  private final NearStops near;
  private final TypicalSizes sizes;
  private final boolean reloads;

  /** Prepares a problem. */
  public FleetData(Problem problem) {
    this.problem = problem;
    this.nodes = new Nodes(problem);
    this.demands = new Demands(problem, nodes);
    this.hours = new Hours(nodes);
    this.orders = new Orders(problem, nodes, demands);
    this.kindOf = new VehicleKind[problem.vehicles().size()];
    sortFleet();
    this.reloads = kinds.stream().anyMatch(kind -> kind.maxReloads > 0);
    this.near = new NearStops(problem, nodes, hours, kinds.get(0));
    this.sizes = TypicalSizes.of(nodes.stops(), near, kinds);
  }

  public Problem problem() {
    return problem;
  }

  public Nodes nodes() {
    return nodes;
  }

  public Demands demands() {
    return demands;
  }

  public Hours hours() {
    return hours;
  }

  public Orders orders() {
    return orders;
  }

  public NearStops near() {
    return near;
  }

  public TypicalSizes sizes() {
    return sizes;
  }

  /** The kinds of vehicle, by their numbers. */
  public List<VehicleKind> kinds() {
    return kinds;
  }

  /** The kind of a vehicle. */
  public VehicleKind kindOf(int vehicle) {
    return kindOf[vehicle];
  }

  /** Whether any vehicle may reload. */
  public boolean hasReloads() {
    return reloads;
  }

  /** The number of vehicles. */
  public int vehicles() {
    return kindOf.length;
  }

  private void sortFleet() {
    Map<Vehicle, VehicleKind> byRules = new HashMap<>();
    Map<Travel, LegTable> tables = new HashMap<>();
    Map<String, WorkTimes> times = new HashMap<>();
    long cells = (long) nodes.count() * nodes.count();
    for (int index = 0; index < kindOf.length; index++) {
      int first = index;
      Vehicle vehicle = problem.vehicles().get(index).withId("any");
      VehicleKind kind = byRules.get(vehicle);
      if (kind == null) {
        boolean tabled = cells * (tables.size() + 1) <= TABLE_CELLS;
        LegTable legs =
            tables.computeIfAbsent(
                problem.travelOf(index), it -> new LegTable(problem, first, nodes, tabled));
        WorkTimes work =
            times.computeIfAbsent(vehicle.get(VehicleRule.TYPE), it -> new WorkTimes(nodes, it));
        kind = new VehicleKind(kinds.size(), vehicle, this, legs, work);
        byRules.put(vehicle, kind);
        kinds.add(kind);
      }
      kindOf[index] = kind;
    }
  }
}
