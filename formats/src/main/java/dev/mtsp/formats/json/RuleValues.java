package dev.mtsp.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Moment;
import dev.mtsp.formats.draft.Times;
import dev.mtsp.formats.input.Durations;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The kinds of value that rules have, as the problem JSON writes them. */
record RuleValues(Times times) {
  private static final List<String> BREAK_FIELDS = List.of("id", "windows", "duration", "maxLoad");
  private static final List<String> RATE_FIELDS =
      List.of("fixed", "travel", "service", "waiting", "distance");

  static Amount amount(JsonValue value) {
    List<JsonValue> measures = oneOrMore(value);
    Limits.require(measures.size(), Limits.MEASURES, "measures in " + value.name());
    return Amount.of(
        measures.stream().mapToDouble(it -> Numbers.quantity(it.number(), it.name())).toArray());
  }

  static List<String> names(JsonValue value) {
    Limits.require(value.elements().size(), Limits.LIST_ITEMS, "items in " + value.name());
    return oneOrMore(value).stream().map(JsonValue::id).toList();
  }

  static OptionalInt priority(JsonValue value) {
    return OptionalInt.of(value.count());
  }

  static OptionalDouble penalty(JsonValue value) {
    return OptionalDouble.of(value.number());
  }

  /** A number, or a text such as "30m". */
  static double duration(JsonValue value) {
    return Durations.require(value.text().strip(), value.name());
  }

  static Map<String, Double> durationsByName(JsonValue object) {
    Map<String, Double> durations = new HashMap<>();
    object.requireObject();
    object.fields().forEach((name, value) -> durations.put(name, duration(value)));
    return durations;
  }

  static Rates rates(JsonValue rates) {
    rates.requireObject();
    Fields.requireOnly(rates, RATE_FIELDS);
    Rates usual = Rates.DURATION;
    return new Rates(
        rates.get("fixed", JsonValue::number, usual.fixed()),
        rates.get("travel", JsonValue::number, usual.travel()),
        rates.get("service", JsonValue::number, usual.service()),
        rates.get("waiting", JsonValue::number, usual.waiting()),
        rates.get("distance", JsonValue::number, usual.distance()));
  }

  double time(JsonValue value) {
    return moment(value, Moment.FIRST).seconds();
  }

  /** {@code [from, to]}, where null leaves an end open, or a text such as "09:00-12:00". */
  Window window(JsonValue value) {
    if (value.token() == JsonToken.VALUE_STRING) {
      return times.span(value.text(), value.name());
    }
    List<JsonValue> ends = value.elements();
    if (ends.size() != 2 || ends.stream().anyMatch(end -> end.token().isStructStart())) {
      throw new InvalidInputException(value.name() + " must be [from, to]");
    }
    return Times.window(
        moment(ends.get(0), Moment.FIRST), moment(ends.get(1), Moment.NEVER), value.name());
  }

  List<Window> windows(JsonValue value) {
    if (value.elements().stream().anyMatch(item -> item.token().isNumeric())) {
      throw new InvalidInputException(value.name() + " must be a list of them: [[from, to]]");
    }
    return times.together(oneOrMore(value).stream().map(this::window).toList());
  }

  List<Break> breaks(JsonValue value) {
    List<Break> breaks = new ArrayList<>();
    for (JsonValue item : value.items()) {
      breaks.add(item.read(rest -> breakOf(rest, breaks.size() + 1)));
    }
    return breaks;
  }

  private Break breakOf(JsonValue rest, int number) {
    Fields.requireOnly(rest, BREAK_FIELDS);
    return new Break(
        rest.get("id", JsonValue::id, Times.breakId(number)),
        rest.get("windows", this::windows, List.of()),
        duration(rest.get("duration")),
        rest.get("maxLoad", RuleValues::amount, Amount.NONE));
  }

  private Moment moment(JsonValue value, Moment forNull) {
    boolean isNull = value.token() == JsonToken.VALUE_NULL;
    return isNull ? forNull : times.moment(value.string(), value.name());
  }

  private static List<JsonValue> oneOrMore(JsonValue value) {
    return value.token() == JsonToken.START_ARRAY ? value.items() : List.of(value);
  }
}
