package dev.mtsp.formats.vroom;

/**
 * One of a vehicle's {@code steps}.
 *
 * @param id of its task or break; empty for a start or an end
 * @param earliest by {@code service_at} and {@code service_after}, or 0
 * @param latest by {@code service_at} and {@code service_before}, or infinity
 */
public record GivenStep(StepType type, String id, double earliest, double latest) {

  /** The start or the end, where the request leaves it out. */
  public static GivenStep implied(StepType type) {
    return new GivenStep(type, "", 0, Double.POSITIVE_INFINITY);
  }

  String stopId() {
    return type.stopId(id);
  }
}
