package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.TaskQueue;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.Failure;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Task;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.AcknowledgeType;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RetriableException;
import org.jboss.logging.Logger;

/** One delivery of a task, on a thread of its own. It is accepted once its last report is safe. */
final class TaskRun {
  private static final Logger LOG = Logger.getLogger(TaskRun.class);

  private static final Duration RETRY_PAUSE = Duration.ofSeconds(1);

  /** Keeps a task that no worker can read from going round at full speed. */
  private static final Duration NEWER_PAUSE = Duration.ofMillis(500);

  private final Delivery delivery;
  private final WorkerServices services;
  private final CompletableFuture<Void> abandoned = new CompletableFuture<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile AcknowledgeType verdict = AcknowledgeType.RELEASE;
  private volatile boolean handsBack;

  TaskRun(Delivery delivery, WorkerServices services) {
    this.delivery = delivery;
    this.services = services;
  }

  void start(Runnable onEnd) {
    Thread thread = new Thread(() -> run(onEnd), "mtsp-task");
    thread.setDaemon(true);
    thread.start();
  }

  TaskQueue queue() {
    return delivery.queue();
  }

  long offset() {
    return delivery.offset();
  }

  /** Publishes the best plan so far and ends, leaving the task unfinished. */
  void abandon() {
    abandoned.complete(null);
  }

  /**
   * As {@link #abandon}, and queues the task anew, so that this delivery is not held against it.
   */
  void handBack() {
    handsBack = true;
    abandon();
  }

  boolean hasEnded() {
    return ended.getCount() == 0;
  }

  /** What to tell Kafka: RENEW if the task is still running after this long. */
  AcknowledgeType verdict(Duration patience) {
    try {
      return ended.await(patience.toMillis(), TimeUnit.MILLISECONDS)
          ? verdict
          : AcknowledgeType.RENEW;
    } catch (InterruptedException interrupted) {
      throw new InterruptException(interrupted);
    }
  }

  private void run(Runnable onEnd) {
    try {
      verdict = settleOnceKafkaAnswers();
    } catch (KafkaException fault) {
      LOG.warnf("the task at offset %d will be tried again: %s", offset(), fault);
    } finally {
      long cpuNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      services.searchSeconds().increment(Math.max(0, cpuNanos) / 1e9);
      ended.countDown();
      onEnd.run();
    }
  }

  /** To release the task while Kafka is away would use up its deliveries. */
  private AcknowledgeType settleOnceKafkaAnswers() {
    while (true) {
      try {
        return settle();
      } catch (RetriableException outage) {
        if (abandoned.isDone()) {
          throw outage;
        }
        LOG.warnf("the task at offset %d waits for Kafka: %s", offset(), outage);
        pause(RETRY_PAUSE);
      }
    }
  }

  private AcknowledgeType settle() {
    try {
      return settle(Topics.TASKS.codec().decode(delivery.record().value()));
    } catch (UnreadableException unreadable) {
      return reject(String.valueOf(unreadable.getMessage()));
    } catch (NewerRecordException newer) {
      return leaveForLaterRelease(newer);
    }
  }

  private AcknowledgeType settle(Task task) {
    JobStatus status = services.updates().statusOf(task.getJob(), delivery);
    if (Jobs.isFinal(status) || status.getFinishedTasks().contains(task.getNumber())) {
      return AcknowledgeType.ACCEPT;
    }
    if (givesWay(task)) {
      services.queues().sendToBack(task);
      return AcknowledgeType.ACCEPT;
    }
    String key = task.getJob().getProblem().getId();
    Reporter reporter =
        new Reporter(
            task,
            delivery.count(),
            // Without an early failure: the last plan should outlast a short outage.
            report -> Cluster.await(services.publisher().send(Topics.SOLUTIONS, key, report)));
    Failure failure =
        new TaskAttempt(task, delivery.count(), services, abandoned).run(status, reporter);
    if (abandoned.isDone()) {
      return leave(task, reporter);
    }
    reporter.finish(failure);
    return AcknowledgeType.ACCEPT;
  }

  /** A run that is delivered again keeps its place: it may be what crashes the workers. */
  private boolean givesWay(Task task) {
    return !Jobs.isLive(task.getJob())
        && delivery.count() == 1
        && services.queues().hasLiveTaskBehind(delivery);
  }

  private AcknowledgeType leave(Task task, Reporter reporter) {
    boolean queuesAnew = handsBack;
    reporter.leave(queuesAnew);
    if (!queuesAnew) {
      return AcknowledgeType.RELEASE;
    }
    services.queues().sendToBack(task);
    LOG.infof("job %s: task %d is handed back", task.getJob().getId(), task.getNumber());
    return AcknowledgeType.ACCEPT;
  }

  private AcknowledgeType leaveForLaterRelease(NewerRecordException newer) {
    if (delivery.age().compareTo(NewerRecordException.LONGEST_WAIT) > 0) {
      return reject(newer.afterWaiting());
    }
    services.queues().warnOfNewerTask(newer);
    pause(NEWER_PAUSE);
    services.publisher().write(delivery.copyFor(TaskQueue.RULES));
    return AcknowledgeType.ACCEPT;
  }

  private AcknowledgeType reject(String reason) {
    services.publisher().reject(delivery.record(), reason);
    return AcknowledgeType.REJECT;
  }

  private void pause(Duration time) {
    abandoned.copy().completeOnTimeout(null, time.toMillis(), TimeUnit.MILLISECONDS).join();
  }
}
