package dev.mtsp.ingest;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * How far ingest has come in mtsp.requests. A request of a later schema holds up no other: the
 * committed offset moves on, and its metadata tells where the first such request lies and which
 * version the ingest knew. An ingest that knows a later one goes back there. It answers the
 * requests in between a second time, which makes no second job.
 */
final class RequestOffsets implements ConsumerRebalanceListener {
  private static final Pattern NOTE = Pattern.compile("left (\\d{1,18}) by version (\\d{1,9})");

  private final Consumer<String, byte[]> consumer;
  private final int version;
  private final Map<TopicPartition, String> notes = new HashMap<>();

  /** {@code version} is the latest JobRequest that this ingest reads. */
  RequestOffsets(Consumer<String, byte[]> consumer, int version) {
    this.consumer = consumer;
    this.version = version;
  }

  /** Notes that a request is left for a later release. */
  void leave(ConsumerRecord<String, byte[]> request) {
    notes.putIfAbsent(partitionOf(request), "left " + request.offset() + " by version " + version);
  }

  /** Moves past a request that has been answered or left. */
  void commit(ConsumerRecord<String, byte[]> request) {
    TopicPartition partition = partitionOf(request);
    consumer.commitSync(
        Map.of(
            partition,
            new OffsetAndMetadata(request.offset() + 1, notes.getOrDefault(partition, ""))));
  }

  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    consumer.committed(Set.copyOf(partitions)).forEach(this::resume);
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    partitions.forEach(notes::remove);
  }

  private void resume(TopicPartition partition, @Nullable OffsetAndMetadata committed) {
    Matcher note = NOTE.matcher(committed == null ? "" : committed.metadata());
    if (!note.matches()) {
      return;
    }
    if (Integer.parseInt(note.group(2)) < version) {
      consumer.seek(partition, Long.parseLong(note.group(1)));
    } else {
      notes.put(partition, note.group());
    }
  }

  private static TopicPartition partitionOf(ConsumerRecord<String, byte[]> request) {
    return new TopicPartition(request.topic(), request.partition());
  }
}
