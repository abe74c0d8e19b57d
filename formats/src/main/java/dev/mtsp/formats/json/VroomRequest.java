package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Matrices;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The meaning of a VROOM request. Its jobs are stops. Its vehicles' places have no ids, so they
 * become the first locations: depot-1, depot-2 and so on.
 */
final class VroomRequest {
  private static final List<String> FIELDS =
      List.of("jobs", "vehicles", "matrices", "matrix", "options");
  private static final List<String> JOB_FIELDS =
      List.of("id", "location", "location_index", "service", "priority", "setup");
  private static final List<String> VEHICLE_FIELDS =
      List.of(
          "id",
          "start",
          "start_index",
          "end",
          "end_index",
          "max_tasks",
          "max_travel_time",
          "profile",
          "type",
          "speed_factor");
  private static final int NO_INDEX = -1;

  private final List<Site> stops = new ArrayList<>();
  private final Map<Spot, Site> depots = new LinkedHashMap<>();
  private double @Nullable [][] durations;
  private @Nullable String profile;

  /** Where something is: on the globe, in the matrix, or both. */
  private record Spot(@Nullable Position position, int index) {}

  /** A location, with its row in the matrix and its place in the file. */
  private record Site(Location location, int index, String place) {}

  void addJob(JsonValue job) {
    Limits.require(stops.size() + 1L, Limits.LOCATIONS, "locations");
    Fields.requireOnly(job, JOB_FIELDS);
    requireDefault(job, "setup", 0);
    Spot spot = spotOf(job, "location");
    if (spot == null) {
      throw new InvalidInputException("'location' or 'location_index' is missing");
    }
    double service = job.get("service", JsonValue::number, 0.0);
    Location location = new Location(job.get("id").id(), spot.position(), service);
    stops.add(new Site(location, spot.index(), job.place()));
  }

  /** The durations of the one profile under "matrices", or null. */
  double @Nullable [][] readDurations(JsonCursor cursor) throws IOException {
    cursor.forEachField(
        "matrices",
        name -> {
          useProfile(name);
          cursor.forEachField(name, kind -> readMatrix(kind, cursor));
        });
    return durations;
  }

  /** Puts the problem together, now that the vehicles and any durations are known. */
  void finish(JsonValue document, double @Nullable [][] costs, Draft draft) {
    Fields.requireOnly(document, FIELDS);

    JsonValue vehicles = document.get("vehicles");

    boolean anyService = stops.stream().anyMatch(stop -> stop.location().service() > 0);
    draft.setFleet(Fleet.of(vehicles.readItems(vehicle -> vehicle(vehicle, anyService))));
    if (draft.fleet().vehicles().stream()
        .anyMatch(vehicle -> vehicle.maxCost() != Vehicle.ANY_COST)) {
      draft.requireSeconds("max_travel_time");
    }
    List<Site> sites = new ArrayList<>(depots.values());
    sites.addAll(stops);
    sites.forEach(site -> add(site, costs, draft));
    if (costs != null) {
      int[] indexes = sites.stream().mapToInt(Site::index).toArray();
      draft.setCosts(Matrices.drain(costs, indexes, Unit.SECONDS));
    }
  }

  private void readMatrix(String kind, JsonCursor cursor) throws IOException {
    switch (kind) {
      case "durations" -> durations = cursor.matrix(kind);
      case "distances" -> cursor.skipArrays(kind);
      default ->
          throw cursor.refusal("matrix " + quoted(kind) + " is not supported; use durations");
    }
  }

  private Vehicle vehicle(JsonValue vehicle, boolean anyService) {
    Fields.requireOnly(vehicle, VEHICLE_FIELDS);
    requireDefault(vehicle, "speed_factor", 1);
    useProfile(vehicle.get("profile", JsonValue::id, "car"));
    if (anyService && vehicle.find("max_travel_time") != null) {
      throw new InvalidInputException(
          "field 'max_travel_time' is not supported with service times; --max-cost limits both together");
    }
    Spot start = spotOf(vehicle, "start");
    Spot end = spotOf(vehicle, "end");
    if (start == null) {
      throw new InvalidInputException(
          "a vehicle without 'start' or 'start_index' is not supported");
    }
    return new Vehicle(
        vehicle.get("id").id(),
        depotAt(start, vehicle),
        end == null ? null : depotAt(end, vehicle),
        0,
        vehicle.get("max_tasks", JsonValue::count, Vehicle.ANY_STOPS),
        vehicle.get("max_travel_time", JsonValue::number, Vehicle.ANY_COST),
        List.of());
  }

  private String depotAt(Spot spot, JsonValue vehicle) {
    Location next = new Location("depot-" + (depots.size() + 1), spot.position());
    return depots
        .computeIfAbsent(spot, unused -> new Site(next, spot.index(), vehicle.place()))
        .location()
        .id();
  }

  private void useProfile(String name) {
    if (profile != null && !profile.equals(name)) {
      throw new InvalidInputException(
          "more than one profile is not supported: %s and %s"
              .formatted(quoted(profile), quoted(name)));
    }
    profile = name;
  }

  private static void add(Site site, double @Nullable [][] costs, Draft draft) {
    try {
      if (costs == null && site.location().position() == null) {
        throw new InvalidInputException("there is an index, but no matrix of durations");
      }
      if (costs != null && (site.index() == NO_INDEX || site.index() >= costs.length)) {
        throw new InvalidInputException(
            "with this matrix, each place needs an index below " + costs.length);
      }
      draft.add(site.location(), site.place());
    } catch (InvalidInputException refusal) {
      throw Refusals.at(site.place(), refusal);
    }
  }

  private static @Nullable Spot spotOf(JsonValue object, String field) {
    JsonValue position = object.find(field);
    int index = object.get(field + "_index", JsonValue::count, NO_INDEX);
    if (position == null && index == NO_INDEX) {
      return null;
    }
    return new Spot(position == null ? null : GeoJson.lonLat(position), index);
  }

  private static void requireDefault(JsonValue object, String field, int byDefault) {
    if (object.get(field, JsonValue::number, (double) byDefault) != byDefault) {
      throw new InvalidInputException(
          "field " + quoted(field) + " is not supported, other than as " + byDefault);
    }
  }
}
