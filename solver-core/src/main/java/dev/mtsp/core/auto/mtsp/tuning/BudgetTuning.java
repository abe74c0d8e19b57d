package dev.mtsp.core.auto.mtsp.tuning;

/**
 * How the budget is shared among the searches.
 *
 * @param minmaxShare under minmax, the share for the longest route. The rest shortens the total
 * @param feasibilityShare the most that the search for any valid plan may take
 * @param nearestIterations where no plan exists, the iterations spent on routes that come near to
 *     one
 */
public record BudgetTuning(double minmaxShare, double feasibilityShare, long nearestIterations) {
  static final BudgetTuning DEFAULT =
      new BudgetTuning(
          /* minmaxShare= */ 0.985, /* feasibilityShare= */ 0.9, /* nearestIterations= */ 5_000);
}
