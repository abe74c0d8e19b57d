package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.JobOption.Kind;
import dev.mtsp.formats.input.Durations;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * How an option's text becomes its value.
 *
 * @param <T> the value
 * @param kind what a form or an API document calls it
 * @param valueLabel what the help calls it
 * @param choices the texts that it takes; empty where they are not a list
 * @param reading gives the value, or refuses the text by the option's name
 */
record OptionType<T>(
    Kind kind, String valueLabel, List<String> choices, Function<OptionText, T> reading) {

  static <T> OptionType<T> of(Kind kind, String valueLabel, Function<OptionText, T> reading) {
    return new OptionType<>(kind, valueLabel, List.of(), reading);
  }

  /** This type, with a further step from its value to another. */
  <R> OptionType<R> then(Function<T, R> step) {
    return new OptionType<>(kind, valueLabel, choices, reading.andThen(step));
  }

  static OptionType<String> text(String valueLabel) {
    return of(Kind.TEXT, valueLabel, OptionText::text);
  }

  static OptionType<String> id(String valueLabel) {
    return of(
        Kind.TEXT,
        valueLabel,
        given -> {
          Limits.require(given.text().length(), Limits.ID_LENGTH, "characters in " + given.name());
          return given.text();
        });
  }

  /** One of the choices, in any letter case. */
  static OptionType<String> choice(String valueLabel, String... choices) {
    List<String> list = List.of(choices);
    return new OptionType<>(Kind.TEXT, valueLabel, list, given -> choose(given, list));
  }

  /** One of the constants, which {@code named} finds or refuses in its own words. */
  static <T> OptionType<T> constant(
      String valueLabel, List<T> constants, Function<T, String> label, Function<String, T> named) {
    List<String> labels = constants.stream().map(label).toList();
    return new OptionType<>(Kind.TEXT, valueLabel, labels, given -> named.apply(given.text()));
  }

  /** True or false. A name without a value, as in {@code ?open}, is true. */
  static OptionType<Boolean> flag() {
    return of(
        Kind.FLAG,
        "",
        given -> given.text().isEmpty() || choose(given, List.of("true", "false")).equals("true"));
  }

  static OptionType<Double> number(String valueLabel) {
    return of(
        Kind.NUMBER,
        valueLabel,
        given -> {
          double number = Numbers.parse(given.text());
          if (Double.isNaN(number) || number < 0) {
            throw given.refusal("a number, 0 or more");
          }
          return number;
        });
  }

  static OptionType<Integer> count(String valueLabel, int least, int most) {
    return whole(valueLabel, least, most).then(Long::intValue);
  }

  static OptionType<Long> whole(String valueLabel, long least, long most) {
    return of(Kind.WHOLE, valueLabel, given -> readWhole(given, least, most));
  }

  /** The time of a search, such as 200ms, 1.5s or 1h30m. A bare number is seconds. */
  static OptionType<Duration> searchTime() {
    return of(Kind.TEXT, "TIME", OptionType::readSearchTime);
  }

  /** Any number of KEY=VALUE. */
  static OptionType<Map<String, String>> pairs() {
    return of(Kind.REPEATED, "KEY=VALUE", OptionType::readPairs);
  }

  private static String choose(OptionText given, List<String> choices) {
    String choice = given.text().toLowerCase(Locale.ROOT);
    if (!choices.contains(choice)) {
      throw given.refusal(String.join(" or ", choices));
    }
    return choice;
  }

  private static long readWhole(OptionText given, long least, long most) {
    String from = least == Long.MIN_VALUE ? "" : " from " + least;
    String expected = "a whole number" + from + (most >= Integer.MAX_VALUE ? "" : " to " + most);
    try {
      long whole = Long.parseLong(given.text());
      if (whole < least || whole > most) {
        throw given.refusal(expected);
      }
      return whole;
    } catch (NumberFormatException malformed) {
      throw given.refusal(expected);
    }
  }

  private static Duration readSearchTime(OptionText given) {
    double nanos = 1e9 * Durations.parse(given.text());
    if (Double.isNaN(nanos) || nanos < 1) {
      throw given.refusal("a time above zero, such as 200ms, 5s, 2m or 1h");
    }
    if (nanos > (double) Limits.TIME.toNanos()) {
      throw given.refusal("within the limit of " + Limits.TIME.toHours() + "h");
    }
    return Duration.ofNanos(Math.round(nanos));
  }

  private static Map<String, String> readPairs(OptionText given) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : given.texts()) {
      int equals = pair.indexOf('=');
      if (equals < 1) {
        throw new InvalidInputException(given.name() + " " + quoted(pair) + " is not KEY=VALUE");
      }
      String key = pair.substring(0, equals).strip();
      if (pairs.put(key, pair.substring(equals + 1)) != null) {
        throw new InvalidInputException(
            given.name() + " " + quoted(key) + " is given more than once");
      }
    }
    return pairs;
  }
}
