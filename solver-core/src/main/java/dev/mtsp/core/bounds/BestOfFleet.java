package dev.mtsp.core.bounds;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The best that any vehicle offers in each respect: the least rates, the most room and every depot.
 * A trip runs from a start or a reload to the next reload or end.
 */
final class BestOfFleet {
  private final Problem problem;
  private final List<Kind> kinds = new ArrayList<>();
  private final Tariff[] tariffs;
  private final Set<Integer> tripStarts = new LinkedHashSet<>();
  private final Set<Integer> tripEnds = new LinkedHashSet<>();
  private final double serviceRate;

  /** A run of like vehicles in the fleet, by the first of them. */
  private record Kind(Vehicle vehicle, int first, int count) {}

  /** The least rates among the vehicles of one profile, on the legs of one of them. */
  private record Tariff(Travel legs, double speedFactor, double travel, double distance) {
    Tariff orLess(Tariff other) {
      double otherTravel = other.travel * speedFactor / other.speedFactor;
      return new Tariff(
          legs, speedFactor, Math.min(travel, otherTravel), Math.min(distance, other.distance));
    }

    double of(int from, int to) {
      if (!legs.hasWay(from, to)) {
        return Double.POSITIVE_INFINITY;
      }
      double forDistance = distance > 0 ? distance * legs.distance(from, to) : 0;
      return travel * legs.time(from, to) + forDistance + legs.cost(from, to);
    }
  }

  BestOfFleet(Problem problem) {
    this.problem = problem;
    List<Vehicle> fleet = problem.vehicles();
    for (int first = 0, next = 1; first < fleet.size(); next++) {
      if (next == fleet.size() || !areAlike(first, next)) {
        kinds.add(new Kind(fleet.get(first), first, next - first));
        first = next;
      }
    }
    Map<String, Tariff> byProfile = new LinkedHashMap<>();
    for (Kind kind : kinds) {
      Vehicle vehicle = kind.vehicle();
      Rates rates = vehicle.get(VehicleRule.RATES);
      double factor = vehicle.get(VehicleRule.SPEED_FACTOR);
      Tariff own =
          new Tariff(problem.travelOf(kind.first()), factor, rates.travel(), rates.distance());
      byProfile.merge(vehicle.get(VehicleRule.PROFILE), own, Tariff::orLess);
      tripStarts.add(problem.startOf(kind.first()));
      tripEnds.add(problem.endOf(kind.first()));
      for (String depot : vehicle.get(VehicleRule.RELOAD_AT)) {
        tripStarts.add(problem.indexOf(depot));
        tripEnds.add(problem.indexOf(depot));
      }
    }
    this.tariffs = byProfile.values().toArray(Tariff[]::new);
    this.serviceRate = least(vehicle -> vehicle.get(VehicleRule.RATES).service());
  }

  /** The least that any vehicle pays for a leg, or infinity if none has a way. */
  double leg(int from, int to) {
    double least = Double.POSITIVE_INFINITY;
    for (Tariff tariff : tariffs) {
      least = Math.min(least, tariff.of(from, to));
    }
    return least;
  }

  /** The number of legs that one call of {@link #leg} costs. */
  int profiles() {
    return tariffs.length;
  }

  /** The least cost of a leg from the start of a trip to a stop, or from there to its end. */
  double depotLeg(int stop, boolean outward) {
    double least = Double.POSITIVE_INFINITY;
    for (int depot : outward ? tripStarts : tripEnds) {
      least = Math.min(least, outward ? leg(depot, stop) : leg(stop, depot));
    }
    return least;
  }

  /** The number of legs that {@link #depotLeg} costs for one stop, both ways. */
  long depotLegs() {
    return (long) (tripStarts.size() + tripEnds.size()) * tariffs.length;
  }

  /**
   * The least that any vehicle pays for a stop's service. A setup may be spared, so it is not in.
   */
  double service(int stop) {
    Location location = problem.locations().get(stop);
    double least = location.service();
    for (double time : location.get(StopRule.SERVICE_BY_TYPE).values()) {
      least = Math.min(least, time);
    }
    return serviceRate * least;
  }

  /** The most of a measure that one trip can hold, or infinity. */
  double capacity(int measure) {
    return -least(vehicle -> -capacity(vehicle, measure));
  }

  /** The most stops that one trip can serve. */
  double mostStops() {
    return -least(vehicle -> -vehicle.maxStops());
  }

  /** The most trips that the fleet can make. */
  double mostTrips() {
    return kinds.stream().mapToDouble(kind -> kind.count() * trips(kind.vehicle())).sum();
  }

  /** The number of vehicles that may not idle. */
  int busy() {
    return kinds.stream().filter(kind -> isBusy(kind.vehicle())).mapToInt(Kind::count).sum();
  }

  /** The fewest vehicles that can haul so much of a measure, in all their trips. */
  int fewestFor(int measure, double load) {
    return fewestFor(load, vehicle -> capacity(vehicle, measure) * trips(vehicle));
  }

  /** The fewest vehicles that can serve so many stops. */
  int fewestForStops(int stops) {
    return fewestFor(stops, Vehicle::maxStops);
  }

  /** The least fixed costs of so many vehicles, and of all that may not idle. */
  double fixedCosts(int vehicles) {
    double sum = 0;
    int left = vehicles - busy();
    for (Kind kind : ascending(BestOfFleet::fixed)) {
      int used = isBusy(kind.vehicle()) ? kind.count() : Math.max(0, Math.min(left, kind.count()));
      left -= isBusy(kind.vehicle()) ? 0 : used;
      sum += used * fixed(kind.vehicle());
    }
    return sum;
  }

  double leastFixedCost() {
    return least(BestOfFleet::fixed);
  }

  private int fewestFor(double need, ToDoubleFunction<Vehicle> room) {
    int vehicles = 0;
    double left = need * (1 - Work.ROUNDING);
    for (Kind kind : ascending(vehicle -> -room.applyAsDouble(vehicle))) {
      double each = room.applyAsDouble(kind.vehicle());
      if (left > 0 && each > 0) {
        int used = (int) Math.min(kind.count(), Math.max(1, Math.ceil(left / each)));
        vehicles += used;
        left -= used * each;
      }
    }
    return vehicles;
  }

  private List<Kind> ascending(ToDoubleFunction<Vehicle> key) {
    return kinds.stream()
        .sorted(Comparator.comparingDouble(kind -> key.applyAsDouble(kind.vehicle())))
        .toList();
  }

  private double least(ToDoubleFunction<Vehicle> key) {
    return kinds.stream().map(Kind::vehicle).mapToDouble(key).min().orElse(0);
  }

  private boolean areAlike(int one, int other) {
    Vehicle first = problem.vehicles().get(one);
    Vehicle second = problem.vehicles().get(other);
    return problem.startOf(one) == problem.startOf(other)
        && problem.endOf(one) == problem.endOf(other)
        && isBusy(first) == isBusy(second)
        && first.maxStops() == second.maxStops()
        && first.rules().equals(second.rules());
  }

  private static boolean isBusy(Vehicle vehicle) {
    return vehicle.minStops() > 0 || !vehicle.locked().isEmpty();
  }

  private static double fixed(Vehicle vehicle) {
    return vehicle.get(VehicleRule.RATES).fixed();
  }

  private static double capacity(Vehicle vehicle, int measure) {
    Amount capacity = vehicle.get(VehicleRule.CAPACITY);
    return measure < capacity.measures() ? capacity.get(measure) : Double.POSITIVE_INFINITY;
  }

  private static double trips(Vehicle vehicle) {
    boolean reloads = !vehicle.get(VehicleRule.RELOAD_AT).isEmpty();
    return reloads ? 1.0 + vehicle.get(VehicleRule.MAX_RELOADS) : 1;
  }
}
