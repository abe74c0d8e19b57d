package dev.mtsp.core.problem;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of the rules that one location or one vehicle has. Immutable. */
public final class Rules {
  /** Every rule at its default. */
  public static final Rules NONE = new Rules(Map.of());

  private final Map<Rule<?>, Object> values;

  private Rules(Map<Rule<?>, Object> values) {
    this.values = values;
  }

  /** Whether every rule is at its default. */
  public boolean isEmpty() {
    return values.isEmpty();
  }

  /** The rules that are not at their default, in the order of their names. */
  public List<Rule<?>> given() {
    return values.keySet().stream().sorted(Comparator.comparing(Rule::name)).toList();
  }

  /** A rule's value, or else its default. */
  @SuppressWarnings("unchecked") // with() stores nothing but a T under a Rule<T>
  public <T> T get(Rule<T> rule) {
    Object value = values.get(rule);
    return value == null ? rule.byDefault() : (T) value;
  }

  /** Whether a rule is not at its default. */
  public boolean has(Rule<?> rule) {
    return values.containsKey(rule);
  }

  <T> Rules with(Rule<T> rule, T value) {
    T checked = rule.checked(value);
    if (checked.equals(get(rule))) {
      return this;
    }
    Map<Rule<?>, Object> changed = new HashMap<>(values);
    if (checked.equals(rule.byDefault())) {
      changed.remove(rule);
    } else {
      changed.put(rule, checked);
    }
    return new Rules(Map.copyOf(changed));
  }

  /** Whether these are all rules of one kind. */
  boolean areAll(Class<?> kind) {
    return values.isEmpty() || values.keySet().stream().allMatch(kind::isInstance);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && values.equals(rules.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return given().stream().map(rule -> rule + "=" + get(rule)).toList().toString();
  }
}
