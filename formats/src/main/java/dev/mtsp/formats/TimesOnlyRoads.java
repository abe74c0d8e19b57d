package dev.mtsp.formats;

import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.formats.roads.RoadTables;
import dev.mtsp.formats.roads.Roads;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Roads of which only the travel times are known. Their lines are straight. */
record TimesOnlyRoads(Function<List<Location>, Costs> times) implements Roads {
  @Override
  public RoadTables tables(String profile, List<Location> locations, boolean withMetres) {
    return new RoadTables(times.apply(locations), null, List.of(), Map.of());
  }

  @Override
  public List<Position.LatLon> line(String profile, List<Position.LatLon> waypoints) {
    return waypoints;
  }
}
