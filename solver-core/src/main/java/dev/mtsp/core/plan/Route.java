package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;

/**
 * One vehicle's part of a plan.
 *
 * @param vehicle who drives it
 * @param stops the stops in order, without the vehicle's start, end and reloads
 * @param cost by its vehicle's rates, and so by default its duration; 0 without stops
 */
public record Route(Vehicle vehicle, List<Location> stops, double cost) {

  /** Copies the stops. */
  public Route {
    stops = List.copyOf(stops);
  }
}
