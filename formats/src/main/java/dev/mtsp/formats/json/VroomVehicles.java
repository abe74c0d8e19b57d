package dev.mtsp.formats.json;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.vroom.GivenStep;
import dev.mtsp.formats.vroom.GivenVehicle;
import dev.mtsp.formats.vroom.Place;
import dev.mtsp.formats.vroom.StepType;
import dev.mtsp.formats.vroom.Tariff;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Reads a VROOM request's vehicles. */
final class VroomVehicles {
  static final String DEFAULT_PROFILE = "car";

  private static final double SLOWEST = 0.001;
  private static final double FASTEST = 5;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final Set<String> FIELDS =
      Set.of(
          "id",
          "profile",
          "start",
          "start_index",
          "end",
          "end_index",
          "capacity",
          "costs",
          "skills",
          "type",
          "time_window",
          "breaks",
          "speed_factor",
          "max_tasks",
          "max_travel_time",
          "max_distance",
          "steps");
  private static final Set<String> COST_FIELDS =
      Set.of("fixed", "per_hour", "per_task_hour", "per_km");
  private static final Set<String> BREAK_FIELDS =
      Set.of("id", "time_windows", "service", "max_load");

  private final Map<String, Integer> usesOfIds = new HashMap<>();
  private final VroomAmounts amounts;
  private final BiConsumer<VroomObject, Set<String>> unknownFields;

  VroomVehicles(VroomAmounts amounts, BiConsumer<VroomObject, Set<String>> unknownFields) {
    this.amounts = amounts;
    this.unknownFields = unknownFields;
  }

  GivenVehicle read(VroomObject unnamed) {
    VroomObject vehicle = unnamed.called("vehicle");
    unknownFields.accept(vehicle, FIELDS);
    Place start = vehicle.place("start");
    Place end = vehicle.place("end");
    if (start == null && end == null) {
      throw vehicle.refusal("it needs one of 'start', 'start_index', 'end' and 'end_index'");
    }
    Map<String, String> breakDescriptions = new HashMap<>();
    Vehicle limits =
        limitsOf(vehicle).with(VehicleRule.BREAKS, breaksOf(vehicle, breakDescriptions));
    return new GivenVehicle(
        vehicle.id(),
        vehicle.text("description"),
        start,
        end,
        profileOf(vehicle),
        tariffOf(vehicle),
        limits,
        breakDescriptions,
        stepsOf(vehicle),
        vehicle.source());
  }

  /** VROOM lets vehicles share an id, so the second of id 7 is 7-2 in the problem. */
  private Vehicle limitsOf(VroomObject vehicle) {
    int use = usesOfIds.merge(vehicle.id(), 1, Integer::sum);
    return Vehicle.at(use == 1 ? vehicle.id() : vehicle.id() + "-" + use, Fleet.DEPOT)
        .withStops(0, vehicle.count("max_tasks", Vehicle.ANY_STOPS))
        .with(VehicleRule.CAPACITY, amounts.capacityOf(vehicle))
        .with(VehicleRule.SKILLS, vehicle.skills())
        .with(VehicleRule.TYPE, vehicle.text("type"))
        .with(VehicleRule.SHIFT, vehicle.get("time_window", VroomValues::windowIn, Window.ALWAYS))
        .with(VehicleRule.MAX_TRAVEL, vehicle.number("max_travel_time", NO_LIMIT))
        .with(VehicleRule.MAX_DISTANCE, vehicle.number("max_distance", NO_LIMIT));
  }

  private static String profileOf(VroomObject vehicle) {
    String profile =
        vehicle.get(
            "profile",
            name -> {
              if (name.token().isNumeric()) {
                vehicle.tolerate(VroomValues.mustBe(name, "a string"));
              }
              return name.id();
            },
            "");
    return profile.isEmpty() ? DEFAULT_PROFILE : profile;
  }

  private Tariff tariffOf(VroomObject vehicle) {
    double speed = vehicle.get("speed_factor", vehicle::decimalIn, 1.0);
    if (speed < SLOWEST || speed > FASTEST) {
      throw vehicle.refusal("speed_factor " + speed + " is not between 0.001 and 5");
    }
    Optional<VroomObject> costs = vehicle.object("costs");
    costs.ifPresent(given -> unknownFields.accept(given, COST_FIELDS));
    return new Tariff(
        costOf(costs, "fixed", 0),
        costOf(costs, "per_hour", Tariff.DEFAULT.perHour()),
        costOf(costs, "per_task_hour", 0),
        costOf(costs, "per_km", 0),
        speed);
  }

  private static double costOf(Optional<VroomObject> costs, String field, double byDefault) {
    return costs.map(given -> given.number(field, byDefault)).orElse(byDefault);
  }

  /** They are taken in the order of their first windows. */
  private List<Break> breaksOf(VroomObject vehicle, Map<String, String> descriptions) {
    List<Break> breaks = new ArrayList<>();
    for (VroomObject unnamed : vehicle.objects("breaks")) {
      VroomObject rest = unnamed.called("break");
      unknownFields.accept(rest, BREAK_FIELDS);
      if (descriptions.put(rest.id(), rest.text("description")) != null) {
        throw rest.refusal("another of its breaks has the same id");
      }
      Amount maxLoad = amounts.read(rest, "max_load");
      breaks.add(new Break(rest.id(), rest.windows(), rest.number("service", 0), maxLoad));
    }
    Function<Break, Window> first = it -> it.windows().stream().findFirst().orElse(Window.ALWAYS);
    breaks.sort(
        Comparator.comparing(
            first, Comparator.comparingDouble(Window::from).thenComparingDouble(Window::to)));
    return breaks;
  }

  private static List<GivenStep> stepsOf(VroomObject vehicle) {
    List<GivenStep> steps = new ArrayList<>();
    List<VroomObject> given = vehicle.objects("steps");
    for (int index = 0; index < given.size(); index++) {
      VroomObject object = given.get(index).named("steps[" + index + "]");
      GivenStep step = stepOf(object);
      if ((step.type() == StepType.START && index > 0)
          || (step.type() == StepType.END && index < given.size() - 1)) {
        throw object.refusal("only the first step may be a start, and only the last an end");
      }
      steps.add(step);
    }
    if (!steps.isEmpty() && steps.get(0).type() != StepType.START) {
      steps.add(0, GivenStep.implied(StepType.START));
    }
    if (!steps.isEmpty() && steps.get(steps.size() - 1).type() != StepType.END) {
      steps.add(GivenStep.implied(StepType.END));
    }
    return steps;
  }

  private static GivenStep stepOf(VroomObject step) {
    String label = step.text("type");
    StepType type =
        Arrays.stream(StepType.values())
            .filter(it -> it.label().equals(label))
            .findFirst()
            .orElseThrow(
                () -> step.refusal("type must be start, job, pickup, delivery, break or end"));
    return new GivenStep(
        type,
        type == StepType.START || type == StepType.END ? "" : step.id(),
        Math.max(step.number("service_at", 0), step.number("service_after", 0)),
        Math.min(step.number("service_at", NO_LIMIT), step.number("service_before", NO_LIMIT)));
  }
}
