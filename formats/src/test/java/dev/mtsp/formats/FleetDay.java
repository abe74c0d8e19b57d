package dev.mtsp.formats;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A day in which every leg is 10 minutes and 5 km, and every call 5 minutes. The van must be at a
 * by 08:30, so it leaves at 08:20. It rests on the way back from 08:40 to 08:55, reloads from
 * 09:00, waits at b from 09:15 to 10:00, and is home at 10:15. The bike has no depot, and c is too
 * heavy for all.
 */
final class FleetDay {
  static final List<Location> LOCATIONS =
      List.of(
          place("hub", 0),
          order("a", 1, 8).with(StopRule.WINDOWS, List.of(window("08:00", "08:30"))),
          order("b", 2, 6)
              .with(StopRule.WINDOWS, List.of(window("10:00", "11:00")))
              .with(StopRule.RELEASE, at("09:05")),
          order("c", 3, 20).with(StopRule.PENALTY, OptionalDouble.of(50)),
          order("d", 4, 1));

  static final Vehicle VAN =
      Vehicle.at("van", "hub")
          .with(VehicleRule.CAPACITY, Amount.of(10))
          .with(VehicleRule.SHIFT, window("08:00", "12:00"))
          .with(VehicleRule.MAX_DURATION, 3 * 3600.0)
          .with(VehicleRule.RELOAD_AT, List.of("hub"))
          .with(
              VehicleRule.BREAKS,
              List.of(new Break("tea", List.of(window("08:40", "08:40")), 900)));

  static final Vehicle BIKE =
      new Vehicle("bike", null, null, 0, Vehicle.ANY_STOPS, Vehicle.ANY_COST, List.of())
          .with(VehicleRule.CAPACITY, Amount.of(2))
          .with(VehicleRule.SHIFT, window("09:00", "12:00"));

  static final Problem PROBLEM =
      builder().vehicles(List.of(VAN, BIKE, BIKE.withId("spare"))).build();

  static final Solution SOLUTION =
      solution(PROBLEM, List.of(List.of("a", "hub", "b"), List.of("d"), List.of()));

  private FleetDay() {}

  static ProblemBuilder builder() {
    return Problem.builder(LOCATIONS, everyLeg(600, Unit.SECONDS))
        .distances(everyLeg(5000, Unit.METRES))
        .timeFormat(TimeFormat.CLOCK);
  }

  static Solution solution(Problem problem, List<List<String>> routes) {
    return new Solution(PlanChecker.check(problem, routes), Objective.MINSUM, "auto", 0);
  }

  private static Location place(String id, int number) {
    return new Location(id, new Position.LatLon(48, 11 + number), 300);
  }

  private static Location order(String id, int number, double weight) {
    return place(id, number).with(StopRule.DELIVERY, Amount.of(weight));
  }

  private static Window window(String from, String to) {
    return new Window(at(from), at(to));
  }

  private static double at(String clock) {
    return LocalTime.parse(clock).toSecondOfDay();
  }

  private static CostMatrix everyLeg(double cost, Unit unit) {
    double[] row = new double[LOCATIONS.size()];
    Arrays.fill(row, cost);
    CostMatrix.Builder matrix = CostMatrix.builder();
    LOCATIONS.forEach(unused -> matrix.addRow(row));
    return matrix.build(unit);
  }
}
