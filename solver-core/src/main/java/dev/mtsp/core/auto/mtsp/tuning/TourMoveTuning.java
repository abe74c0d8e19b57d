package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The greedy start, Lin-Kernighan and edge assembly.
 *
 * @param greedyNoise how far the greedy construction of a varied tour misjudges each leg
 * @param rotations the further places at which a tour is opened, to be cut into routes
 * @param mostSteps the depth of a Lin-Kernighan move
 * @param longestKickedStretch the most stops in a stretch that a kick moves
 * @param children the children that are tried for a pair of parents
 * @param mostCycleLegs a longer cycle is slow to price and seldom gains, so it waits until others
 *     run short
 * @param randomAttempts the tries at a random child that moves stops between routes
 * @param mergeNeighbours the neighbours of each stop that a subtour is first tried to be joined to
 */
public record TourMoveTuning(
    double greedyNoise,
    int rotations,
    int mostSteps,
    int longestKickedStretch,
    int children,
    int mostCycleLegs,
    int randomAttempts,
    int mergeNeighbours) {
  static final TourMoveTuning DEFAULT =
      new TourMoveTuning(
          /* greedyNoise= */ 1,
          /* rotations= */ 2,
          /* mostSteps= */ 12,
          /* longestKickedStretch= */ 50,
          /* children= */ 20,
          /* mostCycleLegs= */ 100,
          /* randomAttempts= */ 5,
          /* mergeNeighbours= */ 10);
}
