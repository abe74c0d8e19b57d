package dev.mtsp.core.auto.fleet.tuning;

/**
 * The moves that are tried before each ruin.
 *
 * @param twoOptTries the tries at 2-opt and 2-opt* in each iteration
 * @param splitShare the share of those that give a tail to an idle vehicle
 * @param crossTries the tries at Or-opt and CROSS exchange
 * @param tripTries the tries at an exchange of trips
 * @param vehicleSwapShare the share of iterations that begin with a swap of unlike vehicles
 * @param mostShed the most stops that a route sheds to fit its new vehicle
 * @param neighbours how many near stops a move chooses from
 * @param sweepWidth how many stops, from a position that sweeps the region, a move may begin at
 */
public record MoveTuning(
    int twoOptTries,
    double splitShare,
    int crossTries,
    int tripTries,
    double vehicleSwapShare,
    int mostShed,
    int neighbours,
    int sweepWidth) {
  static final MoveTuning DEFAULT =
      new MoveTuning(
          /* twoOptTries= */ 5,
          /* splitShare= */ 0.05,
          /* crossTries= */ 4,
          /* tripTries= */ 2,
          /* vehicleSwapShare= */ 0.2,
          /* mostShed= */ 30,
          /* neighbours= */ 10,
          /* sweepWidth= */ 32);
}
