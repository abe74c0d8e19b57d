package dev.mtsp.ingest.roads;

import static dev.mtsp.formats.safety.UserText.quoted;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.RoadMap;
import dev.mtsp.formats.safety.Limits;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds a matrix of driving times or distances from square tiles, each within the server's size
 * limit.
 */
public final class Roads {
  /** The default of osrm-routed's --max-table-size. */
  private static final int FIRST_TILE = 100;

  private static final String DURATION = "duration";
  private static final Pattern COORDINATE_NUMBER = Pattern.compile("coordinate (\\d{1,4})$");

  private final OsrmClient service;

  /** Halved for good whenever the server finds a table too big. */
  private volatile int tile = FIRST_TILE;

  /** The roads of the OSRM server at this address. */
  public Roads(URI server) {
    this(new OsrmClient(server, Duration.ofSeconds(20), Duration.ofMillis(250)));
  }

  Roads(OsrmClient service) {
    this.service = service;
  }

  /**
   * Seconds between locations that have lat and lon.
   *
   * @throws InvalidInputException naming a location that is not on the server's map
   * @throws RoadsException if the server fails
   */
  public CostMatrix costs(List<Location> locations, Consumer<String> warnings) {
    return matrix(locations, DURATION, warnings).build(Unit.SECONDS);
  }

  /** These roads for a VROOM request. There a place off the map is a {@link RoadsException} too. */
  public RoadMap asMap() {
    return new OsrmMap(this, service);
  }

  CostMatrix.Builder matrix(
      List<Location> locations, String annotation, Consumer<String> warnings) {
    Limits.require(locations.size(), Limits.MATRIX_LOCATIONS, "locations for road costs");
    Snaps snaps = new Snaps();
    CostMatrix.Builder matrix = CostMatrix.builder();
    int done = 0;
    while (done < locations.size()) {
      int size = tile;
      double[][] band = band(slice(locations, done, size), locations, annotation, size, snaps);
      if (band != null) {
        Arrays.stream(band).forEach(matrix::addRow);
        done += band.length;
      } else if (size > 1) {
        tile = size / 2;
      } else {
        throw new RoadsException("OSRM finds even a table of one cell too big");
      }
    }
    snaps.warnings().forEach(warnings);
    return matrix;
  }

  /** The sources' rows of the matrix, or null if tiles of this size are too big. */
  private double @Nullable [][] band(
      List<Location> sources, List<Location> all, String annotation, int size, Snaps snaps) {
    double[][] rows = new double[sources.size()][all.size()];
    for (int first = 0; first < all.size(); first += size) {
      List<Location> destinations = slice(all, first, size);
      JsonNode table = service.table(sources, destinations, annotation);
      if (table.path("code").asText().equals("TooBig")) {
        return null;
      }
      requireOk(table, sources, destinations);
      snaps.note(destinations, table.path("destinations"));
      for (int from = 0; from < sources.size(); from++) {
        for (int to = 0; to < destinations.size(); to++) {
          rows[from][first + to] =
              numberIn(table.path(annotation + "s").path(from).path(to), annotation);
        }
      }
    }
    return rows;
  }

  private static void requireOk(JsonNode table, List<Location> sources, List<Location> others) {
    String code = table.path("code").asText();
    String message = table.path("message").asText();
    if (code.equals("NoSegment")) {
      Matcher number = COORDINATE_NUMBER.matcher(message);
      int index = number.find() ? Integer.parseInt(number.group(1)) : Integer.MAX_VALUE;
      String which = "a location";
      if (index < sources.size() + others.size()) {
        Location lost =
            index < sources.size() ? sources.get(index) : others.get(index - sources.size());
        which = "location " + quoted(lost.id());
      }
      throw new InvalidInputException(which + " is near no road on OSRM's map");
    }
    if (!code.equals("Ok")) {
      throw new RoadsException("OSRM answered " + quoted(code + ": " + message));
    }
  }

  private static double numberIn(JsonNode cell, String annotation) {
    if (cell.isNull()) {
      return CostMatrix.NO_WAY;
    }
    if (!cell.isNumber()) {
      throw new RoadsException("OSRM's table lacks a " + annotation);
    }
    return Math.max(0, cell.doubleValue());
  }

  private static List<Location> slice(List<Location> locations, int first, int size) {
    return locations.subList(first, Math.min(locations.size(), first + size));
  }
}
