package dev.mtsp.core.problem;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A load: one number for each measure, such as kilograms and pallets. Immutable. */
public final class Amount {
  /** No measures. It stands for no load, and as a capacity for no limit. */
  public static final Amount NONE = new Amount(new double[0]);

  private final double[] values;

  private Amount(double[] values) {
    this.values = values;
  }

  /** An amount of these numbers, each between 0 and 1e15. */
  public static Amount of(double... values) {
    return new Amount(Arrays.stream(values).map(Checks::quantity).toArray());
  }

  /** The number of measures. */
  public int measures() {
    return values.length;
  }

  /** The number in one measure, or 0 for a measure that this amount does not have. */
  public double get(int measure) {
    return measure < values.length ? values[measure] : 0;
  }

  /** A copy of the numbers. */
  public double[] toArray() {
    return values.clone();
  }

  /** As a load, zeros are the same as nothing, and must give the same problem. */
  Amount orNone() {
    return Arrays.stream(values).allMatch(value -> value == 0) ? NONE : this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Amount amount && Arrays.equals(values, amount.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.stream(values)
        .mapToObj(TimeFormat.NUMBER::format)
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
