package dev.mtsp.core.plan;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A route's times and loads. The vehicle ends as early as its limits allow, and leaves as late as
 * it can without ending later.
 *
 * @param visits in order; none for an idle vehicle, and no start or end where the vehicle has none
 * @param duration from leaving to ending: the travel, service and waiting together
 * @param travel the time driven
 * @param service the time spent on setup, service, reloading and breaks
 * @param waiting the time spent waiting
 * @param distance the metres driven, where they are known
 */
public record Timetable(
    List<Visit> visits,
    double duration,
    double travel,
    double service,
    double waiting,
    OptionalDouble distance) {

  /** Copies the visits. */
  public Timetable {
    visits = List.copyOf(visits);
  }
}
