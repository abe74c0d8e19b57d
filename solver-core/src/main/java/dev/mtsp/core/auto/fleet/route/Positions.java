package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where each stop is: on which vehicle's route, and at which position. */
public final class Positions {
  private final int[] vehicles;
  private final int[] positions;

  /** By vehicle, and null at {@link #nowhere()}. */
  private final @Nullable SearchRoute[] routes;

  Positions(FleetData data) {
    this.vehicles = new int[data.nodes().count()];
    this.positions = new int[vehicles.length];
    this.routes = new SearchRoute[data.vehicles() + 1];
    Arrays.fill(vehicles, nowhere());
  }

  /** In place of a vehicle, for a stop that has no route here: one more than the last vehicle. */
  public int nowhere() {
    return routes.length - 1;
  }

  /** The vehicle that serves a stop, or {@link #nowhere()}. */
  public int vehicleOf(int stop) {
    return vehicles[stop];
  }

  @Nullable SearchRoute routeOf(int stop) {
    return routes[vehicles[stop]];
  }

  int positionOf(int stop) {
    return positions[stop];
  }

  /** Must be told of a route before any of its stops. */
  void open(SearchRoute route) {
    routes[route.vehicle] = route;
  }

  /** Notes a route's stops from a position on. */
  void note(SearchRoute route, int from) {
    int[] nodes = route.nodes;
    for (int position = from; position < route.size - 1; position++) {
      vehicles[nodes[position]] = route.vehicle;
      positions[nodes[position]] = position;
    }
  }

  /** Forgets a route's stops from a position on, but those that another route has taken. */
  void forget(SearchRoute route, int from) {
    for (int position = from; position < route.size - 1; position++) {
      if (vehicles[route.nodes[position]] == route.vehicle) {
        forget(route.nodes[position]);
      }
    }
  }

  void forget(int stop) {
    vehicles[stop] = nowhere();
  }
}
