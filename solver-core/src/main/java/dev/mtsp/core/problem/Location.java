package dev.mtsp.core.problem;

import org.jspecify.annotations.Nullable;

/**
 * A depot or a stop.
 *
 * @param id the user's id, unique in its problem
 * @param position where it is; may be absent where a matrix gives the costs
 * @param service the cost of serving it as a stop, in the unit of the travel costs
 * @param rules what else it asks for; see {@link #with}
 */
public record Location(String id, @Nullable Position position, double service, Rules rules) {

  /** Checks the id and the service cost. */
  public Location {
    if (id.isBlank()) {
      throw new InvalidInputException("a location has an empty id");
    }
    if (!CostMatrix.isCost(service)) {
      throw new InvalidInputException(
          "location '" + id + "': service " + service + " is not between 0 and 1e15");
    }
    service += 0.0;
    if (!rules.areAll(StopRule.class)) {
      throw new InvalidInputException("location '" + id + "' has the rules of a vehicle");
    }
  }

  /** A location without rules. */
  public Location(String id, @Nullable Position position, double service) {
    this(id, position, service, Rules.NONE);
  }

  /** A location that costs nothing to serve. */
  public Location(String id, @Nullable Position position) {
    this(id, position, 0);
  }

  /** A rule's value here, or else its default. */
  public <T> T get(StopRule<T> rule) {
    return rules.get(rule);
  }

  /** This location with another value for a rule. */
  public <T> Location with(StopRule<T> rule, T value) {
    Rules changed = Checks.at("location '" + id + "'", rules, it -> it.with(rule, value));
    return new Location(id, position, service, changed);
  }
}
