package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vehicles that differ only in their ids, with their rules in the form that the search reads. */
public final class VehicleKind {
  /** Its place among the fleet's kinds. */
  public final int number;

  public final int start;
  public final int end;
  public final LegTable legs;
  public final WorkTimes work;
  public final Rates rates;
  public final Window shift;
  public final int minStops;
  public final int maxStops;
  public final int maxReloads;
  public final double maxCost;
  public final double maxDuration;
  public final double maxTravel;
  public final double maxDistance;
  public final List<Rest> breaks;

  /** The duration of all its breaks. */
  public final double restTime;

  /** Whether its routes need a clock: for a window, a release, a break or the end of its shift. */
  public final boolean timed;

  /** Whether a cost or a limit depends on how long it waits. */
  public final boolean mindsWaiting;

  /** Whether a cost or a limit depends on its metres or on tolls. */
  public final boolean mindsDistance;

  /** Whether it has a limit on cost, travel or distance. */
  public final boolean limitedInLength;

  /** Whether its load is the sum of its deliveries, in any order. */
  public final boolean plainLoads;

  /** Whether its routes can be costed exactly by merging stretches, without walking them. */
  public final boolean merges;

  /** Whether it merges, and only travel, service, loads and lateness have a say in its energy. */
  public final boolean linear;

  private final Orders orders;
  private final double[] capacity;
  private final boolean[] skillSets;
  private final int[] reloadDepots;
  private final int[] locked;

  /** A break, with its windows as a row of {@link Hours}. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
  public record Rest(double[] windows, double duration, Amount maxLoad) {}

  VehicleKind(int number, Vehicle vehicle, FleetData data, LegTable legs, WorkTimes work) {
    Nodes nodes = data.nodes();
    this.number = number;
    this.start = depot(nodes, vehicle.start());
    this.end = depot(nodes, vehicle.end());
    this.legs = legs;
    this.work = work;
    this.rates = vehicle.get(VehicleRule.RATES);
    this.shift = vehicle.get(VehicleRule.SHIFT);
    this.minStops = vehicle.minStops();
    this.maxStops = vehicle.maxStops();
    this.maxCost = vehicle.maxCost();
    this.maxDuration = vehicle.get(VehicleRule.MAX_DURATION);
    this.maxTravel = vehicle.get(VehicleRule.MAX_TRAVEL);
    this.maxDistance = vehicle.get(VehicleRule.MAX_DISTANCE);
    this.breaks =
        vehicle.get(VehicleRule.BREAKS).stream()
            .map(it -> new Rest(Hours.rowOf(it.windows()), it.duration(), it.maxLoad()))
            .toList();
    this.restTime = breaks.stream().mapToDouble(Rest::duration).sum();
    this.orders = data.orders();
    this.capacity = vehicle.get(VehicleRule.CAPACITY).toArray();
    this.skillSets = orders.skillSetsOf(vehicle);
    this.reloadDepots =
        vehicle.get(VehicleRule.RELOAD_AT).stream().mapToInt(nodes::nodeOf).toArray();
    this.maxReloads = reloadDepots.length == 0 ? 0 : vehicle.get(VehicleRule.MAX_RELOADS);
    this.locked = vehicle.locked().stream().mapToInt(nodes::nodeOf).toArray();
    this.timed = data.hours().bind() || !breaks.isEmpty() || Double.isFinite(shift.to());
    this.mindsWaiting = rates.waiting() > 0 || Double.isFinite(maxDuration);
    this.mindsDistance = rates.distance() > 0 || Double.isFinite(maxDistance) || legs.hasTolls();
    this.limitedInLength = Double.isFinite(Math.min(maxCost, Math.min(maxTravel, maxDistance)));
    boolean restsLight = breaks.stream().anyMatch(rest -> rest.maxLoad().measures() > 0);
    this.plainLoads = data.demands().areDeliveries() && maxReloads == 0 && !restsLight;
    this.merges =
        breaks.isEmpty()
            && !work.hasSetups()
            && !data.hours().hasSeveralWindows()
            && !(data.hours().hasReleases() && data.demands().hasShipments())
            && !data.demands().hasMixedShipments();
    this.linear = merges && !mindsWaiting && !mindsDistance && !limitedInLength && !legs.hasGaps();
  }

  /** Whether it has the skills for a stop's order. */
  public boolean mayServe(int stop) {
    return skillSets.length == 1 ? skillSets[0] : skillSets[orders.skillSetOf(stop)];
  }

  /** What driving a leg costs. */
  public double costOf(int from, int to) {
    double forTime = rates.travel() * legs.time(from, to);
    return mindsDistance
        ? forTime + rates.distance() * legs.distance(from, to) + legs.toll(from, to)
        : forTime;
  }

  /** Its capacity in a measure, or infinity. */
  public double capacity(int measure) {
    return measure < capacity.length ? capacity[measure] : Double.POSITIVE_INFINITY;
  }

  /** The depots where it may reload. Nobody changes them. */
  public int[] reloadDepots() {
    return reloadDepots;
  }

  /** Whether a node is among its {@link #reloadDepots()}. */
  public boolean reloadsAt(int node) {
    for (int depot : reloadDepots) {
      if (depot == node) {
        return true;
      }
    }
    return false;
  }

  /** The stops that head its route. Nobody changes them. */
  public int[] locked() {
    return locked;
  }

  private static int depot(Nodes nodes, @Nullable String id) {
    return id == null ? nodes.nodeOf(Problem.OPEN) : nodes.nodeOf(id);
  }
}
