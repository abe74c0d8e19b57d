package dev.mtsp.formats.json;

import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Times;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The meaning of the problem JSON's array of vehicles. */
public final class FleetJson {
  private final Fleet fleet = new Fleet();
  private final RuleJsonFields<Vehicle> rules;
  private final List<String> fields;

  private FleetJson(Times times) {
    rules = RuleJsonFields.ofVehicles(times);
    fields =
        rules.namesAfter(
            "id", "start", "end", "count", "minStops", "maxStops", "maxCost", "locked");
  }

  /** The fleet in an array of vehicles. */
  public static Fleet read(JsonValue vehicles, Times times) {
    FleetJson reader = new FleetJson(times);
    vehicles.items().forEach(vehicle -> vehicle.read(reader::add));
    return reader.fleet;
  }

  private Fleet add(JsonValue object) {
    Fields.requireOnly(object, fields);
    String start = isNull(object, "start") ? null : object.get("start").id();
    boolean idles =
        Stream.of("capacity", "shift", "rates").anyMatch(field -> Fields.matters(object, field));
    Vehicle vehicle =
        new Vehicle(
            object.get("id").id(),
            start,
            endOf(object, start),
            object.get("minStops", JsonValue::count, idles ? 0 : 1),
            object.get("maxStops", JsonValue::count, Vehicle.ANY_STOPS),
            object.get("maxCost", JsonValue::number, Vehicle.ANY_COST),
            object.get("locked", locked -> locked.readItems(JsonValue::id), List.of()));
    JsonValue count = object.find("count");
    fleet.add(
        rules.read(object, vehicle),
        count == null ? null : count.count(),
        object.find("minStops") != null);
    return fleet;
  }

  private static @Nullable String endOf(JsonValue vehicle, @Nullable String start) {
    JsonValue end = vehicle.find("end");
    if (end != null) {
      return end.id();
    }
    return isNull(vehicle, "end") ? null : start;
  }

  private static boolean isNull(JsonValue object, String field) {
    return object.find(field) == null && object.fields().containsKey(field);
  }
}
