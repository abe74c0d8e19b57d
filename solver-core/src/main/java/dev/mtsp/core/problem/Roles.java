package dev.mtsp.core.problem;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a problem's locations are depots, stops and ends of shipments, found by their ids. */
final class Roles {
  final int[] starts;
  final int[] ends;
  final boolean[] depots;
  final int[] stops;
  final Map<Integer, Shipment> shipments = new HashMap<>();
  private final Map<String, Integer> indexes = new HashMap<>();

  Roles(List<Location> locations, List<Vehicle> vehicles, List<Shipment> shipments) {
    this.starts = new int[vehicles.size()];
    this.ends = new int[vehicles.size()];
    this.depots = new boolean[locations.size()];
    indexLocations(locations);
    indexVehicles(vehicles);
    this.stops = IntStream.range(0, depots.length).filter(index -> !depots[index]).toArray();
    checkLocks(vehicles);
    indexShipments(shipments);
  }

  int indexOf(String locationId) {
    return indexes.getOrDefault(locationId, -1);
  }

  private void indexLocations(List<Location> locations) {
    if (locations.isEmpty()) {
      throw new InvalidInputException("the problem has no locations");
    }
    for (Location location : locations) {
      if (indexes.putIfAbsent(location.id(), indexes.size()) != null) {
        throw new InvalidInputException("two locations have the id '" + location.id() + "'");
      }
    }
  }

  private void indexVehicles(List<Vehicle> vehicles) {
    if (vehicles.isEmpty()) {
      throw new InvalidInputException("the problem has no vehicles");
    }
    Set<String> ids = new HashSet<>();
    for (int index = 0; index < vehicles.size(); index++) {
      Vehicle vehicle = vehicles.get(index);
      if (!ids.add(vehicle.id())) {
        throw new InvalidInputException("two vehicles have the id '" + vehicle.id() + "'");
      }
      starts[index] = markDepot(vehicle, "start", vehicle.start());
      ends[index] = markDepot(vehicle, "end", vehicle.end());
      vehicle.get(VehicleRule.RELOAD_AT).forEach(depot -> markDepot(vehicle, "reloadAt", depot));
    }
  }

  private int markDepot(Vehicle vehicle, String role, @Nullable String locationId) {
    if (locationId == null) {
      return Problem.OPEN;
    }
    int index = find(vehicle, role, locationId);
    depots[index] = true;
    return index;
  }

  private void checkLocks(List<Vehicle> vehicles) {
    Set<String> seen = new HashSet<>();
    for (Vehicle vehicle : vehicles) {
      for (String stop : vehicle.locked()) {
        if (depots[find(vehicle, "locked stop", stop)]) {
          throw Vehicle.refusal(vehicle.id(), "locked stop '" + stop + "' is a depot");
        }
        if (!seen.add(stop)) {
          throw Vehicle.refusal(vehicle.id(), "stop '" + stop + "' is locked twice");
        }
      }
    }
  }

  private void indexShipments(List<Shipment> all) {
    Set<String> ids = new HashSet<>();
    for (Shipment shipment : all) {
      if (!ids.add(shipment.id())) {
        throw new InvalidInputException("two shipments have the id '" + shipment.id() + "'");
      }
      markEnd(shipment, "pickup", shipment.pickup());
      markEnd(shipment, "delivery", shipment.delivery());
    }
  }

  private void markEnd(Shipment shipment, String role, String stop) {
    String place = "shipment '%s': %s '%s' ".formatted(shipment.id(), role, stop);
    int index = indexOf(stop);
    if (index < 0 || depots[index]) {
      throw new InvalidInputException(
          place + (index < 0 ? "is not a location" : "is a depot; add a stop at the same place"));
    }
    Shipment other = shipments.put(index, shipment);
    if (other != null) {
      throw new InvalidInputException(
          place + "belongs to shipment '" + other.id() + "' too; give each its own stop");
    }
  }

  private int find(Vehicle vehicle, String role, String locationId) {
    int index = indexOf(locationId);
    if (index < 0) {
      throw Vehicle.refusal(vehicle.id(), role + " '" + locationId + "' is not a location");
    }
    return index;
  }
}
