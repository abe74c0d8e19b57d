package dev.mtsp.worker;

import dev.mtsp.kit.queue.QueueState;
import dev.mtsp.schemas.TaskQueue;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.apache.kafka.clients.admin.Admin;

/**
 * Kafka delivers no task that lies more than a window beyond the oldest unfinished one. So that a
 * long task does not stop the queue, it is handed back once half a window has overtaken it.
 */
record Overtaking(Admin admin, TaskQueue queue, List<Slot> slots, int window) {
  static final Duration CHECK_EVERY = Duration.ofSeconds(2);

  void check() {
    List<TaskRun> runs =
        slots.stream()
            .flatMap(slot -> slot.running().stream())
            .filter(run -> run.queue() == queue)
            .toList();
    OptionalLong oldest = runs.stream().mapToLong(TaskRun::offset).min();
    if (oldest.isPresent() && QueueState.endOf(admin, queue) - oldest.getAsLong() >= window / 2) {
      QueueState state = QueueState.of(admin, queue);
      runs.stream()
          .filter(run -> state.finishedAfter(run.offset()) >= window / 2)
          .forEach(TaskRun::handBack);
    }
  }
}
