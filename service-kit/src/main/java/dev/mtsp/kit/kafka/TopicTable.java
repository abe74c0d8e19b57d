package dev.mtsp.kit.kafka;

import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.Statuses;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.JobEvent;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The latest committed value for each id in a topic. Memory holds where each value lies, and the
 * recent values themselves; the rest are read from Kafka when asked for. Thread-safe.
 */
public final class TopicTable<T extends SpecificRecordBase> implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(TopicTable.class);
  private static final long RECENT_BYTES = 8 << 20;
  private static final long BYTES_PER_ENTRY = 200;

  private final Topic<T> topic;
  private final BiFunction<String, T, String> idOf;
  private final Predicate<T> removes;
  private final Listener<T> listener;
  private final Map<String, Address> addresses = new ConcurrentHashMap<>();
  private final RecentlyUsed<Address, byte[]> recent =
      new RecentlyUsed<>(RECENT_BYTES, bytes -> bytes.length + BYTES_PER_ENTRY);
  private final Cursors cursors;
  private final Follower follower;
  private volatile Instant completeUpTo = Instant.MIN;

  /** Hears of every change, old ones too, on the table's thread. */
  public interface Listener<T> {
    /** The id has a new value. */
    void changed(String id, T value);

    /** The id has expired. */
    default void removed(String id) {}
  }

  private record Address(int partition, long offset) {}

  private TopicTable(
      Cluster cluster,
      Topic<T> topic,
      BiFunction<String, T, String> idOf,
      Predicate<T> removes,
      Listener<T> listener) {
    this.cursors = new Cursors(cluster, topic);
    this.topic = topic;
    this.idOf = idOf;
    this.removes = removes;
    this.listener = listener;
    this.follower = new Follower(cluster, topic.name(), this::take);
    follower.start();
  }

  /** Follows a compacted topic whose keys are the ids. */
  public static <T extends SpecificRecordBase> TopicTable<T> of(
      Cluster cluster, Topic<T> topic, Listener<T> listener) {
    return new TopicTable<>(cluster, topic, (key, value) -> key, value -> false, listener);
  }

  /** Follows mtsp.jobs, by job id. */
  public static TopicTable<JobEvent> ofJobs(Cluster cluster, Listener<JobEvent> listener) {
    return new TopicTable<>(
        cluster,
        Topics.JOBS,
        (key, event) -> event.getJob().getId(),
        event -> event.getAction() == JobAction.EXPIRE,
        listener);
  }

  /** Waits until the table has everything that was committed before this call. */
  public void catchUp() {
    Instant called = Instant.now();
    follower.catchUp();
    completeUpTo = called;
  }

  /** Waits until the table has everything that was committed before this time. */
  public void catchUpTo(Instant time) {
    if (!completeUpTo.isAfter(time)) {
      catchUp();
    }
  }

  /** The value for an id, as far as the topic has been read. */
  public Optional<T> get(String id) {
    Address address = addresses.get(id);
    if (address == null) {
      return Optional.empty();
    }
    byte[] bytes = recent.get(address);
    return Optional.ofNullable(bytes != null ? bytes : fetch(id, address))
        .map(topic.codec()::decode);
  }

  /** The value for an id. It is absent only if none was committed before this call. */
  public Optional<T> find(String id) {
    if (!addresses.containsKey(id)) {
      catchUp();
    }
    return get(id);
  }

  @Override
  public void close() {
    follower.close();
    synchronized (cursors) {
      cursors.close();
    }
  }

  private void take(ConsumerRecord<String, byte[]> record) {
    if (record.key() != null && record.value() == null && !topic.equals(Topics.JOBS)) {
      remove(record.key());
      return;
    }
    try {
      byte[] bytes = bytesOf(record);
      T value = topic.codec().decode(bytes);
      String id = idOf.apply(record.key(), value);
      if (removes.test(value)) {
        remove(id);
        return;
      }
      Address address = new Address(record.partition(), record.offset());
      recent.put(address, bytes);
      addresses.put(id, address);
      listener.changed(id, value);
    } catch (RuntimeException fault) {
      LOG.warnf("skipped %s at offset %d: %s", topic.name(), record.offset(), fault.getMessage());
    }
  }

  private void remove(String id) {
    addresses.remove(id);
    listener.removed(id);
  }

  /** Reads on from the address: compaction may just have dropped that value for a later one. */
  private byte @Nullable [] fetch(String id, Address address) {
    synchronized (cursors) {
      ConsumerRecord<String, byte[]> found =
          cursors.at(address.partition(), address.offset()).next(record -> hasId(record, id));
      if (found == null) {
        return null;
      }
      byte[] bytes = bytesOf(found);
      recent.put(address, bytes);
      return bytes;
    }
  }

  private boolean hasId(ConsumerRecord<String, byte[]> record, String id) {
    try {
      T value = topic.codec().decode(bytesOf(record));
      return idOf.apply(record.key(), value).equals(id);
    } catch (UnreadableException | NewerRecordException skipped) {
      return false;
    }
  }

  private static byte[] bytesOf(ConsumerRecord<String, byte[]> record) {
    if (record.key() == null) {
      throw new UnreadableException("the record has no key");
    }
    return Statuses.wholeValueOf(record.value(), record.headers());
  }
}
