package dev.mtsp.formats.input;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time with their units, such as 200ms, 30m, 5 min or 1h30m. */
public final class Durations {
  private static final int LONGEST = 100;
  private static final Pattern PART =
      Pattern.compile(
          "\\G(\\d++(?:\\.\\d++)?|\\.\\d++) ?"
              + "(?:(ms)|(s)(?:ec(?:ond)?s?)?|(m)(?:in(?:ute)?s?)?|(h)(?:(?:ou)?rs?)?|$) ?");
  private static final Map<Integer, Double> MILLIS_BY_GROUP =
      Map.of(2, 1.0, 3, 1e3, 4, 60e3, 5, 3600e3);

  private Durations() {}

  /** The seconds that the text spells, or NaN. A bare number is seconds. */
  public static double parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Double.NaN;
    }
    double millis = 0;
    int end = 0;
    for (Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT)); part.find(); ) {
      double unit = unitOf(part);
      if (unit == 0 && end > 0) {
        return Double.NaN;
      }
      millis += Double.parseDouble(part.group(1)) * (unit == 0 ? 1e3 : unit);
      end = part.end();
    }
    return end == text.length() ? millis / 1e3 : Double.NaN;
  }

  private static double unitOf(Matcher part) {
    return MILLIS_BY_GROUP.entrySet().stream()
        .filter(unit -> part.group(unit.getKey()) != null)
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }
}
