package dev.mtsp.formats;

import dev.mtsp.core.problem.Vehicle;
import java.util.function.BiFunction;

/**
 * An option as it is declared in {@link Options}.
 *
 * @param <T> its value
 * @param description its name and help
 * @param type how its value is read
 * @param effect what it does to each vehicle, where it is given
 */
record Option<T>(JobOption description, OptionType<T> type, Effect<T> effect) {

  /** A change to a vehicle, which may depend on the other options. */
  interface Effect<T> {
    Vehicle apply(Vehicle vehicle, T value, OptionValues others);

    static <T> Effect<T> of(BiFunction<Vehicle, T, Vehicle> change) {
      return (vehicle, value, others) -> change.apply(vehicle, value);
    }
  }

  String name() {
    return description.name();
  }

  Vehicle applyTo(Vehicle vehicle, OptionValues values) {
    T value = values.get(this);
    return value == null ? vehicle : effect.apply(vehicle, value, values);
  }
}
