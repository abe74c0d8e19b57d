package dev.mtsp.formats.draft;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Rule;
import dev.mtsp.core.problem.Rules;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.safety.Limits;
import java.util.Collection;
import java.util.Map;

/** Holds the lists in the rules of all stops, or of all vehicles, to their limits. */
public final class RuleSizeLimits {
  /** A long name takes the memory of several values. */
  private static final int CHARACTERS_PER_VALUE = 32;

  private long values;

  /** Counts the rules of so many stops or vehicles. */
  public void count(Rules rules, int copies) {
    if (!rules.isEmpty()) {
      for (Rule<?> rule : rules.given()) {
        values += copies * sizeOf(rules.get(rule), rule.name());
      }
      Limits.require(values, Limits.RULE_VALUES, "windows, amounts, skills and other rules in all");
    }
  }

  private static long sizeOf(Object value, String name) {
    if (value instanceof Collection<?> items) {
      boolean isBreaks = name.equals(VehicleRule.BREAKS.name());
      Limits.require(
          items.size(), isBreaks ? Limits.BREAKS : Limits.LIST_ITEMS, "items in " + name);
      return items.stream().mapToLong(item -> sizeOf(item, name)).sum();
    }
    if (value instanceof Map<?, ?> byName) {
      return 2 * sizeOf(byName.keySet(), name);
    }
    if (value instanceof Break rest) {
      return sizeOf(rest.id(), name) + sizeOf(rest.windows(), "a break's windows");
    }
    if (value instanceof Amount amount) {
      Limits.require(amount.measures(), Limits.MEASURES, "measures in " + name);
      return 1L + amount.measures() / 4;
    }
    if (value instanceof String text) {
      Limits.require(text.length(), Limits.ID_LENGTH, "characters in a name in " + name);
      return 1L + text.length() / CHARACTERS_PER_VALUE;
    }
    return 1;
  }
}
