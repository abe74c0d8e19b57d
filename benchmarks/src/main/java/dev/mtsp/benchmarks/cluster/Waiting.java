package dev.mtsp.benchmarks.cluster;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits on other processes, though not for ever. */
public final class Waiting {
  private static final Duration LIMIT = Duration.ofMinutes(6);
  private static final Duration BETWEEN_TRIES = Duration.ofMillis(100);

  private Waiting() {}

  /** The first answer that comes. */
  public static <T> T get(String what, Supplier<Optional<T>> attempt) {
    for (Instant end = Instant.now().plus(LIMIT); Instant.now().isBefore(end); ) {
      Optional<T> answer = attempt.get();
      if (answer.isPresent()) {
        return answer.get();
      }
      pause(BETWEEN_TRIES);
    }
    throw new IllegalStateException("gave up waiting for " + what);
  }

  /** Returns once a condition holds. */
  public static void until(String what, BooleanSupplier condition) {
    get(what, () -> condition.getAsBoolean() ? Optional.of(what) : Optional.empty());
  }

  /** Lets time pass. */
  public static void pause(Duration time) {
    for (long end = System.nanoTime() + time.toNanos(); end - System.nanoTime() > 0; ) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }

  /** The seconds since a reading of {@link System#nanoTime}. */
  public static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
