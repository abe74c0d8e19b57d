package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where a task or a vehicle's start or end is: on the globe, in the matrices, or both.
 *
 * @param coordinates longitude and latitude; beside a matrix they may be any two numbers
 * @param index its row and column, or {@link #NO_INDEX}
 */
public record Place(Position.@Nullable Point coordinates, int index) {
  /** The index of a place that has only coordinates. */
  public static final int NO_INDEX = -1;

  boolean isOnGlobe() {
    return coordinates != null
        && Math.abs(coordinates.x()) <= 180
        && Math.abs(coordinates.y()) <= 90;
  }

  /** The coordinates as degrees, where there are any. */
  public Position.@Nullable LatLon position() {
    return coordinates == null ? null : new Position.LatLon(coordinates.y(), coordinates.x());
  }
}
