package dev.mtsp.kit.queue;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.schemas.TaskQueue;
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
 * How far a queue's share group has come.
 *
 * @param end the offset after the newest task
 * @param unfinished the number of tasks that wait or run
 */
public record QueueState(long end, long unfinished) {
  /** Asks Kafka. The end is read first, so that a new task is never taken for a finished one. */
  public static QueueState of(Admin admin, TaskQueue queue) {
    long end = endOf(admin, queue);
    if (end == 0) {
      return new QueueState(0, 0);
    }
    // Kafka knows no lag until a worker has finished the group's first task.
    return new QueueState(
        end, lag(admin, queue).orElseGet(() -> end - offset(admin, queue, OffsetSpec.earliest())));
  }

  /** The offset after the newest task, which is far cheaper to ask for than the whole state. */
  public static long endOf(Admin admin, TaskQueue queue) {
    return offset(admin, queue, OffsetSpec.latest());
  }

  /** At least so many of the tasks that were queued after this one have finished. */
  public long finishedAfter(long offset) {
    return end - offset - unfinished;
  }

  private static Optional<Long> lag(Admin admin, TaskQueue queue) {
    var wanted = new ListShareGroupOffsetsSpec().topicPartitions(List.of(queue.partition()));
    var offsets = admin.listShareGroupOffsets(Map.of(queue.group(), wanted));
    try {
      return Optional.ofNullable(
              Cluster.await(offsets.partitionsToOffsetInfo(queue.group())).get(queue.partition()))
          .flatMap(SharePartitionOffsetInfo::lag);
    } catch (GroupIdNotFoundException noWorkerYet) {
      return Optional.empty();
    }
  }

  private static long offset(Admin admin, TaskQueue queue, OffsetSpec which) {
    TopicPartition tasks = queue.partition();
    return Cluster.await(admin.listOffsets(Map.of(tasks, which)).partitionResult(tasks)).offset();
  }
}
