package dev.mtsp.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Matrices;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Walks a JSON document. Large parts stream past; small ones become a {@link JsonValue}. */
public final class JsonCursor {
  /** Bounds the memory of the values that are held at once. Long text counts as several values. */
  private static final int MOST_VALUES = 2_000_000;

  private static final int CHARACTERS_PER_VALUE = 64;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.TEXT_LENGTH)
                  .build())
          .build();

  private final JsonParser parser;
  private long held;
  private long cells;
  private boolean quotedCosts;

  /** Reads the value at the cursor, and leaves the cursor on its last token. */
  interface Reading<T> {
    T read(JsonCursor cursor) throws IOException;
  }

  /** Reads the value of the field at the cursor. */
  interface FieldReading {
    void read(String field) throws IOException;
  }

  /** Reads the value of the field at the cursor and says so, or leaves it alone. */
  interface FieldStream {
    boolean takes(String field) throws IOException;
  }

  private JsonCursor(JsonParser parser) {
    this.parser = parser;
  }

  /** A whole document that is small enough to hold, under a name for messages. */
  public static JsonValue parse(Reader text, String name) throws IOException {
    return walk(text, cursor -> cursor.value(name));
  }

  static <T> T walk(Reader text, Reading<T> reading) throws IOException {
    JsonCursor cursor = new JsonCursor(FACTORY.createParser(text));
    try (JsonParser parser = cursor.parser) {
      if (parser.nextToken() == null) {
        throw new InvalidInputException("the JSON is empty");
      }
      T result = reading.read(cursor);
      if (parser.nextToken() != null) {
        throw cursor.refusal("more follows the end of the JSON document");
      }
      return result;
    } catch (JsonProcessingException malformed) {
      throw cursor.refusal(JsonFaults.explain(malformed));
    }
  }

  boolean isAt(JsonToken token) {
    return parser.hasToken(token);
  }

  void forEachField(String name, FieldReading reading) throws IOException {
    expect(JsonToken.START_OBJECT, name + " must be an object");
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String field = parser.currentName();
      hold(field);
      parser.nextToken();
      reading.read(field);
    }
  }

  /** Hands over each item of an array, which is then forgotten. */
  void forEachItem(String name, Consumer<JsonValue> reading) throws IOException {
    expect(JsonToken.START_ARRAY, name + " must be an array");
    long heldBefore = held;
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      JsonValue item = value(name + "[" + index + "]");
      try {
        reading.accept(item);
      } catch (InvalidInputException refusal) {
        throw Refusals.at(item.place(), refusal);
      }
      held = heldBefore;
    }
  }

  /** Hands over the name of each item of the array at the cursor, with the cursor on the item. */
  void forEachElement(String name, FieldReading reading) throws IOException {
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      hold(name);
      reading.read(name + "[" + index + "]");
    }
  }

  /** An object without the fields that are read as they stream past. */
  JsonValue objectWithout(String name, FieldStream streamed) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    forEachField(
        name,
        field -> {
          if (!streamed.takes(field)) {
            fields.put(field, value(field));
          }
        });
    return new JsonValue(name, line, JsonToken.START_OBJECT, "", fields, List.of());
  }

  JsonValue value(String name) throws IOException {
    JsonToken token = parser.currentToken();
    int line = parser.currentTokenLocation().getLineNr();
    String text = token.isStructStart() ? "" : parser.getText();
    hold(text);
    if (token == JsonToken.START_OBJECT) {
      return objectWithout(name, field -> false);
    }
    List<JsonValue> items = new ArrayList<>();
    while (token == JsonToken.START_ARRAY && parser.nextToken() != JsonToken.END_ARRAY) {
      hold(name);
      if (name.equals("vehicles")) {
        Limits.require(items.size() + 1L, Limits.VEHICLES, name);
      }
      items.add(value(name + "[" + items.size() + "]"));
    }
    return new JsonValue(name, line, token, text, Map.of(), List.copyOf(items));
  }

  /** The rows of a square matrix, in which null means no way. */
  double[][] matrix(String name) throws IOException {
    expect(JsonToken.START_ARRAY, name + " must be an array of rows");
    List<double[]> rows = new ArrayList<>();
    double[] row = new double[Limits.MATRIX_LOCATIONS];
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      expect(JsonToken.START_ARRAY, name + " must be an array of rows");
      Matrices.requireSize(rows.size() + 1);
      int length = 0;
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        Matrices.requireSize(length + 1);
        row[length++] = cost(name, rows.size());
      }
      cells += length;
      Limits.require(cells, Limits.MATRIX_CELLS, "costs in all matrices together");
      rows.add(Arrays.copyOf(row, length));
    }
    for (int from = 0; from < rows.size(); from++) {
      if (rows.get(from).length != rows.size()) {
        throw new InvalidInputException(
            "%s is not square: it has %s rows, but row %s has %s costs"
                .formatted(name, rows.size(), from + 1, rows.get(from).length));
      }
    }
    return rows.toArray(double[][]::new);
  }

  /** Whether a matrix so far had a number in quotes. */
  boolean hasQuotedCosts() {
    return quotedCosts;
  }

  /** Moves past a value that is of no use, of any size. */
  void skip() throws IOException {
    parser.skipChildren();
  }

  /** How many arrays and objects are open around the value at the cursor. */
  int depth() {
    int own = parser.currentToken().isStructStart() ? 1 : 0;
    return parser.getParsingContext().getNestingDepth() - own;
  }

  /** Moves past the rest of the value that began at this {@link #depth}. */
  void leave(int depth) throws IOException {
    while (parser.getParsingContext().getNestingDepth() > depth) {
      parser.nextToken();
    }
  }

  InvalidInputException refusal(String cause) {
    return Refusals.at(
        "line " + parser.currentLocation().getLineNr(), new InvalidInputException(cause));
  }

  private double cost(String name, int row) throws IOException {
    double cost = isAt(JsonToken.VALUE_NULL) ? CostMatrix.NO_WAY : Numbers.parse(parser.getText());
    quotedCosts |= isAt(JsonToken.VALUE_STRING);
    if (Double.isNaN(cost)) {
      throw refusal(name + " row " + (row + 1) + " has a cost that is neither a number nor null");
    }
    return cost;
  }

  private void expect(JsonToken token, String otherwise) {
    if (!isAt(token)) {
      throw refusal(otherwise);
    }
  }

  private void hold(String text) {
    held += 1 + text.length() / CHARACTERS_PER_VALUE;
    Limits.require(held, MOST_VALUES, "JSON names and values outside the locations and matrix");
  }
}
