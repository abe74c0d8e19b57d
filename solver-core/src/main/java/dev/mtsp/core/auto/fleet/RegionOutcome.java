package dev.mtsp.core.auto.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * What has become of a region in one round.
 *
 * @param now its routes at the end, among the fleet's, and its own orders that are left out
 * @param energy the energy of that, by its own thread's prices
 * @param best the same at its best, where it passed no limit
 * @param score how good that is; the worst, if it always passed a limit
 */
record RegionOutcome(
    Region region, FleetPlan now, double energy, FleetPlan best, FleetScore score) {
  /** A whole plan of one state of each region. */
  static FleetPlan join(
      FleetPlan before, List<RegionOutcome> outcomes, Function<RegionOutcome, FleetPlan> state) {
    int[][] routes = before.routes().clone();
    for (RegionOutcome outcome : outcomes) {
      for (int vehicle : outcome.region.vehicles()) {
        routes[vehicle] = state.apply(outcome).routes()[vehicle];
      }
    }
    return new FleetPlan(
        routes,
        outcomes.stream().flatMapToInt(it -> Arrays.stream(state.apply(it).leftOut())).toArray());
  }
}
