package dev.mtsp.formats.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.stated.StatedPlan;
import dev.mtsp.formats.stated.StatedRoute;
import dev.mtsp.formats.stated.StatedVisit;
import dev.mtsp.formats.vroom.StepType;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the plan JSON, a GeoJSON plan or a VROOM solution. Visits stream past, since those of the
 * largest plans are more values than may be held.
 */
public final class PlanJson {
  /** A VROOM step's departure is a sum of figures that were each rounded to a whole number. */
  private static final double VROOM_ROUNDING = 2;

  private final JsonCursor cursor;
  private final List<StatedRoute> routes = new ArrayList<>();
  private final Map<String, List<StatedVisit>> pointsByVehicle = new HashMap<>();
  private boolean hasRoutes;
  private @Nullable StatedPlan inner;
  private long count;

  private PlanJson(JsonCursor cursor) {
    this.cursor = cursor;
  }

  /** The plan in a document, or in a job's field "plan". */
  public static StatedPlan read(Reader text) throws IOException {
    return JsonCursor.walk(text, cursor -> new PlanJson(cursor).readPlan("the plan"));
  }

  private StatedPlan readPlan(String name) throws IOException {
    JsonValue plan = cursor.objectWithout(name, this::streamOfPlan);
    if (inner != null) {
      return inner;
    }
    if (!hasRoutes) {
      throw new InvalidInputException(
          plan.find("routes") == null ? "'routes' is missing" : "routes must be an array");
    }
    String objective = idOf(plan, "objective");
    JsonValue value = plan.find("value");
    return new StatedPlan(
        routes,
        objective == null ? null : Objective.named(objective),
        value == null ? null : value.number(),
        idOf(plan, "algorithm"));
  }

  private boolean streamOfPlan(String field) throws IOException {
    if (field.equals("plan") && cursor.isAt(JsonToken.START_OBJECT)) {
      inner = new PlanJson(cursor).readPlan(field);
      return true;
    }
    if (!cursor.isAt(JsonToken.START_ARRAY)) {
      return false;
    }
    switch (field) {
      case "routes" -> cursor.forEachElement(field, this::readRoute);
      case "features" -> cursor.forEachItem(field, feature -> add(feature.get("properties")));
      default -> cursor.forEachItem(field, unused -> {});
    }
    hasRoutes |= field.equals("routes") || field.equals("features");
    return true;
  }

  private void readRoute(String name) throws IOException {
    Map<String, List<StatedVisit>> lists = new HashMap<>();
    JsonValue route = cursor.objectWithout(name, field -> streamOfRoute(field, lists));
    List<StatedVisit> steps = route.find("stops") == null ? lists.get("steps") : null;
    List<StatedVisit> visits = lists.getOrDefault("visits", List.of());
    routes.add(route.read(it -> steps == null ? routeOf(it, visits) : vroomRouteOf(it, steps)));
  }

  private boolean streamOfRoute(String field, Map<String, List<StatedVisit>> lists)
      throws IOException {
    if (!cursor.isAt(JsonToken.START_ARRAY) || !List.of("visits", "steps").contains(field)) {
      return false;
    }
    List<StatedVisit> visits = new ArrayList<>();
    lists.put(field, visits);
    cursor.forEachItem(
        field, it -> (field.equals("steps") ? stepOf(it) : visitOf(it)).ifPresent(visits::add));
    return true;
  }

  /** A line is a route, and the points that name its vehicle are its visits. */
  private void add(JsonValue properties) {
    String vehicle = idOf(properties, "vehicle");
    List<StatedVisit> visits =
        vehicle == null
            ? new ArrayList<>()
            : pointsByVehicle.computeIfAbsent(vehicle, unused -> new ArrayList<>());
    tally(1);
    if (properties.find("stops") != null) {
      StatedRoute route = routeOf(properties, visits);
      tally(route.stops().size());
      routes.add(route);
    } else {
      visitOf(properties).ifPresent(visits::add);
    }
  }

  private static StatedRoute routeOf(JsonValue route, List<StatedVisit> visits) {
    String end = idOf(route, "end");
    return new StatedRoute(
        idOf(route, "vehicle"),
        idOf(route, "start"),
        end,
        end == null && route.fields().containsKey("end"),
        route.get("stops").items().stream().map(JsonValue::id).toList(),
        visits);
  }

  /** Steps name no depots. */
  private static StatedRoute vroomRouteOf(JsonValue route, List<StatedVisit> steps) {
    String vehicle = Objects.requireNonNullElse(idOf(route, "userId"), route.get("vehicle").id());
    boolean open = steps.stream().noneMatch(step -> step.type() == Visit.Type.END);
    List<String> stops = StatedRoute.idsOf(steps, Visit.Type.STOP);
    return new StatedRoute(vehicle, null, null, open, stops, steps);
  }

  private Optional<StatedVisit> visitOf(JsonValue visit) {
    tally(1);
    return StatedVisit.typeNamed(visit.get("type", JsonValue::string, ""))
        .map(
            type ->
                new StatedVisit(
                    type,
                    visit.get("id", JsonValue::id, ""),
                    timeOf(visit, "arrival"),
                    timeOf(visit, "start"),
                    timeOf(visit, "departure"),
                    0));
  }

  /** Where VROOM's whole numbers could not hold an id, userId has it. */
  private Optional<StatedVisit> stepOf(JsonValue step) {
    tally(1);
    String kind = step.get("type").string();
    boolean isTask = List.of("job", "pickup", "delivery").contains(kind);
    String field = step.find("job") == null ? "id" : "job";
    String number = isTask ? step.get(field).id() : step.get(field, JsonValue::id, "");
    String stop = isTask ? StepType.valueOf(kind.toUpperCase(Locale.ROOT)).stopId(number) : number;
    String id = step.get("userId", JsonValue::id, stop);
    double arrival = timeOf(step, "arrival");
    double start = arrival + timeOf(step, "waiting_time");
    double departure = start + step.get("setup", JsonValue::number, 0.0) + timeOf(step, "service");
    return StatedVisit.typeNamed(isTask ? Visit.Type.STOP.label() : kind)
        .map(type -> new StatedVisit(type, id, arrival, start, departure, VROOM_ROUNDING));
  }

  private void tally(int more) {
    count += more;
    Limits.require(count, 2 * StatedPlan.MOST_VISITS, "visits");
  }

  private static double timeOf(JsonValue visit, String field) {
    return visit.get(field, JsonValue::number, Double.NaN);
  }

  private static @Nullable String idOf(JsonValue object, String field) {
    JsonValue value = object.find(field);
    return value == null ? null : value.id();
  }
}
