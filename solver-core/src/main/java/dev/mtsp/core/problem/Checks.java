package dev.mtsp.core.problem;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Checks of single values. Each gives the value back in the one form that a problem's id hashes.
 */
final class Checks {
  private static final int TOP_PRIORITY = 100;

  private Checks() {}

  /** Applies a check, and puts the place in front of its refusal. */
  static <T> T at(String place, T value, UnaryOperator<T> check) {
    try {
      return check.apply(value);
    } catch (InvalidInputException refusal) {
      throw new InvalidInputException(place + ": " + refusal.getMessage(), refusal);
    }
  }

  static double quantity(double value) {
    if (!CostMatrix.isCost(value)) {
      throw new InvalidInputException(value + " is not between 0 and 1e15");
    }
    return value + 0.0;
  }

  /** A quantity, or infinity for no limit. */
  static double limit(double value) {
    return value == Double.POSITIVE_INFINITY ? value : quantity(value);
  }

  static int count(int value) {
    if (value < 0) {
      throw new InvalidInputException(value + " is negative");
    }
    return value;
  }

  static double factor(double value) {
    if (Double.isNaN(value) || value < 1e-3 || value > 1e3) {
      throw new InvalidInputException(value + " is not between 0.001 and 1000");
    }
    return value;
  }

  static OptionalInt priority(OptionalInt priority) {
    if (priority.orElse(0) < 0 || priority.orElse(0) > TOP_PRIORITY) {
      throw new InvalidInputException(priority.orElse(0) + " is not between 0 and " + TOP_PRIORITY);
    }
    return priority;
  }

  static OptionalDouble penalty(OptionalDouble penalty) {
    return penalty.isPresent() ? OptionalDouble.of(quantity(penalty.getAsDouble())) : penalty;
  }

  static List<String> names(List<String> names) {
    if (names.stream().anyMatch(String::isBlank)) {
      throw new InvalidInputException("a name is empty");
    }
    return List.copyOf(new TreeSet<>(names));
  }

  static Map<String, Double> timesByName(Map<String, Double> times) {
    Map<String, Double> sorted = new TreeMap<>();
    times.forEach((name, time) -> sorted.put(name, at(name, time, Checks::quantity)));
    return Collections.unmodifiableMap(sorted);
  }

  static List<Break> breaks(List<Break> breaks) {
    Set<String> ids = new HashSet<>();
    for (Break rest : breaks) {
      if (!ids.add(rest.id())) {
        throw new InvalidInputException("two breaks have the id '" + rest.id() + "'");
      }
    }
    return List.copyOf(breaks);
  }
}
