package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.vroom.Violations.Cause;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Holds each step of a timed route against the rules, by the figures that are reported. */
final class ViolationFinder {
  private final Problem problem;
  private final Vehicle vehicle;
  private final List<StepReport> steps;
  private final Map<Integer, Map<Cause, Long>> found = new HashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final Set<String> breaksTaken = new HashSet<>();

  ViolationFinder(Problem problem, Vehicle vehicle, List<StepReport> steps) {
    this.problem = problem;
    this.vehicle = vehicle;
    this.steps = steps;
    for (int index = 0; index < steps.size(); index++) {
      StepReport step = steps.get(index);
      if (step.type().isTask()) {
        positions.put(step.type().stopId(step.id()), index);
      }
    }
  }

  Violations find() {
    Window shift = vehicle.get(VehicleRule.SHIFT);
    int tasks = 0;
    for (int index = 0; index < steps.size(); index++) {
      StepReport step = steps.get(index);
      switch (step.type()) {
        case START -> checkTime(index, List.of(new Window(shift.from(), Window.ALWAYS.to())));
        case END -> checkTime(index, List.of(new Window(0, shift.to())));
        case BREAK -> checkBreak(index);
        case JOB, PICKUP, DELIVERY -> checkTask(index, ++tasks);
      }
      note(index, Cause.LOAD, exceeds(step, vehicle.get(VehicleRule.CAPACITY)));
      note(index, Cause.MAX_TRAVEL_TIME, passes(step.duration(), VehicleRule.MAX_TRAVEL));
      note(index, Cause.MAX_DISTANCE, passes(step.distance(), VehicleRule.MAX_DISTANCE));
    }
    return new Violations(found, breaksTaken.size() < vehicle.get(VehicleRule.BREAKS).size());
  }

  private void checkBreak(int index) {
    StepReport step = steps.get(index);
    Break rest = PlanMode.breakOf(vehicle, step.id());
    breaksTaken.add(rest.id());
    checkTime(index, rest.windows());
    note(index, Cause.MAX_LOAD, exceeds(step, rest.maxLoad()));
  }

  private void checkTask(int index, int count) {
    StepReport step = steps.get(index);
    int stop = problem.indexOf(step.type().stopId(step.id()));
    Location location = problem.locations().get(stop);
    checkTime(index, location.get(StopRule.WINDOWS));
    note(index, Cause.MAX_TASKS, count > vehicle.maxStops());
    List<String> skills = vehicle.get(VehicleRule.SKILLS);
    note(index, Cause.SKILLS, !skills.containsAll(location.get(StopRule.SKILLS)));
    Shipment shipment = problem.shipmentOf(stop);
    if (shipment != null) {
      int pickup = positions.getOrDefault(shipment.pickup(), Integer.MAX_VALUE);
      note(index, Cause.PRECEDENCE, pickup > positions.getOrDefault(shipment.delivery(), -1));
    }
  }

  /** A start between two windows is early or late for the nearer one. */
  private void checkTime(int index, List<Window> windows) {
    double start = (double) (steps.get(index).arrival() + steps.get(index).waiting());
    windows.stream()
        .map(window -> start - Math.max(window.from(), Math.min(window.to(), start)))
        .min(Comparator.comparingDouble(Math::abs))
        .filter(late -> late != 0)
        .ifPresent(
            late ->
                at(index)
                    .put(late > 0 ? Cause.DELAY : Cause.LEAD_TIME, Math.round(Math.abs(late))));
  }

  private boolean passes(long value, VehicleRule<Double> limit) {
    return (double) value > vehicle.get(limit);
  }

  private static boolean exceeds(StepReport step, Amount limit) {
    return IntStream.range(0, Math.min(limit.measures(), step.load().size()))
        .anyMatch(measure -> step.load().get(measure) > (long) limit.get(measure));
  }

  private void note(int index, Cause cause, boolean applies) {
    if (applies) {
      at(index).put(cause, 0L);
    }
  }

  private Map<Cause, Long> at(int index) {
    return found.computeIfAbsent(index, unused -> new EnumMap<>(Cause.class));
  }
}
