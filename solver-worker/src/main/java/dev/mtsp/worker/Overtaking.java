package dev.mtsp.worker;

import dev.mtsp.kit.queue.QueueState;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import org.apache.kafka.clients.admin.Admin;

/**
 * Kafka delivers no task that lies more than a window beyond the oldest unfinished one. So that a
 * long task does not stop the queue, it is handed back once half a window has overtaken it.
 */
record Overtaking(Admin admin, List<Slot> slots, int window) {
  static final Duration CHECK_EVERY = Duration.ofSeconds(2);

  void check() {
    List<TaskRun> runs = slots.stream().flatMap(slot -> slot.running().stream()).toList();
    OptionalLong oldest = runs.stream().mapToLong(TaskRun::offset).min();
    if (oldest.isPresent() && QueueState.endOf(admin) - oldest.getAsLong() >= window / 2) {
      QueueState queue = QueueState.of(admin);
      runs.stream()
          .filter(run -> queue.finishedAfter(run.offset()) >= window / 2)
          .forEach(TaskRun::handBack);
    }
  }
}
