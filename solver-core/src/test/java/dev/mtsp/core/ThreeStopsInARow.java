package dev.mtsp.core;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;

/** A problem to work by hand: "hub" at 0, then "a" at 1, "b" at 3 and "c" at 6, served for 10. */
public final class ThreeStopsInARow {
  public static final Vehicle VAN = Vehicle.at("van", "hub");
  public static final Vehicle BIKE = Vehicle.at("bike", "hub");
  public static final List<Location> LOCATIONS =
      List.of(
          new Location("hub", new Point(0, 0)),
          new Location("a", new Point(1, 0)),
          new Location("b", new Point(3, 0)),
          new Location("c", new Point(6, 0), 10));

  private ThreeStopsInARow() {}

  /** The problem for this fleet. */
  public static Problem with(Vehicle... fleet) {
    return new Problem(LOCATIONS, List.of(fleet), Metric.EUCLIDEAN);
  }
}
