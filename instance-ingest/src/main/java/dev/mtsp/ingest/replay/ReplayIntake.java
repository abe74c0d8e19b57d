package dev.mtsp.ingest.replay;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.ingest.admission.Admission;
import dev.mtsp.ingest.admission.Ids;
import dev.mtsp.ingest.admission.KeyReusedException;
import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.Publisher;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.schemas.RunSpec;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.Replay;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Writes replays and their cancellations. The aggregator queues their runs. */
@Singleton
class ReplayIntake {
  private static final Logger LOG = Logger.getLogger(ReplayIntake.class);

  /** So many fit in one record, whatever their names. */
  private static final int MOST_CASES = 1000;

  private static final int MOST_RUNS = 20_000;

  private final Ids ids = new Ids();
  private final Publisher publisher;
  private final Admission admission;
  private final History history;
  private final TopicTable<Replay> replays;

  ReplayIntake(Cluster cluster, Publisher publisher, Admission admission) {
    this.publisher = publisher;
    this.admission = admission;
    this.history = new History(cluster);
    this.replays = TopicTable.of(cluster, Topics.REPLAYS, (id, replay) -> {});
  }

  void close(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    replays.close();
  }

  /** Checks and stores a replay. A repeat with the same id stores nothing. */
  Replay submit(String id, GivenValues given) {
    Replay replay = ids.alone(id, () -> replays.find(id).orElseGet(() -> store(id, given)));
    if (!replay.getRequest().equals(given.digest())) {
      throw new KeyReusedException("replay " + id);
    }
    return replay;
  }

  /** Asks for a replay to stop, if there is such a replay. */
  Optional<Replay> cancel(String id) {
    replays.catchUp();
    Optional<Replay> replay = replays.get(id);
    replay
        .filter(found -> found.getCancelledAt() == null)
        .map(found -> Replay.newBuilder(found).setCancelledAt(Instant.now()).build())
        .ifPresent(cancelled -> publisher.write(Topics.REPLAYS, id, cancelled));
    return replay;
  }

  private Replay store(String id, GivenValues given) {
    Instant now = Instant.now();
    ReplayOptions options = ReplayOptions.of(given, now);
    Duration time = options.time();
    Replay replay =
        Replay.newBuilder()
            .setId(id)
            .setSubmittedAt(now)
            .setRequest(given.digest())
            .setAlgorithms(options.algorithms())
            .setSeeds(options.seeds())
            .setTimeMillis(time == null ? null : Math.max(1, time.toMillis()))
            .setIterations(options.iterations())
            .setCapMillis(admission.capFor(time))
            .setPromote(options.promote())
            .setCases(history.casesOf(options.selection()))
            .build();
    if (replay.getCases().isEmpty()) {
      throw new InvalidInputException("no stored job matches; there is nothing to replay");
    }
    Limits.require(replay.getCases().size(), MOST_CASES, "problems, so take a sample");
    Limits.require(RunSpec.countOf(replay), MOST_RUNS, "runs, so take a sample or fewer seeds");
    publisher.write(Topics.REPLAYS, id, replay);
    LOG.infof("replay %s: queued, with %d runs", id, RunSpec.countOf(replay));
    return replay;
  }
}
