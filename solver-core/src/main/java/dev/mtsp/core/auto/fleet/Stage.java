package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.Tuning;

/**
 * One anneal's course. It cools slowly while routes take shape, and fast before and after.
 *
 * @param from the share of the budget at which it begins
 * @param until the share at which it ends
 * @param hot its first temperature
 * @param cold the temperature at which the slow cooling ends
 * @param strict whether no route may pass a limit, even for a while
 */
record Stage(double from, double until, double hot, double cold, boolean strict) {
  /** How far it has come, from 0 to 1. */
  double cooled(double progress) {
    return Math.max(0, Math.min(1, (progress - from) / (until - from)));
  }

  /** Whether the slow cooling is over. */
  boolean isFrozen(double progress) {
    return cooled(progress) >= Tuning.SLOW_SHARE;
  }

  double temperature(double cooled) {
    double warm = Math.max(cold, hot * Tuning.FIRST_FALL);
    if (cooled < Tuning.FIRST_SHARE) {
      return between(hot, warm, cooled / Tuning.FIRST_SHARE);
    }
    if (cooled < Tuning.SLOW_SHARE) {
      return between(
          warm, cold, (cooled - Tuning.FIRST_SHARE) / (Tuning.SLOW_SHARE - Tuning.FIRST_SHARE));
    }
    return between(
        cold, cold * Tuning.LAST_FALL, (cooled - Tuning.SLOW_SHARE) / (1 - Tuning.SLOW_SHARE));
  }

  private static double between(double first, double last, double share) {
    return first * Math.pow(last / first, share);
  }
}
