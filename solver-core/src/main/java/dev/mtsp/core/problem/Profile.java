package dev.mtsp.core.problem;

import org.jspecify.annotations.Nullable;

/**
 * The tables of one way of travelling, such as by bike. For each that is null, the problem's own
 * holds.
 *
 * @param matrix travel times
 * @param distances metres
 * @param costs what each leg costs on top of the vehicle's rates, such as tolls
 */
public record Profile(
    @Nullable CostMatrix matrix, @Nullable CostMatrix distances, @Nullable CostMatrix costs) {
  static final Profile EMPTY = new Profile(null, null, null);

  Profile orElse(Profile other) {
    return new Profile(
        matrix == null ? other.matrix : matrix,
        distances == null ? other.distances : distances,
        costs == null ? other.costs : costs);
  }
}
