package dev.mtsp.core.auto.mtsp.tuning;

/**
 * The populations of tours, for the least total and for single long routes. Lengths are in
 * iterations for each stop.
 *
 * @param foundingShare the most of the budget that founding a population may take
 * @param fewestFounders with fewer, the best tour is kicked instead
 * @param firstFounders the size of the first population. Each later one doubles
 * @param mostFounders the size of the largest
 * @param fewestSurvivors the least that a population shrinks to as time runs out
 * @param idleGenerations it ends after so many generations without a gain
 * @param lateShare with this share of its time left, it admits the best known plan
 * @param founderLength the length of a founder's anneal
 * @param founderFirstHeat its first temperature
 * @param founderLastHeat its last
 * @param polishLength the length of the anneal of a population's best tour
 * @param polishFirstHeat its first temperature
 * @param polishLastHeat its last
 * @param kicksPerStop the kicks between two looks at other threads' plans
 * @param routeFounders the size of a population that orders one route
 * @param fewestRouteStops an anneal alone orders a shorter route as well
 * @param leastRouteLength the least budget in which such a population can evolve
 */
public record TourTuning(
    double foundingShare,
    int fewestFounders,
    int firstFounders,
    int mostFounders,
    int fewestSurvivors,
    int idleGenerations,
    double lateShare,
    double founderLength,
    double founderFirstHeat,
    double founderLastHeat,
    double polishLength,
    double polishFirstHeat,
    double polishLastHeat,
    double kicksPerStop,
    int routeFounders,
    int fewestRouteStops,
    double leastRouteLength) {
  static final TourTuning DEFAULT =
      new TourTuning(
          /* foundingShare= */ 0.2,
          /* fewestFounders= */ 10,
          /* firstFounders= */ 100,
          /* mostFounders= */ 400,
          /* fewestSurvivors= */ 4,
          /* idleGenerations= */ 5,
          /* lateShare= */ 0.2,
          /* founderLength= */ 5,
          /* founderFirstHeat= */ 0.3,
          /* founderLastHeat= */ 0.03,
          /* polishLength= */ 20,
          /* polishFirstHeat= */ 0.05,
          /* polishLastHeat= */ 0.01,
          /* kicksPerStop= */ 0.1,
          /* routeFounders= */ 30,
          /* fewestRouteStops= */ 150,
          /* leastRouteLength= */ 50);
}
