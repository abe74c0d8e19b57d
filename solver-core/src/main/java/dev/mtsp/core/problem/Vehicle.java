package dev.mtsp.core.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle and the limits on its route. A vehicle without stops stays where it is, at no cost.
 *
 * @param id the user's id, unique in its fleet
 * @param start the id of the location where it starts, or null to begin at its first stop
 * @param end the id of the location where it ends, or null to end at its last stop
 * @param minStops the fewest stops on its route; 0 lets it idle
 * @param maxStops the most stops on its route, or {@link #ANY_STOPS}
 * @param maxCost the most that its route may cost, or {@link #ANY_COST}
 * @param locked ids of the stops that head its route, in order
 * @param rules its capacity, shift and so on; see {@link #with}
 */
public record Vehicle(
    String id,
    @Nullable String start,
    @Nullable String end,
    int minStops,
    int maxStops,
    double maxCost,
    List<String> locked,
    Rules rules) {

  /** No limit on the number of stops. */
  public static final int ANY_STOPS = Integer.MAX_VALUE;

  /** No limit on the cost. */
  public static final double ANY_COST = Double.POSITIVE_INFINITY;

  /** Checks that the limits agree with each other. */
  public Vehicle {
    locked = List.copyOf(locked);
    maxCost += 0.0;
    if (id.isBlank()) {
      throw new InvalidInputException("a vehicle has an empty id");
    }
    if (minStops < 0) {
      throw refusal(id, "minStops " + minStops + " is negative");
    }
    if (maxStops < minStops) {
      throw refusal(id, "maxStops " + maxStops + " is below minStops " + minStops);
    }
    if (Double.isNaN(maxCost) || maxCost < 0) {
      throw refusal(id, "maxCost " + maxCost + " is not 0 or more");
    }
    if (locked.size() > maxStops) {
      throw refusal(id, locked.size() + " locked stops are more than maxStops " + maxStops);
    }
    if (!rules.areAll(VehicleRule.class)) {
      throw refusal(id, "it has the rules of a stop");
    }
  }

  /** A vehicle without rules. */
  public Vehicle(
      String id,
      @Nullable String start,
      @Nullable String end,
      int minStops,
      int maxStops,
      double maxCost,
      List<String> locked) {
    this(id, start, end, minStops, maxStops, maxCost, locked, Rules.NONE);
  }

  /** A vehicle that returns to its depot, serves at least one stop and has no other limit. */
  public static Vehicle at(String id, String depot) {
    return new Vehicle(id, depot, depot, 1, ANY_STOPS, ANY_COST, List.of());
  }

  /** A rule's value for this vehicle, or else its default. */
  public <T> T get(VehicleRule<T> rule) {
    return rules.get(rule);
  }

  /** This vehicle with another value for a rule. Its minStops stays: 0 lets it idle. */
  public <T> Vehicle with(VehicleRule<T> rule, T value) {
    Rules changed = Checks.at("vehicle '" + id + "'", rules, it -> it.with(rule, value));
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, changed);
  }

  /** A vehicle like this one, with another id. */
  public Vehicle withId(String id) {
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, rules);
  }

  /** This vehicle with another start, or beginning at its first stop for null. */
  public Vehicle withStart(@Nullable String start) {
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, rules);
  }

  /** This vehicle with another end, or with an open route for null. */
  public Vehicle withEnd(@Nullable String end) {
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, rules);
  }

  /** This vehicle with other limits on its number of stops. */
  public Vehicle withStops(int minStops, int maxStops) {
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, rules);
  }

  /** This vehicle with another limit on its route's cost. */
  public Vehicle withMaxCost(double maxCost) {
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, rules);
  }

  /** This vehicle with other stops at the head of its route. */
  public Vehicle withLocked(List<String> locked) {
    return new Vehicle(id, start, end, minStops, maxStops, maxCost, locked, rules);
  }

  /** Whether a route may cost this much. Forgives the rounding error of a long sum. */
  public boolean affords(double cost) {
    return Double.isFinite(cost) && cost <= maxCost * (1 + 1e-12);
  }

  static InvalidInputException refusal(String id, String cause) {
    return new InvalidInputException("vehicle '" + id + "': " + cause);
  }
}
