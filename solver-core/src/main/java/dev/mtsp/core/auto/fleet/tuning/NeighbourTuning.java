package dev.mtsp.core.auto.fleet.tuning;

/**
 * Which stops count as near each other.
 *
 * @param count the near stops of each stop
 * @param countInLargeProblems the same where there are too many stops to compare all
 * @param mostAtOneAddress the most of them that share an address
 * @param waitingWeight what a unit of waiting between two stops counts for, beside one of travel
 * @param lateWeight the same for a unit of lateness
 */
public record NeighbourTuning(
    int count,
    int countInLargeProblems,
    int mostAtOneAddress,
    double waitingWeight,
    double lateWeight) {
  static final NeighbourTuning DEFAULT =
      new NeighbourTuning(
          /* count= */ 48,
          /* countInLargeProblems= */ 32,
          /* mostAtOneAddress= */ 4,
          /* waitingWeight= */ 0.2,
          /* lateWeight= */ 1);
}
