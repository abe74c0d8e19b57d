package dev.mtsp.formats.vroom;

import dev.mtsp.core.problem.Window;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A step whose windows may be missed, in hundredths of a second.
 *
 * @param given its type, and the bounds that it must keep
 * @param windows when it should start; at any time if there are none
 * @param setup how much of the work is setup
 * @param work its setup and service
 * @param travel the leg that leads to it; for a break, the leg on which it is taken
 * @param soonest its start if the route leaves at 0 and never waits, and rests before it drives
 */
record SoftStep(
    GivenStep given, List<Window> windows, long setup, long work, long travel, long soonest) {

  static long ticks(double seconds) {
    return Math.round(seconds * Tariff.TICKS);
  }

  boolean isBreak() {
    return given.type() == StepType.BREAK;
  }

  boolean mayStart(long time) {
    return ticks(given.earliest()) <= time && time <= ticks(given.latest());
  }

  /** How far a start is from the nearest window. */
  long violation(long time) {
    long least = windows.isEmpty() ? 0 : Long.MAX_VALUE;
    for (Window window : windows) {
      long missed = Math.max(ticks(window.from()) - time, time - ticks(window.to()));
      least = Math.min(least, Math.max(0, missed));
    }
    return least;
  }

  /** The offsets from its soonest start at which a window or a bound begins or ends. */
  LongStream edges() {
    return DoubleStream.concat(
            DoubleStream.of(given.earliest(), given.latest()),
            windows.stream().flatMapToDouble(it -> DoubleStream.of(it.from(), it.to())))
        .filter(time -> time > 0 && Double.isFinite(time))
        .mapToLong(time -> ticks(time) - soonest);
  }
}
