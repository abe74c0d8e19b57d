package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The smaller problem with one stop for each address.
 *
 * @param wholeShare its share of the budget, where addresses stay whole
 * @param batchedShare the same where they are cut into batches
 * @param batchesPerRoute about how many of the largest batches fill a route
 */
public record AddressTuning(double wholeShare, double batchedShare, int batchesPerRoute) {
  static final AddressTuning DEFAULT =
      new AddressTuning(/* wholeShare= */ 0.8, /* batchedShare= */ 0.4, /* batchesPerRoute= */ 12);
}
