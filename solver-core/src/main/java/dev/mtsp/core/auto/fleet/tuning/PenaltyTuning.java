package dev.mtsp.core.auto.fleet.tuning;

/**
 * The weights of broken limits.
 *
 * @param keptShare the share of the time for which each limit should be kept
 * @param period the iterations between two steps of the weights
 * @param weightStep how fast a weight follows
 * @param patience after so many steps in which a limit was never kept, its weight rises ever faster
 * @param patienceIfOptional the same where orders are optional: leaving one out may cost far more
 *     than any leg
 * @param mostHaste the most steps that it then takes at once
 * @param lowestWeight the lowest weight, in short legs
 * @param lowestWeightInRegions the same for a problem of more than one region
 */
public record PenaltyTuning(
    double keptShare,
    int period,
    double weightStep,
    int patience,
    int patienceIfOptional,
    int mostHaste,
    double lowestWeight,
    double lowestWeightInRegions) {
  static final PenaltyTuning DEFAULT =
      new PenaltyTuning(
          /* keptShare= */ 0.5,
          /* period= */ 100,
          /* weightStep= */ 1.06,
          /* patience= */ 200,
          /* patienceIfOptional= */ 10,
          /* mostHaste= */ 20,
          /* lowestWeight= */ 1,
          /* lowestWeightInRegions= */ 1000);
}
