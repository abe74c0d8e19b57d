package dev.mtsp.ingest.roads;

import static dev.mtsp.formats.safety.UserText.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.formats.RoadMap;
import dev.mtsp.formats.safety.Limits;
import java.util.List;
import java.util.function.Supplier;

/** OSRM as the routing engine of a VROOM request, whose solution has no place for warnings. */
record OsrmMap(Roads roads, OsrmClient client) implements RoadMap {
  @Override
  public CostMatrix durations(List<Location> locations) {
    return onTheMap(() -> roads.costs(locations, warning -> {}));
  }

  @Override
  public CostMatrix distances(List<Location> locations) {
    return onTheMap(() -> roads.matrix(locations, "distance", warning -> {}).build(null));
  }

  @Override
  public String geometry(List<Position.LatLon> waypoints) {
    JsonNode answer = client.route(waypoints);
    JsonNode line = answer.at("/routes/0/geometry");
    if (!line.isTextual()) {
      String cause = answer.path("code").asText() + ": " + answer.path("message").asText();
      throw new RoadsException("OSRM drew no route, and answered " + quoted(cause));
    }
    return line.asText();
  }

  private static CostMatrix onTheMap(Supplier<CostMatrix> table) {
    try {
      return table.get();
    } catch (InvalidInputException refusal) {
      throw Limits.caused(refusal)
          ? refusal
          : new RoadsException(String.valueOf(refusal.getMessage()));
    }
  }
}
