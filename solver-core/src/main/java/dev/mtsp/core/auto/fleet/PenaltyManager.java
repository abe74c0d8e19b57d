package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.Prices;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.PenaltyTuning;
import dev.mtsp.core.auto.fleet.tuning.StageTuning;
import java.util.Arrays;

/**
 * Steers the weight of each limit, so that the plan keeps it for a set share of the time. In a
 * large problem the weights stay high: there, routes are broken faster than the search comes round
 * to mend them.
 */
final class PenaltyManager {
  private static final StageTuning STAGES = FleetTuning.DEFAULT.stages();
  private static final PenaltyTuning PENALTIES = FleetTuning.DEFAULT.penalties();
  private static final Limit[] LIMITS = Limit.values();

  private final WorkingPlan working;
  private final int[] kept = new int[LIMITS.length];

  /** For each limit, the steps in a row in which it was never kept. */
  private final int[] brokenFor = new int[LIMITS.length];

  private final int patience;
  private final double lowest;
  private int samples;
  private boolean strict;

  PenaltyManager(WorkingPlan working) {
    this.working = working;
    this.patience =
        working.data().orders().hasOptional()
            ? PENALTIES.patienceIfOptional()
            : PENALTIES.patience();
    boolean large = working.data().nodes().stops() > STAGES.regionStops();
    this.lowest =
        working.data().sizes().legCost()
            * (large ? PENALTIES.lowestWeightInRegions() : PENALTIES.lowestWeight());
    reset();
  }

  /** While it is strict, passing a limit costs more than leaving any optional order out. */
  void setStrict(boolean wanted) {
    if (wanted != strict) {
      strict = wanted;
      reset();
    }
  }

  void sample() {
    samples++;
    for (Limit limit : LIMITS) {
      kept[limit.index()] += working.routesBreaking(limit) == 0 ? 1 : 0;
    }
  }

  void adapt() {
    Prices prices = working.prices();
    for (Limit limit : LIMITS) {
      int index = limit.index();
      brokenFor[index] = kept[index] == 0 ? brokenFor[index] + 1 : 0;
      double shortfall = PENALTIES.keptShare() - (double) kept[index] / samples;
      double haste = Math.max(1, Math.min(PENALTIES.mostHaste(), brokenFor[index] - patience));
      double weight = prices.weight(limit) * Math.pow(PENALTIES.weightStep(), shortfall * haste);
      prices.setWeight(limit, strict ? prices.highestWeight() : Math.max(lowest, weight));
    }
    Arrays.fill(kept, 0);
    samples = 0;
  }

  private void reset() {
    for (Limit limit : LIMITS) {
      working.prices().setWeight(limit, strict ? working.prices().highestWeight() : 10 * lowest);
    }
  }
}
