package dev.mtsp.worker;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Runs one task at a time, from either queue. Each queue has its {@link TaskConsumer}, and they
 * take turns while both queues have tasks. Thread-safe.
 */
final class Slot {
  /** How long a consumer has to itself to fetch a task, before the other one fetches as well. */
  private static final Duration TURN = Duration.ofMillis(300);

  private @Nullable TaskRun run;
  private long turnEndsNanos = System.nanoTime();

  synchronized Optional<TaskRun> running() {
    return Optional.ofNullable(run).filter(current -> !current.hasEnded());
  }

  /**
   * Waits until the slot is free and no other consumer has its turn. False if that takes a while.
   */
  synchronized boolean awaitTurn() {
    long deadline = System.nanoTime() + TURN.toNanos();
    while (running().isPresent() || System.nanoTime() - turnEndsNanos < 0) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        return false;
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException interrupted) {
        throw new InterruptException(interrupted);
      }
    }
    turnEndsNanos = System.nanoTime() + TURN.toNanos();
    return true;
  }

  /**
   * Starts a task, unless one of the other queue is running. One of the same queue has lost its
   * lock.
   */
  synchronized boolean start(TaskRun next) {
    if (running().filter(current -> current.queue() != next.queue()).isPresent()) {
      return false;
    }
    run = next;
    turnEndsNanos = System.nanoTime();
    next.start(this::announceEnd);
    return true;
  }

  private synchronized void announceEnd() {
    notifyAll();
  }
}
