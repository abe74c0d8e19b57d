package dev.mtsp.core.auto.fleet.tuning;

/**
 * The removal of strings.
 *
 * @param meanRemoved about how many stops a ruin takes
 * @param longestString the most stops in a string
 * @param splitShare the share of strings that spare a stretch within them
 * @param splitEndChance the chance that such a stretch ends at each further stop
 * @param wholeRouteShare the share of ruins that take a whole route
 * @param mostInOneString the most stops of such a route, or of a crowded address
 * @param leftOutShare the share of ruins that are around an order which is left out
 * @param mostRecalled the most left-out orders that a ruin recalls
 * @param farRecallShare the share of ruins that also recall a few from anywhere
 * @param mostFarRecalled the most of those
 */
public record RuinTuning(
    double meanRemoved,
    double longestString,
    double splitShare,
    double splitEndChance,
    double wholeRouteShare,
    int mostInOneString,
    double leftOutShare,
    int mostRecalled,
    double farRecallShare,
    int mostFarRecalled) {
  static final RuinTuning DEFAULT =
      new RuinTuning(
          /* meanRemoved= */ 10,
          /* longestString= */ 10,
          /* splitShare= */ 0.5,
          /* splitEndChance= */ 0.1,
          /* wholeRouteShare= */ 0.01,
          /* mostInOneString= */ 50,
          /* leftOutShare= */ 0.1,
          /* mostRecalled= */ 10,
          /* farRecallShare= */ 0.5,
          /* mostFarRecalled= */ 3);
}
