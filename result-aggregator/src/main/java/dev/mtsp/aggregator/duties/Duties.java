package dev.mtsp.aggregator.duties;

import dev.mtsp.kit.kafka.Loop;
import dev.mtsp.kit.queue.Backlog;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Starts the duties, and with them the reading of the topics. */
@Singleton
class Duties {
  private static final Duration FEED_EVERY = Duration.ofMillis(50);

  private final List<Loop> loops;

  Duties(Retention retention, ReplayScheduler scheduler, LostReports lostReports) {
    this.loops =
        List.of(
            new Loop("retention", retention.period(), retention::sweep),
            new Loop("lost-reports", LostReports.PERIOD, lostReports::makeUp),
            new Loop("replays", FEED_EVERY, scheduler::feed));
  }

  static void start(
      @Observes StartupEvent event,
      @ConfigProperty(name = "mtsp.aggregator.enabled", defaultValue = "true") boolean enabled,
      Instance<Duties> duties,
      Instance<Backlog> backlog) {
    if (enabled) {
      duties.get().loops.forEach(Loop::start);
      // For its gauge.
      backlog.get();
    }
  }

  void stop(@Observes(notifyObserver = Reception.IF_EXISTS) @Priority(1) ShutdownEvent event) {
    loops.forEach(Loop::askToStop);
  }
}
