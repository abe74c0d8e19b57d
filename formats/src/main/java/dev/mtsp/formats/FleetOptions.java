package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.json.JsonCursor;
import dev.mtsp.formats.json.JsonValue;
import dev.mtsp.formats.json.ProblemJson;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the options do to make a fleet, or to change the file's. */
record FleetOptions(OptionValues values) {

  /** The fleet of the options, or else the file's, or else the plan's, with the options' limits. */
  List<Vehicle> fleetFor(Draft draft, @Nullable PlanFile plan) {
    String depot = values.get(Options.DEPOT);
    Integer vehicles = values.get(Options.VEHICLES);
    if (depot != null && !draft.has(depot)) {
      throw new InvalidInputException(
          "depot %s is not a location; the first id is %s"
              .formatted(quoted(depot), quoted(draft.locations().get(0).id())));
    }
    List<Vehicle> chosen =
        vehicles == null ? values.get(Options.FLEET, List.of()) : numbered(vehicles, draft.depot());
    if (chosen.isEmpty()) {
      chosen = draft.fleet().isEmpty() && plan != null ? plan.fleet(draft.depot()) : draft.fleet();
    } else if (!draft.fleet().isEmpty()) {
      draft.warn("the options replace the file's own vehicles, with their depots and limits");
    }
    if (chosen.isEmpty()) {
      throw new InvalidInputException(
          "the file has no vehicles; say how many with --vehicles (over HTTP, vehicles=)");
    }
    return chosen.stream().map(this::override).toList();
  }

  static Vehicle basedAt(Vehicle vehicle, String depot) {
    return new Vehicle(
        vehicle.id(),
        depot,
        vehicle.end() == null ? null : depot,
        vehicle.minStops(),
        vehicle.maxStops(),
        vehicle.maxCost(),
        vehicle.locked());
  }

  static Vehicle opened(Vehicle vehicle, boolean open) {
    return vehicle.withEnd(open ? null : vehicle.end() == null ? vehicle.start() : vehicle.end());
  }

  private Vehicle override(Vehicle vehicle) {
    Vehicle changed = vehicle;
    for (Option<?> option : Options.all()) {
      changed = option.applyTo(changed, values);
    }
    return changed;
  }

  private static List<Vehicle> numbered(int count, String depot) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> Vehicle.at(Integer.toString(number), depot))
        .toList();
  }

  /** The problem JSON's array of vehicles, alone or in an object. */
  static List<Vehicle> parseFleet(OptionText given) {
    String json = given.text();
    try {
      JsonValue value = JsonCursor.parse(new StringReader(json), "vehicles");
      List<Vehicle> fleet = ProblemJson.fleet(value.fields().getOrDefault("vehicles", value));
      if (fleet.isEmpty()) {
        throw new InvalidInputException("there are no vehicles");
      }
      return fleet;
    } catch (InvalidInputException refusal) {
      throw Refusals.at("fleet", refusal);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
