package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The last steps on the best shape. Lengths are in iterations for each stop, and shares are of what
 * is left of the budget.
 *
 * @param warmLength the length of the warm anneal between two variations
 * @param quenchLength the length of the anneal that cools a variation
 * @param polishLength the length of the last anneal
 * @param varyingShare the share for making variations
 * @param breedingShare the share for crossing them
 * @param fewestVariations with fewer, the shape gets Lin-Kernighan kicks instead
 * @param mostVariations the most variations
 * @param idleGenerations crossing ends after so many generations without a gain
 * @param kicksPerStop the kicks between two looks at the budget
 */
public record RefinementTuning(
    double warmLength,
    double quenchLength,
    double polishLength,
    double varyingShare,
    double breedingShare,
    int fewestVariations,
    int mostVariations,
    int idleGenerations,
    double kicksPerStop) {
  static final RefinementTuning DEFAULT =
      new RefinementTuning(
          /* warmLength= */ 4,
          /* quenchLength= */ 2,
          /* polishLength= */ 100,
          /* varyingShare= */ 0.4,
          /* breedingShare= */ 0.65,
          /* fewestVariations= */ 6,
          /* mostVariations= */ 50,
          /* idleGenerations= */ 4,
          /* kicksPerStop= */ 0.05);
}
