package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.control.Geometric;
import dev.mtsp.core.auto.fleet.tuning.CoolingTuning;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;

/**
 * One anneal's course. It cools slowly while routes take shape, and fast before and after.
 *
 * @param from the share of the budget at which it begins
 * @param until the share at which it ends
 * @param hot its first temperature
 * @param cold the temperature at which the slow cooling ends
 * @param strict whether no route may pass a limit, even for a while
 */
record CoolingSchedule(double from, double until, double hot, double cold, boolean strict) {
  private static final CoolingTuning COOLING = FleetTuning.DEFAULT.cooling();

  /** How far it has come, from 0 to 1. */
  double cooled(double progress) {
    return Math.max(0, Math.min(1, (progress - from) / (until - from)));
  }

  /** Whether the slow cooling is over. */
  boolean isFrozen(double progress) {
    return cooled(progress) >= COOLING.slowShare();
  }

  double temperature(double cooled) {
    double warm = Math.max(cold, hot * COOLING.firstFall());
    if (cooled < COOLING.firstShare()) {
      return Geometric.between(hot, warm, cooled / COOLING.firstShare());
    }
    if (cooled < COOLING.slowShare()) {
      return Geometric.between(
          warm,
          cold,
          (cooled - COOLING.firstShare()) / (COOLING.slowShare() - COOLING.firstShare()));
    }
    return Geometric.between(
        cold,
        cold * COOLING.lastFall(),
        (cooled - COOLING.slowShare()) / (1 - COOLING.slowShare()));
  }
}
