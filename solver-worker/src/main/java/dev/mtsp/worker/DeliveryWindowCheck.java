package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.queue.QueueState;
import dev.mtsp.schemas.TaskQueue;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;

/**
 * Kafka delivers no task that lies more than a window beyond the oldest unfinished one. So that a
 * long task does not stop the queue, it is handed back once half a window has overtaken it.
 */
record DeliveryWindowCheck(Cluster cluster, TaskQueue queue, List<Slot> slots, int window) {
  static final Duration CHECK_EVERY = Duration.ofSeconds(2);

  void check() {
    List<TaskRun> runs =
        slots.stream()
            .flatMap(slot -> slot.running().stream())
            .filter(run -> run.queue() == queue)
            .toList();
    OptionalLong oldest = runs.stream().mapToLong(TaskRun::offset).min();
    if (oldest.isPresent() && QueueState.endOf(cluster, queue) - oldest.getAsLong() >= window / 2) {
      QueueState state = QueueState.of(cluster, queue);
      runs.stream()
          .filter(run -> state.finishedAfter(run.offset()) >= window / 2)
          .forEach(TaskRun::handBack);
    }
  }
}
