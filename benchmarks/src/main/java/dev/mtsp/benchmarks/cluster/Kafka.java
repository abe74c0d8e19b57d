package dev.mtsp.benchmarks.cluster;

import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.UnreadableException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** The topics, as another system sees them: committed records only, and garbage left out. */
public record Kafka(String address) {
  private static final Duration POLL = Duration.ofMillis(200);

  /** A topic's records so far, in order within each partition. */
  public <T extends SpecificRecordBase> List<T> history(Topic<T> topic) {
    List<T> records = new ArrayList<>();
    try (KafkaConsumer<byte[], byte[]> consumer = fromBeginning(topic)) {
      Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
      while (ends.entrySet().stream()
          .anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
        poll(consumer, topic, records::add);
      }
    }
    return records;
  }

  /** Passes on a topic's records as they come, until a condition holds. */
  public <T extends SpecificRecordBase> void follow(
      Topic<T> topic, Consumer<T> listener, BooleanSupplier done) {
    try (KafkaConsumer<byte[], byte[]> consumer = fromBeginning(topic)) {
      while (!done.getAsBoolean()) {
        poll(consumer, topic, listener);
      }
    }
  }

  /** The names of all topics but Kafka's own, in order. */
  public List<String> topics() throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", address))) {
      return admin.listTopics().names().get().stream().sorted().toList();
    }
  }

  /** A writer of any bytes. */
  public KafkaProducer<byte[], byte[]> producer() {
    return new KafkaProducer<>(
        Map.of("bootstrap.servers", address), new ByteArraySerializer(), new ByteArraySerializer());
  }

  private KafkaConsumer<byte[], byte[]> fromBeginning(Topic<?> topic) {
    KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", address, "isolation.level", "read_committed"),
            new ByteArrayDeserializer(),
            new ByteArrayDeserializer());
    consumer.assign(
        consumer.partitionsFor(topic.name()).stream()
            .map(it -> new TopicPartition(it.topic(), it.partition()))
            .toList());
    consumer.seekToBeginning(consumer.assignment());
    return consumer;
  }

  private static <T extends SpecificRecordBase> void poll(
      KafkaConsumer<byte[], byte[]> consumer, Topic<T> topic, Consumer<T> listener) {
    consumer.poll(POLL).forEach(record -> decode(topic, record.value()).ifPresent(listener));
  }

  private static <T extends SpecificRecordBase> Optional<T> decode(Topic<T> topic, byte[] value) {
    try {
      return Optional.of(topic.codec().decode(value));
    } catch (UnreadableException | NewerRecordException garbage) {
      return Optional.empty();
    }
  }
}
