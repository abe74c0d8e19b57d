package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;

/**
 * A job, or one end of a shipment.
 *
 * @param id the request's own, unique among the tasks of its type
 * @param stop its times, skills and priority, without a position or amounts
 * @param delivery what leaves the vehicle here
 * @param pickup what comes on board here
 * @param source where it stands in the file
 */
public record Task(
    StepType type,
    String id,
    String description,
    Place place,
    Location stop,
    Amount delivery,
    Amount pickup,
    String source) {

  /** What messages call it. */
  String name() {
    return type.label() + " " + id;
  }

  int priority() {
    return stop.get(StopRule.PRIORITY).orElse(0);
  }
}
