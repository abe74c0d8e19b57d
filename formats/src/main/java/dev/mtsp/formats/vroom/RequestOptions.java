package dev.mtsp.formats.vroom;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The {@code options} of vroom-express.
 *
 * @param geometry {@code g}: each route gets its line and its distance
 * @param planMode {@code c}: the vehicles' steps are timed, without a search
 * @param seconds {@code l}, or null
 * @param threads {@code t}
 * @param effort {@code x}, from 0 to 5
 */
public record RequestOptions(
    boolean geometry, boolean planMode, @Nullable Double seconds, double threads, double effort) {
  /** The most effort, which is also the default. */
  public static final double FULL_EFFORT = 5;

  /** A request of this many tasks is searched for the base time. */
  private static final double BASE_TASKS = 20;

  private static final double BASE_SECONDS = 0.25;
  private static final double GROWTH = 1.4;
  private static final double MOST_BY_DEFAULT = 120;

  /** Less than the time after which the gateway gives up on an answer. */
  private static final double MOST_SECONDS = 600;

  private static final double LEAST_SECONDS = 0.05;

  /** How long to search: {@code l}, or else a time that grows with the tasks and the effort. */
  public Duration time(int tasks) {
    double bySize = Math.min(MOST_BY_DEFAULT, BASE_SECONDS * Math.pow(tasks / BASE_TASKS, GROWTH));
    double share = Math.pow(2, Math.max(0, Math.min(FULL_EFFORT, effort)) - FULL_EFFORT);
    double wanted = seconds == null ? bySize * share : seconds;
    return Duration.ofMillis(
        Math.round(1000 * Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, wanted))));
  }
}
