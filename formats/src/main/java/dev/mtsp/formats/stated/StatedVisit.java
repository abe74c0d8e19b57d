package dev.mtsp.formats.stated;

import dev.mtsp.core.plan.Visit;
import java.util.Arrays;
import java.util.Optional;

/**
 * A visit as a file has it. A time that the file leaves out is NaN.
 *
 * @param id of its location or break; empty where the file has none
 * @param rounding how far the file's rounding may have moved a time, or the span between two
 */
public record StatedVisit(
    Visit.Type type, String id, double arrival, double start, double departure, double rounding) {

  /** The type with this label, if there is one. */
  public static Optional<Visit.Type> typeNamed(String label) {
    return Arrays.stream(Visit.Type.values()).filter(it -> it.label().equals(label)).findFirst();
  }

  /** The same visit, with its times left to be worked out. */
  public StatedVisit untimed() {
    return new StatedVisit(type, id, Double.NaN, Double.NaN, Double.NaN, 0);
  }

  boolean isTimed() {
    return !(Double.isNaN(arrival) && Double.isNaN(start) && Double.isNaN(departure));
  }
}
