package dev.mtsp.core.problem;

import dev.mtsp.core.cost.Geometry;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Where a problem's times, distances and costs of legs come from, for each vehicle. */
final class Legs {
  private final Costs costs;
  private final Profile own;
  private final Map<String, Profile> profiles;
  private final List<Location> locations;
  private final @Nullable Geometry geometry;
  private final Map<List<Object>, Travel> travels = new ConcurrentHashMap<>();

  /** Only the distances and costs of {@code own} count. */
  Legs(List<Location> locations, Costs costs, Profile own, Map<String, Profile> profiles) {
    this.locations = locations;
    this.costs = costs;
    this.own = own;
    this.profiles = Collections.unmodifiableMap(new TreeMap<>(profiles));
    this.geometry = costs instanceof CostMatrix ? null : new Geometry(locations, costs);
    requireSize("the matrix", costs instanceof CostMatrix matrix ? matrix : null);
    requireSizes("", own);
    profiles.forEach((name, profile) -> requireSizes("profile '" + name + "': ", profile));
  }

  Costs costs() {
    return costs;
  }

  Profile own() {
    return own;
  }

  Map<String, Profile> profiles() {
    return profiles;
  }

  double travel(int from, int to) {
    return geometry != null ? geometry.travel(from, to) : ((CostMatrix) costs).get(from, to);
  }

  /** Vehicles with the same profile and speed factor get the same object. */
  Travel of(Vehicle vehicle) {
    String name = vehicle.get(VehicleRule.PROFILE);
    double factor = vehicle.get(VehicleRule.SPEED_FACTOR);
    return travels.computeIfAbsent(List.of(name, factor), key -> travelBy(name, factor));
  }

  private Travel travelBy(String profile, double speedFactor) {
    CostMatrix matrix = costs instanceof CostMatrix given ? given : null;
    CostMatrix metres = matrix != null && matrix.unit() == Unit.METRES ? matrix : null;
    Profile tables =
        profiles
            .getOrDefault(profile, Profile.EMPTY)
            .orElse(own)
            .orElse(new Profile(matrix, metres, null));
    return new Travel(geometry, tables.distances() == null ? metres() : null, tables, speedFactor);
  }

  private @Nullable Geometry metres() {
    if (costs instanceof Metric) {
      return geometry;
    }
    boolean onGlobe = locations.stream().allMatch(it -> it.position() instanceof Position.LatLon);
    return onGlobe ? new Geometry(locations, Metric.GREAT_CIRCLE) : null;
  }

  private void requireSizes(String place, Profile tables) {
    requireSize(place + "the matrix", tables.matrix());
    requireSize(place + "the matrix of distances", tables.distances());
    requireSize(place + "the matrix of costs", tables.costs());
  }

  private void requireSize(String name, @Nullable CostMatrix table) {
    if (table != null && table.size() != locations.size()) {
      throw new InvalidInputException(
          name
              + " has "
              + table.size()
              + " rows, but there are "
              + locations.size()
              + " locations");
    }
  }
}
