package dev.mtsp.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.roads.Polyline;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as VROOM's solution JSON. There, figures and ids are whole numbers, cost and duration
 * leave service out, and an idle vehicle has no route.
 */
public final class VroomPlan {
  private final JsonGenerator json;
  private final Plan plan;
  private final Problem problem;
  private final List<Route> routes;
  private final List<Timetable> timetables;
  private final VroomIds ids;
  private final PlanView view;
  private final boolean hasTimes;
  private final boolean hasMetres;

  private VroomPlan(JsonGenerator json, PlanView view) {
    this.view = view;
    this.json = json;
    this.plan = view.plan();
    this.problem = plan.problem();
    this.routes = plan.routes();
    this.timetables = plan.timetables();
    this.ids = new VroomIds(json, problem);
    this.hasTimes = problem.unit() != Unit.METRES;
    this.hasMetres =
        !hasTimes
            || (!problem.ruleNames().isEmpty()
                && timetables.stream().allMatch(it -> FigureText.isInMetres(it, problem)));
  }

  /** The solution in this format. */
  public static String render(PlanView view) {
    return JsonText.object(json -> new VroomPlan(json, view).write());
  }

  private void write() throws IOException {
    int[] used =
        IntStream.range(0, routes.size()).filter(it -> !routes.get(it).stops().isEmpty()).toArray();
    VroomTotals totals = new VroomTotals(problem);
    for (int index : used) {
      totals.add(routes.get(index), timetables.get(index), stepsOf(index));
    }
    json.writeNumberField("code", 0);
    json.writeObjectFieldStart("summary");
    json.writeNumberField("routes", used.length);
    json.writeNumberField("unassigned", plan.unassigned().size());
    writeTotals(totals);
    if (plan.penalty() > 0) {
      json.writeNumberField("penalty", Math.round(plan.penalty()));
    }
    json.writeEndObject();
    JsonRows.write(json, "unassigned", 1, plan.unassigned(), this::writeUnassigned);
    json.writeArrayFieldStart("routes");
    for (int index : used) {
      writeRoute(index);
    }
    json.writeEndArray();
  }

  private List<Step> stepsOf(int index) {
    return Step.along(routes.get(index), timetables.get(index), problem);
  }

  private void writeUnassigned(Unassigned unassigned) throws IOException {
    json.writeStringField("type", ids.typeOf(unassigned.stop().id()));
    ids.writeStop(unassigned.stop().id());
    writeLocation(unassigned.stop());
    JsonPlan.writeReason(json, unassigned);
    JsonPlan.writeColumns(json, view.columns().at(unassigned.stop().id()));
  }

  private void writeRoute(int index) throws IOException {
    Route route = routes.get(index);
    List<Step> steps = stepsOf(index);
    json.writeStartObject();
    ids.writeVehicle(route.vehicle().id(), index);
    writeTotals(new VroomTotals(problem).add(route, timetables.get(index), steps));
    json.writeArrayFieldStart("steps");
    double travel = 0;
    double distance = 0;
    for (Step step : steps) {
      travel += step.visit().travel();
      distance += step.visit().distance();
      json.writeStartObject();
      writeTask(step.visit(), route);
      writeLocation(step.location());
      writeFigures(step, Math.round(travel), Math.round(distance));
      JsonPlan.writeColumns(json, view.cellsOf(step.visit()));
      json.writeEndObject();
    }
    json.writeEndArray();
    if (view.lines().areOnRoads()) {
      json.writeStringField("geometry", Polyline.through(view.lines().along(route, steps)));
    }
    json.writeEndObject();
  }

  /** VROOM has no reloads, so theirs is a type of our own. */
  private void writeTask(Visit visit, Route route) throws IOException {
    boolean isStop = visit.type() == Visit.Type.STOP;
    json.writeStringField("type", isStop ? ids.typeOf(visit.id()) : visit.type().label());
    switch (visit.type()) {
      case STOP -> ids.writeStop(visit.id());
      case BREAK -> ids.writeBreak(visit.id(), route.vehicle());
      case RELOAD -> ids.writeUserId(visit.id());
      case START, END -> {}
    }
  }

  private void writeLocation(@Nullable Location location) throws IOException {
    if (location != null && location.position() instanceof Position.LatLon place) {
      json.writeFieldName("location");
      JsonText.writeLonLat(json, place);
    }
  }

  private void writeFigures(Step step, long travel, long distance) throws IOException {
    Visit visit = step.visit();
    long arrival = Math.round(visit.arrival());
    json.writeNumberField("arrival", hasTimes ? arrival : 0);
    writeTravel(travel, distance);
    writeStanding(
        Math.round(visit.setup()),
        Math.round(step.service() - visit.setup()),
        Math.round(visit.start()) - arrival);
    writeAmount("load", visit.load().toArray());
  }

  private void writeTotals(VroomTotals totals) throws IOException {
    json.writeNumberField("cost", totals.cost);
    json.writeNumberField("priority", totals.priority);
    writeTravel(totals.travel, totals.distance);
    writeStanding(totals.setup, totals.service, totals.waiting);
    writeAmount("delivery", totals.delivery);
    writeAmount("pickup", totals.pickup);
  }

  private void writeTravel(long travel, long distance) throws IOException {
    json.writeNumberField("duration", hasTimes ? travel : 0);
    if (hasMetres) {
      json.writeNumberField("distance", distance);
    }
  }

  private void writeStanding(long setup, long service, long waiting) throws IOException {
    json.writeNumberField("setup", setup);
    json.writeNumberField("service", service);
    json.writeNumberField("waiting_time", waiting);
    json.writeArrayFieldStart("violations");
    json.writeEndArray();
  }

  private void writeAmount(String field, double[] amount) throws IOException {
    if (amount.length > 0) {
      JsonText.writeAmount(json, field, amount);
    }
  }
}
