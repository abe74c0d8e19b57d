package dev.mtsp.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.vroom.GivenVehicle;
import dev.mtsp.formats.vroom.Place;
import dev.mtsp.formats.vroom.Request;
import dev.mtsp.formats.vroom.RouteReport;
import dev.mtsp.formats.vroom.SolutionReport;
import dev.mtsp.formats.vroom.StepReport;
import dev.mtsp.formats.vroom.Task;
import dev.mtsp.formats.vroom.Violations;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The solution to a VROOM request, with VROOM's fields and no others. */
public final class VroomAnswer {
  private final JsonGenerator json;
  private final SolutionReport report;

  /** The milliseconds spent on reading the request, on the search, and on the routes' lines. */
  public record ComputingTimes(long loading, long solving, long routing) {}

  private VroomAnswer(JsonGenerator json, SolutionReport report) {
    this.json = json;
    this.report = report;
  }

  /** The solution JSON. There is a geometry for each route, or for none. */
  public static String render(
      SolutionReport report, List<String> geometries, ComputingTimes times) {
    return JsonText.object(json -> new VroomAnswer(json, report).write(geometries, times));
  }

  /** Whether VROOM's fields can hold this problem's plans, whatever options have changed it. */
  public static boolean suits(Request request, Problem problem) {
    Set<String> given =
        request.vehicles().stream().map(it -> it.limits().id()).collect(Collectors.toSet());
    Stream<String> ids =
        Stream.of(
                request.tasks().stream().map(Task::id),
                request.vehicles().stream().map(GivenVehicle::id),
                problem.vehicles().stream().map(Vehicle::id).filter(id -> !given.contains(id)),
                problem.vehicles().stream()
                    .flatMap(it -> it.get(VehicleRule.BREAKS).stream().map(Break::id)))
            .flatMap(Function.identity());
    return ids.allMatch(VroomIds.WHOLE_NUMBER.asMatchPredicate())
        && problem.vehicles().stream().noneMatch(it -> it.rules().has(VehicleRule.RELOAD_AT));
  }

  private void write(List<String> geometries, ComputingTimes times) throws IOException {
    json.writeNumberField("code", 0);
    json.writeObjectFieldStart("summary");
    json.writeNumberField("routes", report.routes().size());
    json.writeNumberField("unassigned", report.unassigned().size());
    writeTotals(report.routes());
    json.writeObjectFieldStart("computing_times");
    json.writeNumberField("loading", times.loading());
    json.writeNumberField("solving", times.solving());
    json.writeNumberField("routing", times.routing());
    json.writeEndObject();
    json.writeEndObject();
    JsonRows.write(json, "unassigned", 1, report.unassigned(), this::writeUnassigned);
    json.writeArrayFieldStart("routes");
    for (int index = 0; index < report.routes().size(); index++) {
      writeRoute(report.routes().get(index), geometries.isEmpty() ? "" : geometries.get(index));
    }
    json.writeEndArray();
  }

  private void writeUnassigned(Task task) throws IOException {
    json.writeStringField("type", task.type().label());
    writeId("id", task.id());
    writeText("description", task.description());
    writePlace(task.place());
  }

  private void writeRoute(RouteReport route, String geometry) throws IOException {
    json.writeStartObject();
    writeId("vehicle", route.vehicle());
    writeText("description", route.description());
    writeTotals(List.of(route));
    List<Integer> indexes = IntStream.range(0, route.steps().size()).boxed().toList();
    JsonRows.write(json, "steps", 2, indexes, index -> writeStep(route, index));
    writeText("geometry", geometry);
    json.writeEndObject();
  }

  private void writeStep(RouteReport route, int index) throws IOException {
    StepReport step = route.steps().get(index);
    json.writeStringField("type", step.type().label());
    writeId("id", step.id());
    writeId("job", step.type().isTask() ? step.id() : "");
    writeText("description", step.description());
    writePlace(step.place());
    json.writeNumberField("arrival", step.arrival());
    writeTimes(step.duration(), step.distance(), List.of(step));
    writeAmount("load", step.load()::get);
    writeViolations(route.violations().at(index));
  }

  /** {@code amount} is the old name of {@code delivery}. */
  private void writeTotals(List<RouteReport> routes) throws IOException {
    json.writeNumberField("cost", sum(routes, RouteReport::cost));
    json.writeNumberField("priority", sum(routes, RouteReport::priority));
    writeTimes(
        sum(routes, route -> route.end().duration()),
        sum(routes, route -> route.end().distance()),
        routes.stream().flatMap(route -> route.steps().stream()).toList());
    List<Task> tasks = routes.stream().flatMap(route -> route.tasks().stream()).toList();
    for (String field : List.of("delivery", "amount")) {
      writeAmount(field, measure -> sum(tasks, task -> (long) task.delivery().get(measure)));
    }
    writeAmount("pickup", measure -> sum(tasks, task -> (long) task.pickup().get(measure)));
    writeViolations(Violations.sumOf(routes));
  }

  private void writeTimes(long duration, long distance, List<StepReport> steps) throws IOException {
    json.writeNumberField("duration", duration);
    if (report.hasDistance()) {
      json.writeNumberField("distance", distance);
    }
    json.writeNumberField("setup", sum(steps, StepReport::setup));
    json.writeNumberField("service", sum(steps, StepReport::service));
    json.writeNumberField("waiting_time", sum(steps, StepReport::waiting));
  }

  private void writeViolations(Map<Violations.Cause, Long> violations) throws IOException {
    json.writeArrayFieldStart("violations");
    for (Map.Entry<Violations.Cause, Long> violation : violations.entrySet()) {
      json.writeStartObject();
      json.writeStringField("cause", violation.getKey().label());
      if (violation.getValue() > 0) {
        json.writeNumberField("duration", violation.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writePlace(@Nullable Place place) throws IOException {
    Position.Point point = place == null ? null : place.coordinates();
    if (point != null) {
      json.writeFieldName("location");
      json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
    }
    if (place != null && place.index() != Place.NO_INDEX) {
      json.writeNumberField("location_index", place.index());
    }
  }

  private void writeAmount(String field, IntToLongFunction amount) throws IOException {
    if (report.measures() > 0) {
      json.writeFieldName(field);
      long[] values = IntStream.range(0, report.measures()).mapToLong(amount).toArray();
      json.writeArray(values, 0, values.length);
    }
  }

  private void writeId(String field, String id) throws IOException {
    if (!id.isEmpty()) {
      json.writeFieldName(field);
      json.writeNumber(new BigInteger(id));
    }
  }

  private void writeText(String field, String text) throws IOException {
    if (!text.isEmpty()) {
      json.writeStringField(field, text);
    }
  }

  private static <T> long sum(List<T> items, ToLongFunction<T> figure) {
    return items.stream().mapToLong(figure).sum();
  }
}
