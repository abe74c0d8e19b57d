package dev.mtsp.core.auto;

/** The kinds of routes that the threads of a {@link ShapeSearch} pass each other. */
enum Stage {
  SKETCH,
  SHAPE,
  VARIATION
}
