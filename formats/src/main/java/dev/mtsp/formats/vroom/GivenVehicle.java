package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One of a request's vehicles.
 *
 * @param id the request's own, which VROOM lets several vehicles share
 * @param limits its limits, skills, hours and breaks, under an id that is unique
 * @param breakDescriptions by the break's id
 * @param steps from a start to an end, or none
 * @param source where it stands in the file
 */
public record GivenVehicle(
    String id,
    String description,
    @Nullable Place start,
    @Nullable Place end,
    String profile,
    Tariff tariff,
    Vehicle limits,
    Map<String, String> breakDescriptions,
    List<GivenStep> steps,
    String source) {

  /** What messages call it. */
  String name() {
    return "vehicle " + id;
  }

  Stream<Place> places() {
    return Stream.concat(Stream.ofNullable(start), Stream.ofNullable(end));
  }

  List<String> stopIds() {
    return steps.stream().filter(step -> step.type().isTask()).map(GivenStep::stopId).toList();
  }
}
