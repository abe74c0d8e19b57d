package dev.mtsp.core.plan;

/** A rule that one route breaks. It has no stack trace, since many routes are only tried. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What it would mean for a stop that is alone on the route. */
  final Unassigned.Reason reason;

  /** By how much the rule is broken, to compare breaches of one kind. */
  final double excess;

  Breach(Unassigned.Reason reason, double excess, String cause) {
    super(cause, null, false, false);
    this.reason = reason;
    this.excess = excess;
  }

  /** Whether a sum passes a limit by more than its rounding error. */
  static boolean passes(double sum, double limit) {
    return sum > limit + 1e-7 + 1e-14 * Math.abs(limit);
  }
}
