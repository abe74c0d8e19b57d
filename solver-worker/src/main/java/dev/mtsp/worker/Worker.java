package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.Loop;
import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.kit.kafka.Publisher;
import dev.mtsp.kit.process.MemoryBudget;
import dev.mtsp.schemas.TaskQueue;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs the slots: one for each processor, unless mtsp.worker.slots says otherwise. */
@Singleton
class Worker {
  private final List<Slot> slots = new CopyOnWriteArrayList<>();
  private final List<TaskConsumer> consumers = new CopyOnWriteArrayList<>();
  private final List<Loop> windowChecks = new CopyOnWriteArrayList<>();
  private @Nullable WorkerServices services;

  void start(
      @Observes StartupEvent event,
      @ConfigProperty(name = "mtsp.worker.slots") OptionalInt wanted,
      Cluster cluster,
      Publisher publisher,
      ProblemStore problems,
      MemoryBudget memory,
      MeterRegistry meters) {
    int count = wanted.orElse(Runtime.getRuntime().availableProcessors());
    if (count == 0) {
      return;
    }
    Stream.generate(Slot::new).limit(count).forEach(slots::add);
    for (TaskQueue queue : TaskQueue.values()) {
      var check =
          new DeliveryWindowCheck(cluster, queue, slots, WorkerGroup.prepare(cluster, queue));
      windowChecks.add(new Loop("overtaking", DeliveryWindowCheck.CHECK_EVERY, check::check));
    }
    Counter searchSeconds = meters.counter("mtsp.search.cpu.seconds");
    Queues queues = new Queues(cluster, publisher);
    services =
        new WorkerServices(
            publisher, problems, memory, new JobUpdates(cluster), queues, searchSeconds);
    CountDownLatch fetching = new CountDownLatch(count * TaskQueue.values().length);
    for (int slot = 0; slot < count; slot++) {
      for (TaskQueue queue : TaskQueue.values()) {
        String name = "slot-" + (slot + 1) + "-" + queue.name().toLowerCase(Locale.ROOT);
        consumers.add(new TaskConsumer(name, queue, slots.get(slot), cluster, services, fetching));
      }
    }
    consumers.forEach(TaskConsumer::start);
    windowChecks.forEach(Loop::start);
    meters.gauge("mtsp.slots", slots, List::size);
    meters.gauge(
        "mtsp.slots.busy",
        slots,
        all -> (double) all.stream().flatMap(slot -> slot.running().stream()).count());
  }

  void stop(@Observes ShutdownEvent event) {
    windowChecks.forEach(Loop::askToStop);
    // All at once, or a slot would take the task that another has just handed back.
    consumers.forEach(TaskConsumer::askToStop);
    consumers.forEach(TaskConsumer::stop);
    if (services != null) {
      services.updates().close();
      services.queues().close();
    }
  }
}
