package dev.mtsp.core.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How people read a problem's times. It has no effect on plans, and is no part of the id. */
public final class TimeFormat {
  /** Plain numbers. */
  public static final TimeFormat NUMBER = new TimeFormat("number", null);

  /** Seconds since midnight, as 08:30 or 08:30:15. The hours go on past 24. */
  public static final TimeFormat CLOCK = new TimeFormat("clock", null);

  private static final String DATE_TIME = "date-time";

  private final String kind;
  private final @Nullable ZoneOffset offset;

  private TimeFormat(String kind, @Nullable ZoneOffset offset) {
    this.kind = kind;
    this.offset = offset;
  }

  /** Seconds since 1970 as ISO date-times, at this offset; or for null, in UTC without one. */
  public static TimeFormat dateTime(@Nullable ZoneOffset offset) {
    return new TimeFormat(DATE_TIME, offset);
  }

  /** The format with this {@link #label()}. */
  public static TimeFormat named(String label) {
    for (TimeFormat plain : List.of(NUMBER, CLOCK, dateTime(null))) {
      if (plain.label().equals(label)) {
        return plain;
      }
    }
    try {
      return dateTime(ZoneOffset.of(label.replaceFirst("^" + DATE_TIME, "")));
    } catch (DateTimeException unknown) {
      throw new InvalidInputException("'" + label + "' is not a format of times", unknown);
    }
  }

  /** "number", "clock", "date-time", or "date-time" and an offset such as "+01:00" or "Z". */
  public String label() {
    return offset == null ? kind : kind + offset.getId();
  }

  /** A moment as people read it: to the second, or as a number to three decimals. */
  public String format(double time) {
    if (!Double.isFinite(time)) {
      return "never";
    }
    if (equals(NUMBER)) {
      BigDecimal rounded = BigDecimal.valueOf(time).setScale(3, RoundingMode.HALF_UP);
      return rounded.stripTrailingZeros().toPlainString();
    }
    long seconds = Math.round(time);
    if (equals(CLOCK)) {
      String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
      return seconds % 60 == 0
          ? minutes
          : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
    }
    return offset == null
        ? LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC).toString()
        : LocalDateTime.ofEpochSecond(seconds, 0, offset) + offset.getId();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeFormat format && label().equals(format.label());
  }

  @Override
  public int hashCode() {
    return label().hashCode();
  }

  @Override
  public String toString() {
    return label();
  }
}
