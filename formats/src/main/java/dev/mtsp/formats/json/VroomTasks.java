package dev.mtsp.formats.json;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.formats.draft.RuleSizeLimits;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.vroom.Place;
import dev.mtsp.formats.vroom.StepType;
import dev.mtsp.formats.vroom.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a VROOM request's jobs and shipments. */
final class VroomTasks {
  private static final int TOP_PRIORITY = 100;
  private static final Set<String> STEP_FIELDS =
      Set.of(
          "id",
          "location",
          "location_index",
          "setup",
          "service",
          "setup_per_type",
          "service_per_type",
          "time_windows");
  private static final Set<String> SHIPMENT_FIELDS =
      Set.of("pickup", "delivery", "amount", "skills", "priority");
  private static final Set<String> JOB_FIELDS =
      Stream.concat(STEP_FIELDS.stream(), SHIPMENT_FIELDS.stream())
          .collect(Collectors.toUnmodifiableSet());

  private final List<Task> tasks = new ArrayList<>();
  private final RuleSizeLimits limits = new RuleSizeLimits();
  private final VroomAmounts amounts;
  private final BiConsumer<VroomObject, Set<String>> unknownFields;

  VroomTasks(VroomAmounts amounts, BiConsumer<VroomObject, Set<String>> unknownFields) {
    this.amounts = amounts;
    this.unknownFields = unknownFields;
  }

  List<Task> all() {
    return tasks;
  }

  /** {@code amount} is the old name of {@code delivery}, and counts only by itself. */
  void addJob(VroomObject unnamed) {
    VroomObject job = unnamed.called("job");
    unknownFields.accept(job, JOB_FIELDS);
    boolean isOld = !job.has("delivery") && !job.has("pickup");
    Amount delivery = amounts.read(job, isOld ? "amount" : "delivery");
    add(StepType.JOB, job, job, delivery, amounts.read(job, "pickup"));
  }

  void addShipment(VroomObject unnamed) {
    VroomObject pickup = endOf(unnamed, "pickup");
    VroomObject delivery = endOf(unnamed, "delivery");
    VroomObject shipment = unnamed.named("the shipment of " + pickup.name());
    unknownFields.accept(shipment, SHIPMENT_FIELDS);
    Amount amount = amounts.read(shipment, "amount");
    add(StepType.PICKUP, pickup, shipment, Amount.NONE, amount);
    add(StepType.DELIVERY, delivery, shipment, amount, Amount.NONE);
  }

  private VroomObject endOf(VroomObject shipment, String field) {
    VroomObject end =
        shipment
            .object(field)
            .orElseThrow(() -> shipment.refusal("'" + field + "' must be an object"))
            .called(field);
    unknownFields.accept(end, STEP_FIELDS);
    return end;
  }

  /** Both ends of a shipment get its priority, since VROOM counts it at each. */
  private void add(
      StepType type, VroomObject task, VroomObject order, Amount delivery, Amount pickup) {
    Limits.require(tasks.size() + 1L, Limits.LOCATIONS, "locations");
    Place place = task.place("location");
    if (place == null) {
      throw task.refusal("'location' or 'location_index' is missing");
    }
    String id = task.id();
    Location stop =
        new Location(type.stopId(id), null, task.number("service", 0))
            .with(StopRule.SETUP, task.number("setup", 0))
            .with(StopRule.SETUP_BY_TYPE, task.get("setup_per_type", VroomTasks::byType, Map.of()))
            .with(
                StopRule.SERVICE_BY_TYPE,
                task.get("service_per_type", VroomTasks::byType, Map.of()))
            .with(StopRule.WINDOWS, task.windows())
            .with(StopRule.SKILLS, order.skills())
            .with(
                StopRule.PRIORITY,
                OptionalInt.of(order.get("priority", VroomTasks::priorityIn, 0)));
    limits.count(stop.rules(), 1);
    tasks.add(
        new Task(type, id, task.text("description"), place, stop, delivery, pickup, task.source()));
  }

  private static int priorityIn(JsonValue priority) {
    if (!VroomValues.isWhole(priority) || priority.number() > TOP_PRIORITY) {
      throw new InvalidInputException(
          VroomValues.mustBe(priority, "a whole number from 0 to " + TOP_PRIORITY));
    }
    return priority.count();
  }

  private static Map<String, Double> byType(JsonValue object) {
    Map<String, Double> times = new HashMap<>();
    for (JsonValue time : VroomValues.objectIn(object).fields().values()) {
      if (time.name().isEmpty() || !VroomValues.isWhole(time)) {
        String fault =
            time.name().isEmpty() ? "a type is empty" : VroomValues.mustBe(time, VroomValues.WHOLE);
        throw new InvalidInputException(object.name() + ": " + fault);
      }
      times.put(time.name(), time.number());
    }
    return times;
  }
}
