package dev.mtsp.core.auto.fleet.route;

/**
 * The kinds of rule that a route may break while it is searched, each at a price of its own.
 * Skills, locks, reload depots and the order of a shipment are never broken.
 */
public enum Limit {
  /** Capacities. */
  LOAD,
  /** Windows, shifts, breaks and the limit on duration. */
  TIME,
  /** The limits on cost, travel and distance. */
  LENGTH,
  /** The fewest and the most stops, and legs with no way. */
  COUNT;

  /** An excess up to this is the rounding error of a sum. */
  static final double ROUNDING = 1e-8;

  /**
   * By how much a sum passes a limit, or 0. It forgives less rounding than the plan checker does.
   */
  static double excess(double sum, double limit) {
    double excess = sum - limit;
    return excess > ROUNDING && excess > 1e-15 * limit ? excess : 0;
  }

  /** Its place in an array that has a value for each limit. */
  @SuppressWarnings("EnumOrdinal") // an EnumMap would box, and the index is never stored
  public int index() {
    return ordinal();
  }

  int bit() {
    return 1 << index();
  }
}
