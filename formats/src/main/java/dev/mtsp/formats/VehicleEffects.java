package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.Option.Effect;
import java.util.List;

/** What options do to a vehicle. */
final class VehicleEffects {
  private VehicleEffects() {}

  /** The option's value becomes the rule's. */
  static <T> Effect<T> sets(VehicleRule<T> rule) {
    return (vehicle, value, others) -> vehicle.with(rule, value);
  }

  static Vehicle basedAt(Vehicle vehicle, String depot) {
    return vehicle.withStart(depot).withEnd(vehicle.end() == null ? null : depot);
  }

  static Vehicle opened(Vehicle vehicle, boolean open) {
    String end = vehicle.end() == null ? vehicle.start() : vehicle.end();
    return vehicle.withEnd(open ? null : end);
  }

  static Vehicle reloading(Vehicle vehicle, boolean reloads) {
    if (!reloads) {
      return vehicle.with(VehicleRule.RELOAD_AT, List.of());
    }
    String start = vehicle.start();
    if (start == null) {
      throw new InvalidInputException(
          "vehicle " + quoted(vehicle.id()) + " has no start to reload at; give it reloadAt");
    }
    return vehicle.with(VehicleRule.RELOAD_AT, List.of(start));
  }

  static Vehicle withFixedCost(Vehicle vehicle, double cost) {
    return vehicle.with(VehicleRule.RATES, vehicle.get(VehicleRule.RATES).withFixed(cost));
  }
}
