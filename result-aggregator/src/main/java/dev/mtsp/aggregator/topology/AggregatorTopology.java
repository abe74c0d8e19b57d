package dev.mtsp.aggregator.topology;

import static org.apache.kafka.streams.state.Stores.inMemoryKeyValueStore;
import static org.apache.kafka.streams.state.Stores.keyValueStoreBuilder;
import static org.apache.kafka.streams.state.Stores.persistentKeyValueStore;

import dev.mtsp.schemas.Codec;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.BestFigures;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.state.StoreBuilder;

/**
 * Both inputs are keyed by problem id, so one processor sees all jobs and plans of a problem, and a
 * job's status and the best plan change in one transaction. The stores' names are released. A new
 * store would stop a rolling upgrade: only the group's leader creates changelog topics, and it may
 * be of the earlier release.
 */
final class AggregatorTopology {
  /** Each job's status, by job id. */
  static final String JOBS = "jobs";

  /** When each running job was last heard of, by job id. */
  static final String RUNNING = "running";

  /** Reports that came before their job, and records that wait for a later release. */
  static final String WAITING = "waiting";

  /** The figures of each best-known plan: see {@link BestKeeper}. */
  static final String BEST = "best";

  /** The number of each problem's jobs that have not expired, by problem id. */
  static final String JOB_COUNTS = "job-counts";

  private static final String SOURCE = "jobs-and-solutions";
  private static final String TRACKER = "track-jobs";

  private AggregatorTopology() {}

  static Topology build(Sources sources, Outputs outputs, MeterRegistry meters, boolean usesDisk) {
    BiFunction<String, Serde<?>, StoreBuilder<?>> large =
        usesDisk ? AggregatorTopology::onDisk : AggregatorTopology::inMemory;
    Serde<String> text = Serdes.String();
    Serde<byte[]> bytes = Serdes.ByteArray();
    TopologyMetrics metrics = new TopologyMetrics(meters);
    Topology topology =
        new Topology()
            .addSource(
                SOURCE,
                text.deserializer(),
                bytes.deserializer(),
                Topics.JOBS.name(),
                Topics.SOLUTIONS.name())
            .addProcessor(TRACKER, () -> new JobProcessor(sources, outputs, metrics), SOURCE)
            .addStateStore(large.apply(JOBS, Topics.STATUS.codec().serde()), TRACKER)
            .addStateStore(
                large.apply(WAITING, forgiving(Topics.DEAD_LETTERS.codec().serde())), TRACKER)
            .addStateStore(large.apply(BEST, new Codec<>(new BestFigures()).serde()), TRACKER)
            .addStateStore(inMemory(RUNNING, forgiving(Serdes.Long())), TRACKER)
            .addStateStore(inMemory(JOB_COUNTS, Serdes.Long()), TRACKER);
    List<String> sinks = new ArrayList<>();
    Stream.of(Topics.STATUS, Topics.BEST, Topics.PLANS, Topics.DEAD_LETTERS)
        .forEach(topic -> sinks.add(topic.name()));
    if (outputs.planEvents()) {
      sinks.add(Topics.PLAN_EVENTS);
    }
    sinks.forEach(
        sink -> topology.addSink(sink, sink, text.serializer(), bytes.serializer(), TRACKER));
    return topology;
  }

  private static StoreBuilder<?> inMemory(String name, Serde<?> values) {
    return keyValueStoreBuilder(inMemoryKeyValueStore(name), Serdes.String(), values);
  }

  private static StoreBuilder<?> onDisk(String name, Serde<?> values) {
    return keyValueStoreBuilder(persistentKeyValueStore(name), Serdes.String(), values);
  }

  /**
   * Reads garbage as null, for the stores that are scanned whole: anything in a changelog topic
   * comes back in its store. The others are only looked up, and must never take a value for absent.
   */
  private static <T> Serde<T> forgiving(Serde<T> strict) {
    return Serdes.serdeFrom(
        strict.serializer(),
        (topic, bytes) -> {
          try {
            return strict.deserializer().deserialize(topic, bytes);
          } catch (SerializationException | UnreadableException | NewerRecordException garbage) {
            return null;
          }
        });
  }
}
