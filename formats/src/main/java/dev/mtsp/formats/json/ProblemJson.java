package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Matrices;
import dev.mtsp.formats.input.Durations;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The meaning of the problem JSON's fields. */
final class ProblemJson {
  private static final List<String> FIELDS =
      List.of(
          "name",
          "locations",
          "vehicles",
          "shipments",
          "matrix",
          "unit",
          "speedKmh",
          "distances",
          "costs",
          "profiles");
  private static final List<String> SHIPMENT_FIELDS =
      List.of("id", "pickup", "delivery", "amount", "skills", "priority", "penalty");

  private final Draft draft;
  private final RuleJsonFields<Location> rules;
  private final List<String> locationFields;

  ProblemJson(Draft draft) {
    this.draft = draft;
    this.rules = RuleJsonFields.ofStops(draft.times());
    this.locationFields = rules.namesAfter("id", "lat", "lon", "x", "y", "z", "service");
  }

  void addLocation(JsonValue location) {
    Fields.requireOnly(location, locationFields);
    Location plain =
        new Location(
            location.get("id").id(),
            position(location),
            location.get("service", ProblemJson::service, 0.0));
    draft.add(rules.read(location, plain), location.place());
    draft.reading().ownCells().add(draft.locations().size() - 1, Fields.descriptionsIn(location));
  }

  /** Takes in all but the locations and the matrices, which have streamed past. */
  void finish(JsonValue document, double @Nullable [][] matrix) {
    Fields.requireOnly(document, FIELDS);
    for (String field : List.of("distances", "costs", "profiles")) {
      if (Fields.matters(document, field)) {
        String shape = field.equals("profiles") ? "an object" : "an array of rows";
        throw new InvalidInputException(document.get(field).place() + " must be " + shape);
      }
    }
    readShared(document);
    JsonValue unit = document.find("unit");
    if (matrix != null && document.find("speedKmh") != null) {
      throw new InvalidInputException("both matrix and speedKmh give the costs; remove one");
    }
    if (matrix != null) {
      draft.setCosts(Matrices.drain(matrix, unit == null ? null : unit(unit.string())));
    } else if (unit != null) {
      throw new InvalidInputException("unit is the unit of a matrix, and there is none");
    }
  }

  /** A number, or a text such as "5m". A number's range is for its location to check. */
  static double service(JsonValue value) {
    return value.token().isNumeric()
        ? value.number()
        : Durations.service(value.text().strip(), value.name());
  }

  /** Takes in the fields that a GeoJSON collection may have as well. */
  void readShared(JsonValue document) {
    draft.setFleet(document.get("vehicles", it -> FleetJson.read(it, draft.times()), new Fleet()));
    if (Fields.matters(document, "shipments")) {
      List<Shipment> shipments = document.get("shipments").readItems(this::shipment);
      draft.addPart(problem -> problem.shipments(shipments));
    }
    JsonValue speed = document.find("speedKmh");
    if (speed != null) {
      draft.setCosts(new Speed(speed.number()));
    }
  }

  private static @Nullable Position position(JsonValue location) {
    boolean onGlobe = location.find("lat") != null || location.find("lon") != null;
    boolean inSpace =
        location.find("x") != null || location.find("y") != null || location.find("z") != null;
    if (onGlobe && inSpace) {
      throw new InvalidInputException("give either lat and lon, or x, y and z, not both");
    }
    if (onGlobe) {
      return new Position.LatLon(location.get("lat").number(), location.get("lon").number());
    }
    if (!inSpace) {
      return null;
    }
    return new Position.Point(
        location.get("x").number(),
        location.get("y").number(),
        location.get("z", JsonValue::number, 0.0));
  }

  private Shipment shipment(JsonValue shipment) {
    Fields.requireOnly(shipment, SHIPMENT_FIELDS);
    String pickup = stopOf(shipment.get("pickup"));
    return new Shipment(
        shipment.get("id", JsonValue::id, pickup),
        pickup,
        stopOf(shipment.get("delivery")),
        shipment.get("amount", RuleValues::amount, Amount.NONE),
        shipment.get("skills", RuleValues::names, List.of()),
        shipment.get("priority", RuleValues::priority, OptionalInt.empty()),
        shipment.get("penalty", RuleValues::penalty, OptionalDouble.empty()));
  }

  private String stopOf(JsonValue end) {
    if (!draft.has(end.id())) {
      throw new InvalidInputException(end.name() + " " + quoted(end.id()) + " is not a location");
    }
    return end.id();
  }

  private static Unit unit(String name) {
    return switch (name) {
      case "metres", "meters" -> Unit.METRES;
      case "seconds" -> Unit.SECONDS;
      default ->
          throw new InvalidInputException(
              "unit " + quoted(name) + " is neither metres nor seconds");
    };
  }
}
