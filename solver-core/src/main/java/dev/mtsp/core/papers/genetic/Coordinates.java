package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.problem.Position;
import java.util.Objects;

/**
 * The nodes seen from above, with the depot at the origin. Every node must have a position.
 * Latitudes and longitudes are projected round the depot.
 */
final class Coordinates {
  private final double[] xs;
  private final double[] ys;

  Coordinates(MtspInstance instance) {
    this.xs = new double[instance.stopCount() + 1];
    this.ys = new double[instance.stopCount() + 1];
    Position origin = Objects.requireNonNull(instance.location(DEPOT).position());
    for (int node = 0; node < xs.length; node++) {
      Position position = instance.location(node).position();
      if (position instanceof Position.Point point && origin instanceof Position.Point depot) {
        xs[node] = point.x() - depot.x();
        ys[node] = point.y() - depot.y();
      } else if (position instanceof Position.LatLon place
          && origin instanceof Position.LatLon depot) {
        double east = Math.IEEEremainder(place.lon() - depot.lon(), 360);
        xs[node] = east * StrictMath.cos(Math.toRadians(depot.lat()));
        ys[node] = place.lat() - depot.lat();
      }
    }
  }

  double x(int node) {
    return xs[node];
  }

  /** A node's angle round the depot, which grows clockwise. */
  double bearing(int node) {
    return StrictMath.atan2(xs[node], ys[node]);
  }

  /** Whether the leg from a to b crosses the leg from c to d, at a point inside both. */
  boolean cross(int a, int b, int c, int d) {
    return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
  }

  private double side(int from, int to, int node) {
    return (xs[to] - xs[from]) * (ys[node] - ys[from])
        - (ys[to] - ys[from]) * (xs[node] - xs[from]);
  }
}
