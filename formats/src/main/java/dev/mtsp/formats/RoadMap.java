package dev.mtsp.formats;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import java.util.List;

/** A routing engine, for what a VROOM request leaves to one. */
public interface RoadMap {
  /** The seconds between locations that have lat and lon. */
  CostMatrix durations(List<Location> locations);

  /** The metres between them. */
  CostMatrix distances(List<Location> locations);

  /** The way through these points, as an encoded polyline with five decimal places. */
  String geometry(List<Position.LatLon> waypoints);
}
