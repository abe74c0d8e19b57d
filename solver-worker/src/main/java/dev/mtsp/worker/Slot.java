package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.Loop;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Holds one task at a time. The task runs on another thread while this one renews its lock; after
 * each renewal the same record comes back from {@code poll}.
 */
final class Slot {
  /**
   * Long, because a poll that begins just as a task arrives asks for one more, which then lies
   * unseen in the client until its lock runs out.
   */
  private static final Duration IDLE_POLL = Duration.ofMinutes(1);

  private static final Duration BUSY_POLL = Duration.ofMillis(100);
  private static final Duration RENEW_EVERY = Duration.ofSeconds(2);
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
  private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(2);

  private final ShareConsumer<String, byte[]> member;
  private final TaskRun.Tools tools;
  private final CountDownLatch fetching;
  private final Loop loop;
  private volatile @Nullable TaskRun run;

  /** {@code fetching} counts the worker's slots that may still be given a task. */
  Slot(String name, Cluster cluster, TaskRun.Tools tools, CountDownLatch fetching) {
    this.member = WorkerGroup.join(cluster, name);
    this.tools = tools;
    this.fetching = fetching;
    this.loop = new Loop(name, this::poll, this::leave);
  }

  void start() {
    loop.start();
  }

  Optional<TaskRun> running() {
    return Optional.ofNullable(run).filter(current -> !current.hasEnded());
  }

  /** Has the search publish its best plan, and hands its task back for another worker. */
  void askToStop() {
    loop.askToStop();
    if (run == null) {
      member.wakeup();
    }
  }

  void stop() {
    loop.stop(() -> {});
  }

  private void poll() {
    member.poll(run == null ? IDLE_POLL : BUSY_POLL).forEach(this::hold);
  }

  private void hold(ConsumerRecord<String, byte[]> record) {
    TaskRun current = run;
    if (current == null || current.offset() != record.offset()) {
      if (current != null) {
        // Its lock was lost, so it is another worker's by now.
        current.abandon();
      }
      current = TaskRun.start(record, tools);
      run = current;
    }
    AcknowledgeType verdict = current.verdict(RENEW_EVERY);
    member.acknowledge(record, verdict);
    if (verdict != AcknowledgeType.RENEW) {
      run = null;
    }
    // A renewal too: one that is left to the next poll makes it fetch, and hoard, another task.
    member.commitSync();
  }

  private void leave() {
    TaskRun current = run;
    try {
      if (current != null) {
        fetching.countDown();
        handBack(current);
      }
    } finally {
      // Closing releases a task that is still held.
      member.close(TIME_TO_CLOSE);
      if (current == null) {
        fetching.countDown();
      }
    }
  }

  private void handBack(TaskRun current) {
    try {
      // An idle slot of this worker would take the task, only to release it as it closes.
      fetching.await(TIME_TO_CLOSE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      throw new InterruptException(interrupted);
    }
    current.handBack();
    long deadline = System.nanoTime() + TIME_TO_STOP.toNanos();
    while (run == current && System.nanoTime() - deadline < 0) {
      poll();
    }
  }
}
