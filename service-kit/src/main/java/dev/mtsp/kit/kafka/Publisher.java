package dev.mtsp.kit.kafka;

import dev.mtsp.schemas.DeadLetters;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;

/** Writes records. A write is complete once every in-sync replica has it. */
@Singleton
public class Publisher {
  private static final Logger LOG = Logger.getLogger(Publisher.class);

  private final Producer<String, byte[]> producer;
  private final Counter deadLetters;

  Publisher(Cluster cluster, MeterRegistry meters) {
    this.deadLetters = meters.counter("mtsp.dead.letters");
    Map<String, Object> settings = cluster.settings("publisher");
    settings.put(ProducerConfig.ACKS_CONFIG, "all");
    settings.put(ProducerConfig.LINGER_MS_CONFIG, 0);
    settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, Cluster.PATIENCE.toMillis());
    settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 3 * (int) Cluster.PATIENCE.toMillis());
    this.producer =
        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
  }

  /** Starts a write. Writes to one partition keep their order. */
  public <T extends SpecificRecordBase> Future<RecordMetadata> send(
      Topic<T> topic, String key, T value) {
    return producer.send(new ProducerRecord<>(topic.name(), key, topic.codec().encode(value)));
  }

  /** Writes, and waits until the record is safe. */
  public <T extends SpecificRecordBase> void write(Topic<T> topic, String key, T value) {
    Cluster.await(send(topic, key, value));
  }

  /** Writes a record as it is, and waits until it is safe. */
  public void write(ProducerRecord<String, byte[]> record) {
    Cluster.await(producer.send(record));
  }

  /** Removes a key from a compacted topic, and waits until that is safe. */
  public void delete(Topic<?> topic, String key) {
    Cluster.await(producer.send(new ProducerRecord<>(topic.name(), key, null)));
  }

  /** Puts a record that cannot be used on mtsp.dead-letters. */
  public void reject(ConsumerRecord<String, byte[]> record, String reason) {
    LOG.warnf("dead letter from %s at offset %d: %s", record.topic(), record.offset(), reason);
    write(
        Topics.DEAD_LETTERS,
        record.topic(),
        DeadLetters.of(
            record.topic(), record.partition(), record.offset(), record.value(), reason));
    deadLetters.increment();
  }

  /** Starts a write to the partition that {@code group} picks, whatever the key. */
  <T extends SpecificRecordBase> Future<RecordMetadata> sendGrouped(
      Topic<T> topic, String group, String key, T value) {
    int partition = Math.floorMod(group.hashCode(), partitions(topic));
    return producer.send(
        new ProducerRecord<>(topic.name(), partition, key, topic.codec().encode(value)));
  }

  int partitions(Topic<?> topic) {
    return producer.partitionsFor(topic.name()).size();
  }

  @PreDestroy
  void close() {
    producer.close(Duration.ofSeconds(2));
  }
}
