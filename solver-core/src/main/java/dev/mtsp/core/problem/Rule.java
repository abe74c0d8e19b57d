package dev.mtsp.core.problem;

import java.util.function.UnaryOperator;

/**
 * Something that a stop or a vehicle may say, with a value of type {@code T}. At its default a rule
 * has no effect, and is no part of the problem's id.
 */
public abstract sealed class Rule<T> permits StopRule, VehicleRule {
  private final String name;
  private final T byDefault;
  private final UnaryOperator<T> check;

  Rule(String name, T byDefault, UnaryOperator<T> check) {
    this.name = name;
    this.byDefault = byDefault;
    this.check = check;
  }

  /** Its field in the problem JSON. */
  public final String name() {
    return name;
  }

  /** Its value where none is given. */
  public final T byDefault() {
    return byDefault;
  }

  final T checked(T value) {
    return Checks.at(name, value, check);
  }

  @Override
  public final String toString() {
    return name;
  }
}
