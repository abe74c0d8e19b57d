package dev.mtsp.aggregator.catalog;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.Publisher;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.Replay;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The replays in mtsp.replays. */
@Singleton
public class Replays {
  private final Map<String, Instant> submitted = new ConcurrentHashMap<>();
  private final Listing order = new Listing();
  private final Publisher publisher;
  private final TopicTable<Replay> table;

  Replays(Cluster cluster, Publisher publisher) {
    this.publisher = publisher;
    this.table = TopicTable.of(cluster, Topics.REPLAYS, new Changes());
  }

  void close(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    table.close();
  }

  /** Every replay's id, as far as the topic has been read. */
  public Set<String> ids() {
    return Collections.unmodifiableSet(submitted.keySet());
  }

  /** A replay, as far as the topic has been read. */
  public Optional<Replay> get(String id) {
    return table.get(id);
  }

  /** A replay, with all that was committed before this call. */
  public Optional<Replay> latest(String id) {
    table.catchUp();
    return table.get(id);
  }

  /** Replays, the newest first, each as {@code view} has it. */
  public <T> Listing.Page<T> page(@Nullable String after, int limit, Function<Replay, T> view) {
    table.catchUp();
    return order.page(after, limit, id -> table.get(id).map(view));
  }

  /** Deletes the replays that were submitted before this time. */
  public void expireBefore(Instant limit) {
    table.catchUp();
    submitted.forEach(
        (id, time) -> {
          if (time.isBefore(limit)) {
            publisher.delete(Topics.REPLAYS, id);
          }
        });
  }

  private final class Changes implements TopicTable.Listener<Replay> {
    @Override
    public void changed(String id, Replay replay) {
      if (submitted.putIfAbsent(id, replay.getSubmittedAt()) == null) {
        order.add(replay.getSubmittedAt(), id);
      }
    }

    @Override
    public void removed(String id) {
      Instant time = submitted.remove(id);
      if (time != null) {
        order.remove(time, id);
      }
    }
  }
}
