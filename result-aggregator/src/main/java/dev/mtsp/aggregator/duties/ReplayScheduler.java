package dev.mtsp.aggregator.duties;

import dev.mtsp.aggregator.catalog.Catalog;
import dev.mtsp.aggregator.catalog.ReplayRun;
import dev.mtsp.aggregator.catalog.Replays;
import dev.mtsp.aggregator.topology.StreamsRunner;
import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.kit.queue.JobQueue;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.RunSpec;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.Replay;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Queues a replay's runs a few at a time, as earlier ones start. So a replay fills every idle slot,
 * and a live job finds few runs ahead of it, which the workers then send to the back. All that it
 * goes by is in the topics, so any aggregator can take over.
 */
@Singleton
class ReplayScheduler {
  /** The runs of one replay that may wait in the queue. */
  private static final int WAITING = 4;

  private final Replays replays;
  private final Catalog catalog;
  private final ProblemStore problems;
  private final JobQueue queue;
  private final StreamsRunner streams;

  /** Replays that need nothing more. */
  private final Set<String> settled = new HashSet<>();

  ReplayScheduler(
      Replays replays,
      Catalog catalog,
      ProblemStore problems,
      JobQueue queue,
      StreamsRunner streams) {
    this.replays = replays;
    this.catalog = catalog;
    this.problems = problems;
    this.queue = queue;
    this.streams = streams;
  }

  void feed() {
    settled.retainAll(replays.ids());
    for (String id : replays.ids()) {
      // Memory may lag, which is good enough to tell whether Kafka is worth asking.
      if (!settled.contains(id)
          && streams.leads()
          && replays.get(id).filter(this::needsCare).isPresent()) {
        catalog.catchUp();
        replays.latest(id).ifPresent(this::advance);
      }
    }
  }

  private boolean needsCare(Replay replay) {
    return replay.getCancelledAt() != null || !due(replay).isEmpty() || hasEnded(replay);
  }

  private void advance(Replay replay) {
    if (replay.getCancelledAt() != null) {
      RunSpec.allOf(replay)
          .filter(spec -> !hasEnded(spec))
          .flatMap(spec -> catalog.statusOf(spec.jobId()).stream())
          .forEach(status -> queue.record(JobAction.CANCEL, status.getJob()));
      settled.add(replay.getId());
    } else if (hasEnded(replay)) {
      settled.add(replay.getId());
    } else {
      due(replay).forEach(spec -> queue.submit(spec.job(renewed(spec), Instant.now()), List.of()));
    }
  }

  /** Of the first few runs that have not started, those that are not yet queued. */
  private List<RunSpec> due(Replay replay) {
    return RunSpec.allOf(replay)
        .filter(
            spec ->
                catalog.run(spec.jobId()).map(run -> run.state() == JobState.QUEUED).orElse(true))
        .limit(WAITING)
        .filter(spec -> catalog.run(spec.jobId()).isEmpty())
        .toList();
  }

  private boolean hasEnded(Replay replay) {
    return RunSpec.allOf(replay).allMatch(this::hasEnded);
  }

  private boolean hasEnded(RunSpec spec) {
    return catalog.run(spec.jobId()).map(ReplayRun::endedAt).isPresent();
  }

  /** A copy of the problem that lasts as long as the run's job does. */
  private ProblemRef renewed(RunSpec spec) {
    ProblemRef stored = spec.replayCase().getProblem();
    try {
      return problems.put(problems.get(stored));
    } catch (UnreadableException | NewerRecordException unread) {
      // The run fails with this reason, or waits for a worker that can read the problem.
      return stored;
    }
  }
}
