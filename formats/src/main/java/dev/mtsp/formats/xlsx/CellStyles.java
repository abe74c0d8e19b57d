package dev.mtsp.formats.xlsx;

import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The number formats that change what a cell means: 007 is stored as 7, 0:05:00 as a fraction of a
 * day, and a date as a number of days.
 */
final class CellStyles {
  private static final int MOST_STYLES = 1 << 16;
  private static final int LONGEST_FORMAT = 255;
  private static final String CLOCK = "h:mm:ss";
  private static final List<String> BUILT_IN_CLOCKS =
      List.of("18", "19", "20", "21", "22", "45", "46", "47");
  private static final String DATE = "yyyy-mm-dd";
  private static final List<String> BUILT_IN_DATES = List.of("14", "15", "16", "17");

  /** Days from 1927 to 9999. A smaller number is no date of a delivery, whatever its format. */
  private static final int FIRST_DAY = 10_000;

  private static final int LAST_DAY = 2_900_000;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]*\\]");
  private static final Pattern ZEROS = Pattern.compile("0+");

  /**
   * For each style: the format of a time or a date, or the zeros that pad a whole number, or
   * nothing.
   */
  private final List<String> formats = new ArrayList<>();

  private LocalDateTime dayZero = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** Workbooks from old Macs count so. */
  void countDaysFrom1904() {
    dayZero = LocalDateTime.of(1904, 1, 1, 0, 0);
  }

  void read(XmlPart styles) {
    Map<String, String> byId = new HashMap<>();
    BUILT_IN_CLOCKS.forEach(id -> byId.put(id, CLOCK));
    BUILT_IN_DATES.forEach(id -> byId.put(id, DATE));
    while (styles.nextWithin(0) && !styles.isAt("cellXfs")) {
      if (styles.isAt("numFmt")) {
        byId.put(styles.attribute("numFmtId"), meaningOf(styles.attribute("formatCode")));
        Limits.require(byId.size(), MOST_STYLES, "number formats");
      }
    }
    int list = styles.depth();
    while (styles.findWithin(list, "xf")) {
      formats.add(byId.getOrDefault(styles.attribute("numFmtId"), ""));
      Limits.require(formats.size(), MOST_STYLES, "cell styles");
    }
  }

  /** A stored number as its user would type it, at full precision. */
  String show(String stored, int style) {
    double number = Numbers.parse(stored);
    String format = style < formats.size() ? formats.get(style) : "";
    boolean isTime = format.equals(CLOCK);
    if ((isTime || format.equals(DATE)) && number >= FIRST_DAY && number <= LAST_DAY) {
      LocalDateTime time = dayZero.plusSeconds(Math.round(number * 24 * 3600));
      return isTime ? time.toString() : time.toLocalDate().toString();
    }
    if (isTime && number >= 0) {
      long seconds = Math.round(number * 24 * 3600);
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    if (number >= 0 && number < 1e15 && number == Math.rint(number)) {
      String digits = Long.toString((long) number);
      int width = format.startsWith("0") ? format.length() : 0;
      return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
    return stored;
  }

  private static String meaningOf(String code) {
    if (code.length() > LONGEST_FORMAT) {
      return "";
    }
    if (ZEROS.matcher(code).matches()) {
      return code;
    }
    String bare = LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
    if (bare.contains(":mm") || bare.contains(":ss")) {
      return CLOCK;
    }
    return bare.contains("yy") || bare.contains("dd") ? DATE : "";
  }
}
