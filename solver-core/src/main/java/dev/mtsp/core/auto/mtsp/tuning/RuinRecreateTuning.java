package dev.mtsp.core.auto.mtsp.tuning;

/**
 * One iteration of an anneal.
 *
 * @param mostStrings the most strings that a ruin removes
 * @param longestString the most stops in a string
 * @param rareLongestString the same in a rare ruin
 * @param rareOneIn one ruin in so many is such
 * @param depotOneIn one ruin in so many takes its strings beside depots
 * @param wholeAddressOneIn one string in so many takes all stops at its addresses
 * @param mostAtAddress the most stops at one address that are taken or passed over
 * @param terminalsOneIn one recreate in so many also tries the ends of routes
 * @param stopsPerRarerTerminals that number grows by one for so many stops
 * @param mostRoutesTried the most routes whose ends are tried
 * @param neighbours the routed neighbours that a stop is tried beside
 * @param addresses the same for addresses, where stops share them
 * @param blinkOneIn one such address in so many is overlooked
 * @param insertionsAfterShortcut after an insertion has made a route cheaper, no recreate is given
 *     up early for so many insertions
 * @param steeringLag the iterations for each stop within which the multipliers follow the routes
 * @param stretchMovesAtGaps the moves of stretches after each batch, where legs have no way
 * @param stretchMovesAtLimits the same while a limit is broken
 * @param atGapOneIn one such move in so many begins at a leg that has no way
 * @param terminalOneIn one in so many makes a leg to a depot
 * @param shortStretch the most stops in a stretch whose length is left to chance
 */
public record RuinRecreateTuning(
    int mostStrings,
    int longestString,
    int rareLongestString,
    int rareOneIn,
    int depotOneIn,
    int wholeAddressOneIn,
    int mostAtAddress,
    int terminalsOneIn,
    int stopsPerRarerTerminals,
    int mostRoutesTried,
    int neighbours,
    int addresses,
    int blinkOneIn,
    int insertionsAfterShortcut,
    double steeringLag,
    int stretchMovesAtGaps,
    int stretchMovesAtLimits,
    int atGapOneIn,
    int terminalOneIn,
    int shortStretch) {
  static final RuinRecreateTuning DEFAULT =
      new RuinRecreateTuning(
          /* mostStrings= */ 3,
          /* longestString= */ 8,
          /* rareLongestString= */ 25,
          /* rareOneIn= */ 16,
          /* depotOneIn= */ 32,
          /* wholeAddressOneIn= */ 4,
          /* mostAtAddress= */ 50,
          /* terminalsOneIn= */ 2,
          /* stopsPerRarerTerminals= */ 200,
          /* mostRoutesTried= */ 32,
          /* neighbours= */ 8,
          /* addresses= */ 6,
          /* blinkOneIn= */ 64,
          /* insertionsAfterShortcut= */ 100,
          /* steeringLag= */ 5,
          /* stretchMovesAtGaps= */ 8000,
          /* stretchMovesAtLimits= */ 500,
          /* atGapOneIn= */ 2,
          /* terminalOneIn= */ 16,
          /* shortStretch= */ 3);
}
