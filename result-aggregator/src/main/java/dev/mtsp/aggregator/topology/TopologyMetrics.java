package dev.mtsp.aggregator.topology;

import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The topology's metrics. What a rolled-back transaction has counted is counted again. */
final class TopologyMetrics {
  private static final Duration[] FIRST_PLAN_BUCKETS =
      IntStream.of(50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 60_000, 300_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  final Counter improvements;
  final Counter rejectedPlans;
  final Counter deadLetters;
  private final Timer firstPlan;
  private final MeterRegistry meters;

  TopologyMetrics(MeterRegistry meters) {
    this.meters = meters;
    this.improvements = meters.counter("mtsp.improvements");
    this.rejectedPlans = meters.counter("mtsp.plans.rejected");
    this.deadLetters = meters.counter("mtsp.dead.letters");
    this.firstPlan =
        Timer.builder("mtsp.first.plan")
            .serviceLevelObjectives(FIRST_PLAN_BUCKETS)
            .register(meters);
    // A rate needs the zero that comes before the first count.
    List.of(JobState.DONE, JobState.FAILED, JobState.CANCELLED).forEach(this::ended);
  }

  /** Counts a change in a live job's status. */
  void count(@Nullable JobStatus before, JobStatus after, Instant now) {
    if (!Jobs.isLive(after.getJob())) {
      return;
    }
    if (after.getPlan() != null && (before == null || before.getPlan() == null)) {
      firstPlan.record(Duration.between(after.getJob().getSubmittedAt(), now));
    }
    if (Jobs.isFinal(after)) {
      ended(after.getState()).increment();
    }
  }

  private Counter ended(JobState state) {
    return meters.counter("mtsp.jobs.ended", "state", Jobs.labelOf(state));
  }
}
