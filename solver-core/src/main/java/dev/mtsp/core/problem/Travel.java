package dev.mtsp.core.problem;

import dev.mtsp.core.cost.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * The legs between a problem's locations, as one vehicle drives them. A leg from or to {@link
 * Problem#OPEN} is 0 in every way.
 */
public final class Travel {
  private final @Nullable Geometry geometry;
  private final @Nullable Geometry metres;
  private final Profile tables;
  private final double speedFactor;

  /** Where a table is given, it takes the place of the geometry. */
  Travel(
      @Nullable Geometry geometry, @Nullable Geometry metres, Profile tables, double speedFactor) {
    this.geometry = geometry;
    this.metres = metres;
    this.tables = tables;
    this.speedFactor = speedFactor;
  }

  /** The time driven, or {@link CostMatrix#NO_WAY}. */
  public double time(int from, int to) {
    return leg(tables.matrix(), geometry, from, to) / speedFactor;
  }

  /** Whether the distances are known: from a table, or from coordinates. */
  public boolean hasDistances() {
    return tables.distances() != null || metres != null;
  }

  /** The metres, or the distance between points; 0 where it is not known. */
  public double distance(int from, int to) {
    return leg(tables.distances(), metres, from, to);
  }

  /** Whether there is a table of costs. */
  public boolean hasCosts() {
    return tables.costs() != null;
  }

  /** What the leg costs on top of the vehicle's rates. */
  public double cost(int from, int to) {
    return leg(tables.costs(), null, from, to);
  }

  /** Whether every table has a way. */
  public boolean hasWay(int from, int to) {
    return leg(tables.matrix(), null, from, to)
            + leg(tables.distances(), null, from, to)
            + cost(from, to)
        != CostMatrix.NO_WAY;
  }

  private static double leg(
      @Nullable CostMatrix table, @Nullable Geometry positions, int from, int to) {
    if (from == Problem.OPEN || to == Problem.OPEN) {
      return 0;
    }
    if (table != null) {
      return table.get(from, to);
    }
    return positions == null ? 0 : positions.travel(from, to);
  }
}
