package dev.mtsp.formats.json;

import static dev.mtsp.formats.json.VroomValues.WHOLE;
import static dev.mtsp.formats.json.VroomValues.isWhole;
import static dev.mtsp.formats.json.VroomValues.mustBe;
import static dev.mtsp.formats.json.VroomValues.objectIn;
import static dev.mtsp.formats.json.VroomValues.wholeIn;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.UserText;
import dev.mtsp.formats.vroom.Leniency;
import dev.mtsp.formats.vroom.Place;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One object of a VROOM request, whose fields are read by VROOM's types. */
final class VroomObject {
  private static final int ID_BITS = 64;

  /** Release 0.1 passed over these, whatever they held. */
  private static final Set<String> ONCE_IGNORED = Set.of("description", "priority", "type");

  private final JsonValue value;
  private final Leniency leniency;
  private final String source;

  /** What messages call it, with a colon; empty for the document. */
  private final String name;

  VroomObject(JsonValue value, Leniency leniency, String source, String name) {
    this.value = value;
    this.leniency = leniency;
    this.source = source;
    this.name = name;
    if (value.token() != JsonToken.START_OBJECT) {
      throw new InvalidInputException(name + value.name() + " must be an object");
    }
  }

  String source() {
    return source;
  }

  String name() {
    return name.replaceFirst(": $", "").replace(": ", ", ");
  }

  /** The same object, which messages now call by its kind and id. */
  VroomObject called(String kind) {
    return named(kind + " " + id());
  }

  VroomObject named(String own) {
    return new VroomObject(value, leniency, source, name + own + ": ");
  }

  private VroomObject child(JsonValue inner) {
    return new VroomObject(inner, leniency, source, name);
  }

  boolean has(String field) {
    return value.fields().containsKey(field);
  }

  /** The fields that say something, and are not among these. */
  Stream<String> fieldsBeyond(Set<String> known) {
    return value.fields().keySet().stream()
        .filter(field -> !known.contains(field) && Fields.matters(value, field));
  }

  String id() {
    JsonValue id = value.find("id");
    if (id == null) {
      throw refusal("'id' is missing");
    }
    String text = id.id();
    if (!id.token().isNumeric()
        || !text.matches("\\d+")
        || new BigInteger(text).bitLength() > ID_BITS) {
      tolerate(mustBe(id, "a whole number from 0"));
    }
    return text;
  }

  /** A field as the reading gives it, or else the default. Null is not one of VROOM's values. */
  <T> T get(String field, Function<JsonValue, T> reading, T byDefault) {
    JsonValue found = value.fields().get(field);
    if (found == null) {
      return byDefault;
    }
    if (found.token() == JsonToken.VALUE_NULL) {
      tolerate(field + " is null; leave it out");
      return byDefault;
    }
    try {
      return reading.apply(found);
    } catch (InvalidInputException fault) {
      if (!found.isEmpty() && !ONCE_IGNORED.contains(field)) {
        throw new InvalidInputException(name + fault.getMessage(), fault);
      }
      tolerate(String.valueOf(fault.getMessage()));
      return byDefault;
    }
  }

  /** The object in a field. */
  Optional<VroomObject> object(String field) {
    return get(field, it -> Optional.of(objectIn(it)), Optional.<JsonValue>empty())
        .map(this::child);
  }

  /** The objects in a field's array. */
  List<VroomObject> objects(String field) {
    return get(field, JsonValue::items, List.<JsonValue>of()).stream().map(this::child).toList();
  }

  String text(String field) {
    return get(field, VroomValues::textIn, "");
  }

  /** A whole number, or in a plain file any number from 0. */
  double number(String field, double byDefault) {
    return get(
        field,
        it -> {
          double number = Numbers.parse(it.text().strip());
          if (number >= 0 && !isWhole(it)) {
            tolerate(mustBe(it, WHOLE));
            return Numbers.quantity(number, field);
          }
          return wholeIn(it);
        },
        byDefault);
  }

  int count(String field, int byDefault) {
    double number = number(field, byDefault);
    return number == Math.rint(number) ? (int) number : get(field, JsonValue::count, byDefault);
  }

  /** Any number, which a plain file may have in quotes. */
  double decimalIn(JsonValue number) {
    if (!number.token().isNumeric()) {
      tolerate(mustBe(number, "a number"));
    }
    return number.number();
  }

  List<String> skills() {
    return get(
        "skills",
        skills -> skills.items().stream().map(it -> Long.toString((long) wholeIn(it))).toList(),
        List.of());
  }

  /** The place in a field and in its {@code _index}, or null if neither is given. */
  @Nullable Place place(String field) {
    Optional<Position.Point> point = get(field, it -> Optional.of(pointIn(it)), Optional.empty());
    int index = count(field + "_index", Place.NO_INDEX);
    return point.isEmpty() && index == Place.NO_INDEX ? null : new Place(point.orElse(null), index);
  }

  /** Its {@code time_windows} in order, which must lie apart. */
  List<Window> windows() {
    return get("time_windows", VroomValues::windowsIn, List.of());
  }

  String about(String remark) {
    return name + remark;
  }

  InvalidInputException refusal(String cause) {
    return new InvalidInputException(about(cause));
  }

  void tolerate(String fault) {
    leniency.note(UserText.printable((source.isEmpty() ? "" : source + ": ") + name + fault));
  }

  private Position.Point pointIn(JsonValue pair) {
    if (pair.elements().size() < 2) {
      throw new InvalidInputException(pair.name() + " must be [longitude, latitude]");
    }
    return new Position.Point(decimalIn(pair.elements().get(0)), decimalIn(pair.elements().get(1)));
  }
}
