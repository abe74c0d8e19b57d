package dev.mtsp.core.auto.fleet;

/**
 * One anneal's course. Temperatures are in the cost of a short leg.
 *
 * @param from the share of the budget at which it begins
 * @param until the share at which it ends
 * @param hot its first temperature
 * @param cold its last temperature
 */
record Stage(double from, double until, double hot, double cold) {
  /** How far it has come, from 0 to 1. */
  double cooled(double progress) {
    return Math.max(0, Math.min(1, (progress - from) / (until - from)));
  }

  double temperature(double cooled) {
    return hot * Math.pow(cold / hot, cooled);
  }
}
