package dev.mtsp.aggregator.report;

import dev.mtsp.aggregator.catalog.ReplayRun;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.RunSpec;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.Replay;
import dev.mtsp.schemas.avro.ReplayAlgorithm;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a replay is to do, and how far it has come. */
public record Progress(
    String replayId,
    String state,
    Instant submittedAt,
    @Nullable Instant endedAt,
    List<String> algorithms,
    int seeds,
    @Nullable Double timeSeconds,
    @Nullable Long iterations,
    boolean promote,
    int problems,
    int runs,
    int finishedRuns) {

  /** {@code runs} looks up a run by its job's id. */
  public static Progress of(Replay replay, Function<String, Optional<ReplayRun>> runs) {
    List<ReplayRun> queued =
        RunSpec.allOf(replay).flatMap(spec -> runs.apply(spec.jobId()).stream()).toList();
    List<Instant> ends =
        queued.stream()
            .filter(run -> run.state() != JobState.CANCELLED || replay.getCancelledAt() == null)
            .flatMap(run -> Stream.ofNullable(run.endedAt()))
            .toList();
    Instant doneAt = ends.size() < RunSpec.countOf(replay) ? null : Collections.max(ends);
    Instant cancelledAt = replay.getCancelledAt();
    JobState state;
    if (cancelledAt != null && (doneAt == null || doneAt.isAfter(cancelledAt))) {
      state = JobState.CANCELLED;
    } else if (doneAt != null) {
      state = JobState.DONE;
    } else {
      boolean started = queued.stream().anyMatch(run -> run.state() != JobState.QUEUED);
      state = started ? JobState.RUNNING : JobState.QUEUED;
    }
    return new Progress(
        replay.getId(),
        Jobs.labelOf(state),
        replay.getSubmittedAt(),
        state == JobState.CANCELLED ? cancelledAt : doneAt,
        replay.getAlgorithms().stream().map(ReplayAlgorithm::getLabel).toList(),
        replay.getSeeds(),
        replay.getTimeMillis() == null ? null : replay.getTimeMillis() / 1e3,
        replay.getIterations(),
        replay.getPromote(),
        replay.getCases().size(),
        RunSpec.countOf(replay),
        ends.size());
  }
}
