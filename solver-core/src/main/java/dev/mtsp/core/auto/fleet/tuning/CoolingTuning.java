package dev.mtsp.core.auto.fleet.tuning;

/**
 * The course of one anneal. Temperatures are in mean legs of the plan.
 *
 * @param hot the first temperature
 * @param fullHeatLength the iterations for each stop that an anneal needs to begin that hot
 * @param untimedLength the iterations for each stop that are assumed before any are timed
 * @param firstShare the share for which it cools fast at first. Only long routes take shape then
 * @param firstFall what the temperature is multiplied by over that share
 * @param cold the temperature at which slow cooling ends
 * @param slowShare the share after which it cools fast again
 * @param lastFall what the temperature is multiplied by over the rest
 */
public record CoolingTuning(
    double hot,
    double fullHeatLength,
    double untimedLength,
    double firstShare,
    double firstFall,
    double cold,
    double slowShare,
    double lastFall) {
  static final CoolingTuning DEFAULT =
      new CoolingTuning(
          /* hot= */ 2.5,
          /* fullHeatLength= */ 300,
          /* untimedLength= */ 50,
          /* firstShare= */ 0.15,
          /* firstFall= */ 0.3,
          /* cold= */ 0.06,
          /* slowShare= */ 0.85,
          /* lastFall= */ 0.04);
}
