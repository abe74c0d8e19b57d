package dev.mtsp.kit.kafka;

import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Reads a partition forward from any offset, in search of keys. For one thread at a time. */
public final class Cursor implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(100);

  private final Cluster cluster;
  private final TopicPartition partition;
  private final Consumer<String, byte[]> consumer;
  private Iterator<ConsumerRecord<String, byte[]>> fetched = Collections.emptyIterator();
  private long end;

  /** A cursor that has yet to {@link #seek}. */
  public Cursor(Cluster cluster, TopicPartition partition) {
    this.cluster = cluster;
    this.partition = partition;
    // A consumer fetches ahead, and a seek must wait for that fetch: keep it short and small.
    this.consumer =
        cluster.consumer(
            "cursor-" + partition,
            Map.of(
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                0,
                ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
                64 << 10));
    consumer.assign(List.of(partition));
  }

  /** Goes to an offset, or to the partition's beginning if there is no such offset. */
  public void seek(long offset) {
    end = cluster.ends(List.of(partition)).getOrDefault(partition, 0L);
    consumer.seek(partition, offset >= 0 && offset < end ? offset : 0);
    fetched = Collections.emptyIterator();
  }

  /** The next record that passes the test, or null at the partition's end. */
  public @Nullable ConsumerRecord<String, byte[]> next(
      Predicate<ConsumerRecord<String, byte[]>> wanted) {
    while (fetched.hasNext() || fetch()) {
      ConsumerRecord<String, byte[]> record = fetched.next();
      if (wanted.test(record)) {
        return record;
      }
    }
    return null;
  }

  private boolean fetch() {
    long deadline = System.nanoTime() + Cluster.PATIENCE.toNanos();
    while (!fetched.hasNext() && consumer.position(partition) < end) {
      if (System.nanoTime() - deadline > 0) {
        throw new TimeoutException("reading " + partition + " takes too long");
      }
      fetched = consumer.poll(POLL).iterator();
    }
    return fetched.hasNext();
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
