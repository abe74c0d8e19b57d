package dev.mtsp.core.auto.mtsp;

/** The kinds of routes that the threads of one solve pass each other. */
enum SharedRoutes {
  /** A shape that was found on a coarsened problem. */
  COARSE_SHAPE,
  /** A shape that has been annealed in full. */
  SHAPE,
  /** A variation of the best shape. */
  VARIATION,
  /** The best routes of a thread that has found no valid plan. */
  NEAREST_TO_VALID
}
