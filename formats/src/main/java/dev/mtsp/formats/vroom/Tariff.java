package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Rates;

/** A vehicle's {@code costs} and {@code speed_factor}, which VROOM rounds together. */
public record Tariff(
    double fixed, double perHour, double perTaskHour, double perKm, double speedFactor) {
  /** A route costs the seconds that it drives. */
  public static final Tariff DEFAULT = new Tariff(0, 3600, 0, 0, 1);

  /** VROOM counts time in hundredths of a second. */
  static final int TICKS = 100;

  private static final double HOUR = 3600;
  private static final double KM = 1000;

  /** The factor at which a second of the matrix takes a whole number of hundredths. */
  double roundedSpeedFactor() {
    return (double) TICKS / (double) Math.round(1 / speedFactor * TICKS);
  }

  /**
   * The rates that give the cost which VROOM reports. With windows it prices the time driven, and
   * without them the matrix's time over the speed factor as given. A matrix of costs replaces both.
   */
  Rates rates(boolean hasWindows, boolean hasCostMatrix) {
    if (hasCostMatrix) {
      return new Rates(fixed, 0, perTaskHour / HOUR, 0, 0);
    }
    double perMatrixHour = (double) Math.round(1 / speedFactor * TICKS * perHour) / TICKS;
    double travel = hasWindows ? perHour : perMatrixHour * roundedSpeedFactor();
    return new Rates(fixed, travel / HOUR, perTaskHour / HOUR, 0, perKm / KM);
  }
}
