package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The search for any valid plan.
 *
 * @param firstHeat the first temperature of each anneal
 * @param lastHeat its last
 * @param length its iterations for each stop
 * @param step the iterations between looks at its result
 * @param eveningShare the share of the budget for evening out the routes of like vehicles
 * @param eveningHeat the first temperature of those anneals
 * @param eveningSoftness their softness
 */
public record FeasibilityTuning(
    double firstHeat,
    double lastHeat,
    double length,
    double step,
    double eveningShare,
    double eveningHeat,
    double eveningSoftness) {
  static final FeasibilityTuning DEFAULT =
      new FeasibilityTuning(
          /* firstHeat= */ 3,
          /* lastHeat= */ 0.7,
          /* length= */ 30,
          /* step= */ 1000,
          /* eveningShare= */ 0.4,
          /* eveningHeat= */ 1,
          /* eveningSoftness= */ 1.5);
}
