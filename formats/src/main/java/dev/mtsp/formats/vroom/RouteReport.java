package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Position;
import java.util.List;
import java.util.stream.Stream;

/**
 * A route of a solution, in VROOM's whole numbers.
 *
 * @param steps from a start to an end, also where the vehicle has neither
 * @param tasks the tasks of those steps
 */
public record RouteReport(
    String vehicle,
    String description,
    long cost,
    List<StepReport> steps,
    List<Task> tasks,
    Violations violations) {

  /** The end step, which has the route's duration and distance. */
  public StepReport end() {
    return steps.get(steps.size() - 1);
  }

  /** The priority served. A shipment's counts at both of its ends. */
  public long priority() {
    return tasks.stream().mapToLong(Task::priority).sum();
  }

  /** The coordinates that the route passes, in order. */
  public List<Position.LatLon> waypoints() {
    return steps.stream()
        .flatMap(step -> Stream.ofNullable(step.place()))
        .flatMap(place -> Stream.ofNullable(place.position()))
        .toList();
  }
}
