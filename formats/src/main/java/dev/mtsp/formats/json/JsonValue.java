package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A small part of a JSON document, in memory.
 *
 * @param name the field that it stands in, for messages
 * @param line where it starts
 * @param token its first token
 * @param text a scalar as it was written; empty for an object or an array
 * @param fields an object's fields
 * @param elements an array's items
 */
public record JsonValue(
    String name,
    int line,
    JsonToken token,
    String text,
    Map<String, JsonValue> fields,
    List<JsonValue> elements) {

  /** A field of this object, or null where it is left out or null. */
  public @Nullable JsonValue find(String field) {
    requireObject();
    JsonValue value = fields.get(field);
    return value == null || value.token == JsonToken.VALUE_NULL ? null : value;
  }

  /** A field that this object must have. */
  public JsonValue get(String field) {
    JsonValue value = find(field);
    if (value == null) {
      throw new InvalidInputException(quoted(field) + " is missing");
    }
    return value;
  }

  /** A field of this object as the reading gives it, or else the default. */
  public <T> T get(String field, Function<JsonValue, T> reading, T byDefault) {
    JsonValue value = find(field);
    return value == null ? byDefault : reading.apply(value);
  }

  /** The items of this array. */
  public List<JsonValue> items() {
    requireKind(JsonToken.START_ARRAY, "an array");
    return elements;
  }

  /** This string, or this number as it was written. */
  public String string() {
    if (!token.isNumeric()) {
      requireKind(JsonToken.VALUE_STRING, "a string");
    }
    return text;
  }

  /** This string or number as an id. The number 7.0, as data frames write it, is 7. */
  public String id() {
    Limits.require(string().length(), Limits.ID_LENGTH, "characters in an id");
    if (text.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      throw new InvalidInputException(name + " " + quoted(text) + " has half of a character");
    }
    return token == JsonToken.VALUE_NUMBER_FLOAT ? text.replaceFirst("\\.0+$", "") : text;
  }

  /** This number, which may be in quotes. */
  public double number() {
    return Numbers.require(text.strip(), name);
  }

  /** This whole number from 0. */
  public int count() {
    return Numbers.requireCount(text.strip(), name);
  }

  /** Whether this says nothing: null, an empty array or an empty object. */
  boolean isEmpty() {
    return token == JsonToken.VALUE_NULL
        || (token.isStructStart() && fields.isEmpty() && elements.isEmpty());
  }

  /** Reads each item of this array, adding the item's place to a refusal. */
  public <T> List<T> readItems(Function<JsonValue, T> reading) {
    return items().stream().map(item -> item.read(reading)).toList();
  }

  <T> T read(Function<JsonValue, T> reading) {
    try {
      return reading.apply(this);
    } catch (InvalidInputException refusal) {
      throw Refusals.at(place(), refusal);
    }
  }

  void requireObject() {
    requireKind(JsonToken.START_OBJECT, "an object");
  }

  String place() {
    return "line " + line + ", " + name;
  }

  private void requireKind(JsonToken kind, String description) {
    if (token != kind) {
      throw new InvalidInputException(name + " must be " + description);
    }
  }
}
