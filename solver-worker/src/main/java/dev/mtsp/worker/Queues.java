package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.Cursor;
import dev.mtsp.kit.kafka.Publisher;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.TaskQueue;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The queues of tasks, as a worker sees them apart from their share groups. Thread-safe. */
final class Queues implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Queues.class);
  private static final Duration WARN_EVERY = Duration.ofMinutes(1);

  private final Cluster cluster;
  private final Publisher publisher;
  private final Map<TaskQueue, Cursor> cursors = new EnumMap<>(TaskQueue.class);

  private Instant quietUntil = Instant.MIN;

  Queues(Cluster cluster, Publisher publisher) {
    this.cluster = cluster;
    this.publisher = publisher;
  }

  /** Queues a copy of the task, whose deliveries Kafka counts afresh. */
  void sendToBack(Task task) {
    publisher.write(TaskQueue.of(task.getJob()).topic(), task.getJob().getId(), task);
  }

  /** Whether a live job's task is behind this one in its queue. */
  synchronized boolean hasLiveTaskBehind(Delivery task) {
    long offset = task.offset();
    Cursor cursor =
        cursors.computeIfAbsent(task.queue(), queue -> new Cursor(cluster, queue.partition()));
    cursor.seek(offset);
    return cursor.next(record -> record.offset() > offset && isLive(record.value())) != null;
  }

  /** Such a task comes round again and again, so this logs only now and then. */
  synchronized void warnOfNewerTask(NewerRecordException newer) {
    if (Instant.now().isAfter(quietUntil)) {
      quietUntil = Instant.now().plus(WARN_EVERY);
      LOG.warnf("a task is left in the queue: %s", newer.getMessage());
    }
  }

  @Override
  public synchronized void close() {
    cursors.values().forEach(Cursor::close);
  }

  private static boolean isLive(byte @Nullable [] value) {
    try {
      return Jobs.isLive(Topics.TASKS.codec().decode(value).getJob());
    } catch (UnreadableException | NewerRecordException notForThisWorker) {
      return false;
    }
  }
}
