package dev.mtsp.kit.queue;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.schemas.Topics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListShareGroupOffsetsSpec;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.SharePartitionOffsetInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.GroupIdNotFoundException;

/**
 * How far the workers' share group has come in mtsp.tasks.
 *
 * @param end the offset after the newest task
 * @param unfinished the number of tasks that wait or run
 */
public record QueueState(long end, long unfinished) {
  /** The one partition of mtsp.tasks. */
  public static final TopicPartition TASKS = new TopicPartition(Topics.TASKS.name(), 0);

  /** Asks Kafka. The end is read first, so that a new task is never taken for a finished one. */
  public static QueueState of(Admin admin) {
    long end = endOf(admin);
    // Kafka knows no lag until a worker has finished the group's first task.
    return new QueueState(
        end, lag(admin).orElseGet(() -> end - offset(admin, OffsetSpec.earliest())));
  }

  /** The offset after the newest task, which is far cheaper to ask for than the whole state. */
  public static long endOf(Admin admin) {
    return offset(admin, OffsetSpec.latest());
  }

  /** At least so many of the tasks that were queued after this one have finished. */
  public long finishedAfter(long offset) {
    return end - offset - unfinished;
  }

  private static Optional<Long> lag(Admin admin) {
    var wanted = new ListShareGroupOffsetsSpec().topicPartitions(List.of(TASKS));
    var offsets = admin.listShareGroupOffsets(Map.of(Topics.WORKER_GROUP, wanted));
    try {
      return Optional.ofNullable(
              Cluster.await(offsets.partitionsToOffsetInfo(Topics.WORKER_GROUP)).get(TASKS))
          .flatMap(SharePartitionOffsetInfo::lag);
    } catch (GroupIdNotFoundException noWorkerYet) {
      return Optional.empty();
    }
  }

  private static long offset(Admin admin, OffsetSpec which) {
    return Cluster.await(admin.listOffsets(Map.of(TASKS, which)).partitionResult(TASKS)).offset();
  }
}
