package dev.mtsp.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Draft;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem from JSON in one pass. The field that lists the locations tells the format, and
 * may come last, so the small fields are held until the end.
 */
public final class JsonReader {
  private final JsonCursor cursor;
  private final Draft draft;
  private final Map<String, JsonValue> held = new LinkedHashMap<>();
  private final ProblemJson problemJson;
  private final GeoJson geoJson;
  private final TravelTables tables = new TravelTables();
  private final VroomRequest vroom = new VroomRequest();

  /** The field that has listed the locations; empty until one has. */
  private String list = "";

  /** The field that has given the matrix; empty until one has. */
  private String costs = "";

  private double @Nullable [][] matrix;

  private JsonReader(JsonCursor cursor, Draft draft) {
    this.cursor = cursor;
    this.draft = draft;
    this.problemJson = new ProblemJson(draft);
    this.geoJson = new GeoJson(draft);
  }

  /** Reads the text into the draft. */
  public static void read(Reader text, Draft draft) throws IOException {
    JsonCursor.walk(text, cursor -> new JsonReader(cursor, draft).readDocument()).finish();
  }

  private JsonReader readDocument() throws IOException {
    if (cursor.isAt(JsonToken.START_ARRAY)) {
      readField("locations");
    } else {
      cursor.forEachField("the document", this::readField);
    }
    return this;
  }

  private void readField(String field) throws IOException {
    if (cursor.isAt(JsonToken.VALUE_NULL)) {
      return;
    }
    if (TravelTables.isAt(field, cursor)) {
      tables.read(field, cursor);
      return;
    }
    switch (field) {
      case "locations" -> readList(field, problemJson::addLocation);
      case "features" -> readList(field, geoJson::add);
      case "jobs" -> readList(field, vroom::addJob);
      case "crs" -> GeoJson.requireDegrees(cursor.value(field));
      case "matrix", "matrices" -> readCosts(field);
      default -> held.put(field, cursor.value(field));
    }
  }

  private void readList(String field, Consumer<JsonValue> reading) throws IOException {
    if (!list.isEmpty()) {
      throw cursor.refusal("both '%s' and '%s' list the stops; remove one".formatted(list, field));
    }
    list = field;
    cursor.forEachItem(field, reading);
  }

  private void readCosts(String field) throws IOException {
    if (!costs.isEmpty()) {
      throw cursor.refusal("both 'matrix' and 'matrices' give the costs; remove one");
    }
    costs = field;
    matrix = field.equals("matrix") ? cursor.matrix(field) : vroom.readDurations(cursor);
  }

  private void finish() {
    JsonValue document =
        new JsonValue("the document", 1, JsonToken.START_OBJECT, "", held, List.of());
    draft.setName(document.get("name", JsonValue::string, ""));
    tables.addTo(draft);
    if (list.equals("jobs") || (list.isEmpty() && held.containsKey("shipments"))) {
      tables.requireNone("jobs");
      vroom.finish(document, matrix, draft);
    } else if (list.isEmpty()) {
      throw new InvalidInputException(
          "the JSON has no 'locations' (problem JSON), 'features' (GeoJSON) or 'jobs' (VROOM)");
    } else if (list.equals("locations") && !costs.equals("matrices")) {
      problemJson.finish(document, matrix);
    } else if (costs.isEmpty()) {
      geoJson.warnOfOtherMembers(document);
      problemJson.readShared(document);
    } else {
      throw new InvalidInputException(
          "field '%s' is not supported with '%s'".formatted(costs, list));
    }
  }
}
