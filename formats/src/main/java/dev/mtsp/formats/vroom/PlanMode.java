package dev.mtsp.formats.vroom;

import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives times to one vehicle's steps as they stand, whatever rules they break. */
final class PlanMode {
  private final Problem problem;
  private final int index;
  private final Vehicle vehicle;
  private final GivenVehicle given;
  private final Translation translation;

  PlanMode(Translation translation, Problem problem, int index, GivenVehicle given) {
    this.translation = translation;
    this.problem = problem;
    this.index = index;
    this.vehicle = problem.vehicles().get(index);
    this.given = given;
  }

  static Break breakOf(Vehicle vehicle, String id) {
    return vehicle.get(VehicleRule.BREAKS).stream()
        .filter(rest -> rest.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InvalidInputException("it has no break " + id));
  }

  /** The visits. Where a break leaves the choice, the vehicle drives before it rests. */
  List<Visit> visits() {
    List<SoftStep> steps = softSteps();
    long[] starts =
        new SoftSchedule(steps)
            .starts()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "no times keep every service_at, service_after and service_before of its"
                            + " steps"));
    List<Visit> visits = new ArrayList<>();
    long free = starts[0];
    long driven = 0;
    for (int position = 0; position < steps.size(); position++) {
      SoftStep step = steps.get(position);
      long arrival = Math.min(starts[position], free + step.travel() - driven);
      driven = step.isBreak() ? driven + arrival - free : 0;
      long start = step.given().type() == StepType.END ? arrival : starts[position];
      free = start + step.work();
      visitOf(step, arrival, start).ifPresent(visits::add);
    }
    return visits;
  }

  private List<SoftStep> softSteps() {
    List<GivenStep> steps = given.steps();
    long[] legs = legs();
    List<SoftStep> soft = new ArrayList<>();
    Place before = given.start();
    long free = 0;
    for (int position = 0; position < steps.size(); position++) {
      GivenStep step = steps.get(position);
      long soonest = free + (step.type() == StepType.BREAK ? 0 : legs[position]);
      SoftStep next = softStep(step, before, legs[position], soonest);
      before = step.type().isTask() ? translation.placeOf(step.stopId()) : before;
      free = soonest + next.work();
      soft.add(next);
    }
    return soft;
  }

  /** For each step, the travel of the leg that it ends or lies on. */
  private long[] legs() {
    List<GivenStep> steps = given.steps();
    long[] legs = new long[steps.size()];
    int from = 0;
    for (int to = 1; to < legs.length; to++) {
      if (steps.get(to).type() != StepType.BREAK) {
        double time =
            problem.travelOf(index).time(locationOf(steps.get(from)), locationOf(steps.get(to)));
        if (time == CostMatrix.NO_WAY) {
          throw new InvalidInputException("there is no way to its steps[" + to + "]");
        }
        Arrays.fill(legs, from + 1, to + 1, SoftStep.ticks(time));
        from = to;
      }
    }
    return legs;
  }

  private SoftStep softStep(GivenStep step, @Nullable Place before, long leg, long soonest) {
    if (step.type() == StepType.BREAK) {
      Break rest = breakOf(vehicle, step.id());
      return new SoftStep(step, rest.windows(), 0, SoftStep.ticks(rest.duration()), leg, soonest);
    }
    if (!step.type().isTask()) {
      Window shift = vehicle.get(VehicleRule.SHIFT);
      Window hours =
          step.type() == StepType.START
              ? new Window(shift.from(), Window.ALWAYS.to())
              : new Window(0, shift.to());
      return new SoftStep(step, List.of(hours), 0, 0, leg, soonest);
    }
    Task task = translation.taskAt(step.stopId());
    Location stop = task.stop();
    String type = vehicle.get(VehicleRule.TYPE);
    double ownSetup = stop.get(StopRule.SETUP_BY_TYPE).getOrDefault(type, stop.get(StopRule.SETUP));
    long setup = before != null && isSame(before, task.place()) ? 0 : SoftStep.ticks(ownSetup);
    long service =
        SoftStep.ticks(stop.get(StopRule.SERVICE_BY_TYPE).getOrDefault(type, stop.service()));
    return new SoftStep(step, stop.get(StopRule.WINDOWS), setup, setup + service, leg, soonest);
  }

  private static boolean isSame(Place one, Place other) {
    return one.index() == Place.NO_INDEX ? one.equals(other) : one.index() == other.index();
  }

  private int locationOf(GivenStep step) {
    if (step.type().isTask()) {
      return problem.indexOf(step.stopId());
    }
    return step.type() == StepType.START ? problem.startOf(index) : problem.endOf(index);
  }

  /** A start or an end that the vehicle lacks is no visit. */
  private Optional<Visit> visitOf(SoftStep step, long arrival, long start) {
    GivenStep stated = step.given();
    if (!step.isBreak() && locationOf(stated) == Problem.OPEN) {
      return Optional.empty();
    }
    Visit.Type type =
        stated.type().isTask() ? Visit.Type.STOP : Visit.Type.valueOf(stated.type().name());
    String id = step.isBreak() ? stated.id() : problem.locations().get(locationOf(stated)).id();
    return Optional.of(
        new Visit(
            type,
            id,
            seconds(arrival),
            seconds(start),
            seconds(start + step.work()),
            Amount.NONE,
            0,
            0,
            seconds(step.setup()),
            0));
  }

  private static double seconds(long ticks) {
    return (double) ticks / Tariff.TICKS;
  }
}
