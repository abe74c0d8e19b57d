package dev.mtsp.benchmarks.cluster;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.ElectionType;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.tools.StreamsResetter;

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
    try (Admin admin = admin()) {
      return admin.listTopics().names().get().stream().sorted().toList();
    }
  }

  /** Waits until so many brokers are up, each with all its copies and leading its share. */
  public void awaitWhole(int brokers) {
    try (Admin admin = admin()) {
      Waiting.until("every copy to be in sync", () -> isWhole(admin, brokers));
    }
  }

  /** Deletes every record of a topic, as its retention does in the end. */
  public void expire(Topic<?> topic) {
    try (Admin admin = admin();
        KafkaConsumer<byte[], byte[]> consumer = fromBeginning(topic)) {
      Map<TopicPartition, RecordsToDelete> all = new HashMap<>();
      consumer
          .endOffsets(consumer.assignment())
          .forEach((partition, end) -> all.put(partition, RecordsToDelete.beforeOffset(end)));
      Cluster.await(admin.deleteRecords(all).all());
    }
  }

  /** Runs Kafka's own reset tool on the aggregators, which must have ended. */
  public void resetStreams() {
    String[] arguments = {
      "--bootstrap-server=" + address,
      "--application-id=" + Topics.AGGREGATOR_GROUP,
      "--input-topics=" + Topics.JOBS.name() + "," + Topics.SOLUTIONS.name(),
      "--force"
    };
    if (new StreamsResetter().execute(arguments) != 0) {
      throw new IllegalStateException("the Streams reset has failed");
    }
  }

  /** A writer of any bytes. */
  public KafkaProducer<byte[], byte[]> producer() {
    return new KafkaProducer<>(
        Map.of("bootstrap.servers", address), new ByteArraySerializer(), new ByteArraySerializer());
  }

  private Admin admin() {
    return Admin.create(
        Map.<String, Object>of("bootstrap.servers", address, "request.timeout.ms", 5000));
  }

  private static boolean isWhole(Admin admin, int brokers) {
    try {
      Set<String> names =
          Cluster.await(admin.listTopics(new ListTopicsOptions().listInternal(true)).names());
      List<TopicPartitionInfo> partitions =
          Cluster.await(admin.describeTopics(names).allTopicNames()).values().stream()
              .flatMap(topic -> topic.partitions().stream())
              .toList();
      if (Cluster.await(admin.describeCluster().nodes()).size() < brokers
          || partitions.stream().anyMatch(it -> it.isr().size() < it.replicas().size())) {
        return false;
      }
      // Kafka would hand them back only after minutes, and a broker that leads nothing is no loss.
      if (partitions.stream().anyMatch(it -> !it.replicas().get(0).equals(it.leader()))) {
        Cluster.await(admin.electLeaders(ElectionType.PREFERRED, null).partitions());
        return false;
      }
      return true;
    } catch (RetriableException changing) {
      return false;
    }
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
