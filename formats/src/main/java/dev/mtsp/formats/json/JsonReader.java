package dev.mtsp.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.vroom.Request;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final VroomJson vroom;

  /** The field that has listed the locations; empty until one has. */
  private String list = "";

  private boolean hasMatrices;

  private double @Nullable [][] matrix;

  private JsonReader(JsonCursor cursor, Draft draft, boolean isFile) {
    this.cursor = cursor;
    this.draft = draft;
    this.problemJson = new ProblemJson(draft);
    this.geoJson = new GeoJson(draft);
    this.vroom = new VroomJson(draft, isFile);
  }

  /** Reads the text into the draft, unless it is a VROOM request, which is returned instead. */
  public static Optional<Request> read(Reader text, Draft draft) throws IOException {
    return JsonCursor.walk(text, it -> new JsonReader(it, draft, true).readDocument()).finish();
  }

  /** Reads the body of a call to vroom-express, which can be nothing but a VROOM request. */
  public static Request readCall(Reader text, Draft draft) throws IOException {
    JsonReader call = JsonCursor.walk(text, it -> new JsonReader(it, draft, false).readCall());
    return call.vroom.finish(call.document(), call.matrix, call.cursor);
  }

  private JsonReader readCall() throws IOException {
    cursor.forEachField(
        "the request",
        field -> {
          if (VroomJson.FIELDS.contains(field)) {
            readField(field);
          } else {
            cursor.skip();
          }
        });
    return this;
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
      vroom.noteNull(field);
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
      case "matrix" -> matrix = cursor.matrix(field);
      case "matrices" -> {
        hasMatrices = true;
        vroom.readMatrices(cursor);
      }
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

  private JsonValue document() {
    return new JsonValue("the document", 1, JsonToken.START_OBJECT, "", held, List.of());
  }

  private Optional<Request> finish() {
    JsonValue document = document();
    draft.setName(document.get("name", JsonValue::string, ""));
    if (list.equals("jobs") || (list.isEmpty() && held.containsKey("shipments"))) {
      tables.warnOfAny(draft);
      return Optional.of(vroom.finish(document, matrix, cursor));
    }
    tables.addTo(draft);
    if (list.isEmpty()) {
      throw new InvalidInputException(
          "the JSON has no 'locations' (problem JSON), 'features' (GeoJSON) or 'jobs' (VROOM)");
    } else if (hasMatrices && matrix != null) {
      throw new InvalidInputException("both 'matrix' and 'matrices' give the costs; remove one");
    } else if (list.equals("locations") && !hasMatrices) {
      problemJson.finish(document, matrix);
    } else if (!hasMatrices && matrix == null) {
      geoJson.warnOfOtherMembers(document);
      problemJson.readShared(document);
    } else {
      throw new InvalidInputException(
          "field '%s' is not supported with '%s'"
              .formatted(hasMatrices ? "matrices" : "matrix", list));
    }
    return Optional.empty();
  }
}
