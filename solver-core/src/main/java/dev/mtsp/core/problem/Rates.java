package dev.mtsp.core.problem;

/**
 * What a route with stops costs.
 *
 * @param fixed for using the vehicle at all
 * @param travel for each unit of time driven
 * @param service for each unit of time spent on setup, service, reloading or a break
 * @param waiting for each unit of time spent waiting
 * @param distance for each metre
 */
public record Rates(double fixed, double travel, double service, double waiting, double distance) {
  /** The default: a route costs its duration. */
  public static final Rates DURATION = new Rates(0, 1, 1, 1, 0);

  /** Checks that no rate is negative. */
  public Rates {
    fixed = Checks.at("fixed", fixed, Checks::quantity);
    travel = Checks.at("travel", travel, Checks::quantity);
    service = Checks.at("service", service, Checks::quantity);
    waiting = Checks.at("waiting", waiting, Checks::quantity);
    distance = Checks.at("distance", distance, Checks::quantity);
  }

  /** These rates with another fixed cost. */
  public Rates withFixed(double fixed) {
    return new Rates(fixed, travel, service, waiting, distance);
  }
}
