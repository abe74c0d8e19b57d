package dev.mtsp.formats.json;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.formats.safety.Limits;

/** Reads a VROOM request's amounts, which must all be as long as every vehicle's capacity. */
final class VroomAmounts {
  private int measures = -1;
  private String first = "";

  int measures() {
    return Math.max(0, measures);
  }

  /** An amount that is all zeros where it is left out. */
  Amount read(VroomObject object, String field) {
    Amount amount = object.get(field, VroomAmounts::amountIn, Amount.NONE);
    if (object.has(field)) {
      requireSameLength(object, field, amount);
    }
    return amount;
  }

  /** A capacity that is left out has no measures. */
  Amount capacityOf(VroomObject vehicle) {
    Amount capacity = read(vehicle, "capacity");
    requireSameLength(vehicle, "capacity", capacity);
    return capacity;
  }

  private void requireSameLength(VroomObject object, String field, Amount amount) {
    if (measures < 0) {
      measures = amount.measures();
      first = "the " + field + " of " + object.name();
    } else if (amount.measures() != measures) {
      String own = object.has(field) ? "is of length " + amount.measures() : "is missing";
      throw object.refusal(
          "%s %s, but %s is of length %s; give every capacity and amount the same length"
              .formatted(field, own, first, measures));
    }
  }

  private static Amount amountIn(JsonValue list) {
    Limits.require(list.items().size(), Limits.MEASURES, "measures in " + list.name());
    return Amount.of(list.items().stream().mapToDouble(VroomValues::wholeIn).toArray());
  }
}
