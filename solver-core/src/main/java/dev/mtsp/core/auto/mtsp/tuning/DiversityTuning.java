package dev.mtsp.core.auto.mtsp.tuning;

/**
 * What keeps the shapes of one search apart.
 *
 * @param rivalDistance at first, shapes that differ in less than this share of their legs compete
 *     for one place in the population
 * @param spread the largest random factor on a temperature or a softness
 * @param duplicateDistance shapes that differ in less than this share of their legs are duplicates
 * @param depthAfterDuplicate what a duplicate leaves of the next anneals' temperature and length
 * @param leastDepth the least that is left of them
 * @param slack routes whose mean is below this share of the longest have time to spare
 * @param splitOneIn while they have, one child in so many comes from splitting the longest route
 */
public record DiversityTuning(
    double rivalDistance,
    double spread,
    double duplicateDistance,
    double depthAfterDuplicate,
    double leastDepth,
    double slack,
    int splitOneIn) {
  static final DiversityTuning DEFAULT =
      new DiversityTuning(
          /* rivalDistance= */ 0.25,
          /* spread= */ 3,
          /* duplicateDistance= */ 0.15,
          /* depthAfterDuplicate= */ 0.6,
          /* leastDepth= */ 0.15,
          /* slack= */ 0.97,
          /* splitOneIn= */ 4);
}
