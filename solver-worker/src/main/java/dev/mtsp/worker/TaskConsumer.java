package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.Loop;
import dev.mtsp.schemas.TaskQueue;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tasks of one queue for a slot. A task runs on another thread while this one renews its
 * lock; after each renewal the same record comes back from {@code poll}.
 *
 * <p>Once polled, a share consumer fetches until it has a record, whether or not its slot is still
 * free. A task that finds the slot taken goes to the back of its queue, which was empty a moment
 * ago. The consumer then fetches no more until it has its turn.
 */
final class TaskConsumer {
  /**
   * Long, because a poll that begins just as a task arrives asks for one more, which then lies
   * unseen in the client until its lock runs out.
   */
  private static final Duration IDLE_POLL = Duration.ofMinutes(1);

  private static final Duration BUSY_POLL = Duration.ofMillis(100);
  private static final Duration RENEW_EVERY = Duration.ofSeconds(2);
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(5);
  private static final Duration TIME_TO_CLOSE = Duration.ofSeconds(2);

  private final TaskQueue queue;
  private final Slot slot;
  private final ShareConsumer<String, byte[]> member;
  private final WorkerServices services;
  private final CountDownLatch fetching;
  private final Loop loop;
  private volatile @Nullable TaskRun run;

  /** Whether the last poll came back empty, and so has left a fetch behind. */
  private boolean mustPoll = true;

  /** {@code fetching} counts the worker's consumers that may still be given a task. */
  TaskConsumer(
      String name,
      TaskQueue queue,
      Slot slot,
      Cluster cluster,
      WorkerServices services,
      CountDownLatch fetching) {
    this.queue = queue;
    this.slot = slot;
    this.member = WorkerGroup.join(cluster, queue, name);
    this.services = services;
    this.fetching = fetching;
    this.loop = new Loop(name, this::poll, this::leave);
  }

  void start() {
    loop.start();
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
    if (run != null || mustPoll || slot.awaitTurn()) {
      mustPoll = true;
      for (ConsumerRecord<String, byte[]> record :
          member.poll(run == null ? IDLE_POLL : BUSY_POLL)) {
        mustPoll = false;
        hold(record);
      }
    }
  }

  private void hold(ConsumerRecord<String, byte[]> record) {
    TaskRun current = run;
    if (current == null || current.offset() != record.offset()) {
      if (current != null) {
        // Its lock was lost, so it is another worker's by now.
        current.abandon();
      }
      Delivery delivery = new Delivery(queue, record);
      current = new TaskRun(delivery, services);
      if (!slot.start(current)) {
        run = null;
        passOn(delivery);
        return;
      }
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

  private void passOn(Delivery delivery) {
    AcknowledgeType verdict = AcknowledgeType.RELEASE;
    try {
      services.publisher().write(delivery.copyFor(queue));
      verdict = AcknowledgeType.ACCEPT;
    } finally {
      member.acknowledge(delivery.record(), verdict);
      member.commitSync();
    }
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
