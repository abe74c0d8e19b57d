package dev.mtsp.formats.json;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.draft.Times;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The rules of a stop or of a vehicle as JSON fields, one line for each.
 *
 * @param <H> what holds the rules
 */
final class RuleJsonFields<H> {
  private final Map<String, BiFunction<H, JsonValue, H>> readings = new LinkedHashMap<>();

  private RuleJsonFields() {}

  static RuleJsonFields<Location> ofStops(Times times) {
    RuleValues values = new RuleValues(times);
    RuleJsonFields<Location> fields = new RuleJsonFields<>();
    add(fields, StopRule.DELIVERY, RuleValues::amount);
    add(fields, StopRule.PICKUP, RuleValues::amount);
    add(fields, StopRule.WINDOWS, values::windows);
    add(fields, StopRule.SKILLS, RuleValues::names);
    add(fields, StopRule.RELEASE, values::time);
    add(fields, StopRule.PRIORITY, RuleValues::priority);
    add(fields, StopRule.PENALTY, RuleValues::penalty);
    add(fields, StopRule.SETUP, RuleValues::duration);
    add(fields, StopRule.SERVICE_BY_TYPE, RuleValues::durationsByName);
    add(fields, StopRule.SETUP_BY_TYPE, RuleValues::durationsByName);
    add(fields, StopRule.SITE, JsonValue::id);
    return fields;
  }

  static RuleJsonFields<Vehicle> ofVehicles(Times times) {
    RuleValues values = new RuleValues(times);
    RuleJsonFields<Vehicle> fields = new RuleJsonFields<>();
    add(fields, VehicleRule.CAPACITY, RuleValues::amount);
    add(fields, VehicleRule.SKILLS, RuleValues::names);
    add(fields, VehicleRule.SHIFT, values::window);
    add(fields, VehicleRule.MAX_DURATION, RuleValues::duration);
    add(fields, VehicleRule.MAX_TRAVEL, RuleValues::duration);
    add(fields, VehicleRule.MAX_DISTANCE, JsonValue::number);
    add(fields, VehicleRule.BREAKS, values::breaks);
    add(fields, VehicleRule.RELOAD_AT, RuleValues::names);
    add(fields, VehicleRule.MAX_RELOADS, JsonValue::count);
    add(fields, VehicleRule.RATES, RuleValues::rates);
    add(fields, VehicleRule.PROFILE, JsonValue::id);
    add(fields, VehicleRule.SPEED_FACTOR, JsonValue::number);
    add(fields, VehicleRule.TYPE, JsonValue::id);
    return fields;
  }

  /** These fields, and then the rules'. */
  List<String> namesAfter(String... others) {
    return Stream.concat(Stream.of(others), readings.keySet().stream()).toList();
  }

  /** The holder with each rule that the object gives. */
  H read(JsonValue object, H holder) {
    H ruled = holder;
    for (JsonValue field : object.fields().values()) {
      ruled = readField(field, ruled);
    }
    return ruled;
  }

  /** The holder with this field, if it is a rule and says anything. */
  H readField(JsonValue field, H holder) {
    BiFunction<H, JsonValue, H> reading = readings.get(field.name());
    return reading == null || field.isEmpty() ? holder : reading.apply(holder, field);
  }

  private static <T> void add(
      RuleJsonFields<Location> fields, StopRule<T> rule, Function<JsonValue, T> reading) {
    fields.readings.put(rule.name(), (stop, value) -> stop.with(rule, reading.apply(value)));
  }

  private static <T> void add(
      RuleJsonFields<Vehicle> fields, VehicleRule<T> rule, Function<JsonValue, T> reading) {
    fields.readings.put(rule.name(), (vehicle, value) -> vehicle.with(rule, reading.apply(value)));
  }
}
