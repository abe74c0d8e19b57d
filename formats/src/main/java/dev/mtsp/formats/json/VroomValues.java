package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.input.Numbers;
import java.util.Comparator;
import java.util.List;

/** The types of value in a VROOM request. */
final class VroomValues {
  /** VROOM's numbers have 32 bits. As the end of a window, the greatest stands for never. */
  static final double GREATEST = 4_294_967_295.0;

  static final String WHOLE = "a whole number from 0 to 4294967295";

  private VroomValues() {}

  static double wholeIn(JsonValue number) {
    if (!isWhole(number)) {
      throw new InvalidInputException(mustBe(number, WHOLE));
    }
    return number.number();
  }

  static Window windowIn(JsonValue pair) {
    if (pair.elements().size() < 2) {
      throw new InvalidInputException(pair.name() + " must be [start, end]");
    }
    double from = wholeIn(pair.elements().get(0));
    double to = wholeIn(pair.elements().get(1));
    if (to < from) {
      throw new InvalidInputException(
          "%s ends at %s, before it starts at %s".formatted(pair.name(), (long) to, (long) from));
    }
    return from == 0 && to == GREATEST ? Window.ALWAYS : new Window(from, to);
  }

  static JsonValue objectIn(JsonValue object) {
    object.requireObject();
    return object;
  }

  static String mustBe(JsonValue value, String kind) {
    return value.name() + " must be " + kind + ", not " + shown(value);
  }

  static List<Window> windowsIn(JsonValue list) {
    List<Window> windows =
        list.items().stream()
            .map(VroomValues::windowIn)
            .sorted(Comparator.comparingDouble(Window::from))
            .toList();
    if (windows.isEmpty()) {
      throw new InvalidInputException("time_windows is empty; leave it out for any time");
    }
    for (int later = 1; later < windows.size(); later++) {
      if (windows.get(later).from() <= windows.get(later - 1).to()) {
        throw new InvalidInputException(
            "two of its time_windows both hold " + (long) windows.get(later).from());
      }
    }
    return windows;
  }

  static String textIn(JsonValue text) {
    if (text.token() != JsonToken.VALUE_STRING) {
      throw new InvalidInputException(mustBe(text, "a string"));
    }
    return text.text();
  }

  static boolean isWhole(JsonValue value) {
    return value.token().isNumeric() && isWhole(Numbers.parse(value.text()));
  }

  static boolean isWhole(double number) {
    return number >= 0 && number <= GREATEST && number == Math.rint(number);
  }

  private static String shown(JsonValue value) {
    return switch (value.token()) {
      case START_ARRAY -> "an array";
      case START_OBJECT -> "an object";
      case VALUE_STRING -> "the text " + quoted(value.text());
      default -> value.text();
    };
  }
}
