package dev.mtsp.aggregator.http;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.schemas.Figures;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import io.smallrye.mutiny.subscription.MultiEmitter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Picks a job's events from its statuses, which may come twice or out of order. */
final class JobWatch implements Consumer<JobStatus> {
  private final MultiEmitter<? super Event> events;
  private @Nullable CheckedPlan shown;
  private boolean ended;

  /** An event by name. Without a status it is a comment, which keeps the connection open. */
  record Event(String name, @Nullable JobStatus status) {}

  JobWatch(MultiEmitter<? super Event> events) {
    this.events = events;
  }

  @Override
  public synchronized void accept(JobStatus status) {
    if (ended) {
      return;
    }
    if (improves(status)) {
      shown = status.getPlan();
      events.emit(new Event("improvement", stillRunning(status)));
    }
    if (Jobs.isFinal(status)) {
      ended = true;
      events.emit(new Event("state", status));
      events.complete();
    }
  }

  synchronized void keepAlive() {
    if (!ended) {
      events.emit(new Event("keep-alive", null));
    }
  }

  private boolean improves(JobStatus status) {
    CheckedPlan plan = status.getPlan();
    Objective objective = Jobs.objectiveOf(status.getJob());
    return plan != null
        && (shown == null || objective.improves(Figures.of(plan), Figures.of(shown)));
  }

  /** Only the last event has a final state, even where the last plan came with it. */
  private static JobStatus stillRunning(JobStatus status) {
    return Jobs.isFinal(status)
        ? JobStatus.newBuilder(status).setState(JobState.RUNNING).setEndedAt(null).build()
        : status;
  }
}
