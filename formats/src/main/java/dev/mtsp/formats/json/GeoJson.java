package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.formats.draft.Column;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.table.StopColumns;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The meaning of a GeoJSON FeatureCollection of points (RFC 7946). Properties are as columns. */
final class GeoJson {
  private static final Set<String> MEMBERS =
      Set.of("type", "bbox", "crs", "name", "vehicles", "shipments", "speedKmh");
  private static final Set<String> BY_TYPE =
      Set.of(StopRule.SERVICE_BY_TYPE.name(), StopRule.SETUP_BY_TYPE.name());
  private static final int MOST_REMEMBERED = 1000;

  private final Draft draft;
  private final RuleJsonFields<Location> rules;
  private final StopColumns columns;
  private final Map<String, StopColumns.Texts> ruleColumns = new HashMap<>();

  /** Features repeat the same few names, and working out a meaning is slow. */
  private final Map<String, Meaning> meanings = new HashMap<>();

  /** A property is about the location itself, or gives a rule, or neither. */
  private record Meaning(@Nullable Column column, StopColumns.@Nullable Texts rule) {}

  GeoJson(Draft draft) {
    this.draft = draft;
    this.rules = RuleJsonFields.ofStops(draft.times());
    this.columns = new StopColumns(draft);
  }

  /** A position as GeoJSON and VROOM have it: longitude first, and any height ignored. */
  static Position.LatLon lonLat(JsonValue position) {
    List<JsonValue> coordinates = position.items();
    if (coordinates.size() < 2) {
      throw new InvalidInputException(position.name() + " must be [longitude, latitude]");
    }
    return new Position.LatLon(coordinates.get(1).number(), coordinates.get(0).number());
  }

  void add(JsonValue feature) {
    JsonValue geometry = feature.get("geometry");
    String type = geometry.get("type").string();
    if (!type.equals("Point")) {
      throw new InvalidInputException("geometry " + quoted(type) + " is not a Point");
    }
    Collection<JsonValue> given =
        feature.get("properties", JsonValue::fields, Map.<String, JsonValue>of()).values();
    Map<Column, JsonValue> properties = propertiesOf(given);
    JsonValue service = properties.get(Column.SERVICE);
    JsonValue minutes = properties.get(Column.SERVICE_MINUTES);
    double seconds = minutes == null ? 0 : 60 * minutes.number();
    Location location =
        new Location(
            idOf(feature.find("id"), properties),
            lonLat(geometry.get("coordinates")),
            service == null ? seconds : ProblemJson.service(service));
    for (JsonValue value : given) {
      location = BY_TYPE.contains(value.name()) ? rules.readField(value, location) : location;
    }
    draft.add(location, feature.place());
    int index = draft.locations().size() - 1;
    Map<String, String> own = new LinkedHashMap<>();
    for (JsonValue value : given) {
      Meaning meaning = meaningOf(value.name());
      StopColumns.Texts rule = meaning.rule();
      if (rule != null) {
        rule.add(index, asCell(value, rule.holdsWindows()));
      } else if (!BY_TYPE.contains(value.name()) && !isPartOf(location, meaning.column(), value)) {
        Fields.addTexts(value.name(), value, own);
      }
    }
    draft.reading().ownCells().add(index, own);
  }

  private static boolean isPartOf(Location location, @Nullable Column column, JsonValue value) {
    boolean isId =
        column != null && Column.ids().contains(column) && value.text().equals(location.id());
    return isId || column == Column.SERVICE || column == Column.SERVICE_MINUTES;
  }

  /** Refuses coordinates that an older file declares to be other than degrees. */
  static void requireDegrees(JsonValue crs) {
    String name = crs.get("properties").get("name").string();
    if (!name.endsWith("CRS84") && !name.endsWith(":4326")) {
      throw new InvalidInputException(
          "crs " + quoted(name) + " is not supported; export the points in WGS 84 (EPSG:4326)");
    }
  }

  /** The problem JSON's members keep their meaning in a collection. */
  void warnOfOtherMembers(JsonValue document) {
    document.fields().keySet().stream()
        .filter(member -> !MEMBERS.contains(member) && Fields.matters(document, member))
        .forEach(member -> draft.warn("member " + quoted(member) + " has no effect on the plan"));
  }

  /** A value as a table would have it: a list with semicolons, and a window with a slash. */
  private static String asCell(JsonValue value, boolean isWindow) {
    List<JsonValue> items = value.elements();
    if (items.isEmpty()) {
      return value.isEmpty() ? "" : value.text().strip();
    }
    boolean isPair = isWindow && items.size() == 2 && items.get(0).elements().isEmpty();
    return items.stream()
        .map(item -> asCell(item, isWindow))
        .collect(Collectors.joining(isPair ? "/" : ";"));
  }

  private Meaning meaningOf(String property) {
    if (meanings.size() > MOST_REMEMBERED) {
      meanings.clear();
    }
    return meanings.computeIfAbsent(
        property,
        name -> {
          StopColumns.Texts rule = ruleColumns.computeIfAbsent(name, columns::open);
          return new Meaning(
              rule != null || BY_TYPE.contains(name) ? null : Column.named(name), rule);
        });
  }

  private Map<Column, JsonValue> propertiesOf(Collection<JsonValue> given) {
    Map<Column, JsonValue> properties = new EnumMap<>(Column.class);
    for (JsonValue value : given) {
      Column column = meaningOf(value.name()).column();
      if (column == Column.CONSTRAINT || column == Column.DURATION || column == Column.DEPOT) {
        draft.warn("property " + quoted(value.name()) + " has no effect on the plan");
      } else if (column != null && !value.text().isEmpty() && !value.isEmpty()) {
        properties.putIfAbsent(column, value);
      }
    }
    return properties;
  }

  /** The property id, or else the feature's id, or else a name, or else the feature's number. */
  private String idOf(@Nullable JsonValue featureId, Map<Column, JsonValue> properties) {
    if (featureId != null) {
      properties.putIfAbsent(Column.QUALIFIED_ID, featureId);
    }
    for (Column column : Column.ids()) {
      JsonValue id = properties.get(column);
      if (id != null) {
        return id.id();
      }
    }
    return Integer.toString(draft.locations().size() + 1);
  }
}
