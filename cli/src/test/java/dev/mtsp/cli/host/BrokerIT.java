package dev.mtsp.cli.host;

import static dev.mtsp.cli.host.Launched.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.schemas.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.record.internal.FileRecords;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerIT {
  private static final String TOPIC = Topics.BEST.name();
  private static final int RECORD_AND_MARKER = 2;

  @TempDir private Path data;

  /** Repeated, as Kafka by itself loses only every other one. */
  @RepeatedTest(3)
  void aCommitThatACrashCutShortIsCompletedAfterTheRestart() throws Exception {
    Logger.getLogger("").setLevel(Level.SEVERE);
    withBroker(
        kafka -> {
          commitOneRecord(kafka.address());
          await().until(() -> kafka.end(Topics.BEST) == RECORD_AND_MARKER);
        });

    // Leave the logs as they are once a commit is decided, and before any partition is told.
    keepBatches(TOPIC, 1);
    keepBatches("__transaction_state", 3);
    Files.delete(data.resolve(".kafka_cleanshutdown"));
    Files.delete(data.resolve("recovery-point-offset-checkpoint"));

    withBroker(
        kafka ->
            await()
                .untilAsserted(
                    () -> assertThat(kafka.end(Topics.BEST)).isEqualTo(RECORD_AND_MARKER)));
  }

  @Test
  void kafkasOwnTopicsExistBeforeAnyClientUsesThem() throws IOException {
    Logger.getLogger("").setLevel(Level.SEVERE);
    List<String> topics =
        List.of("__consumer_offsets", "__share_group_state", "__transaction_state");
    withBroker(
        kafka ->
            await()
                .untilAsserted(
                    () ->
                        assertThat(topics)
                            .allMatch(it -> Files.isDirectory(data.resolve(it + "-0")))));
  }

  private void withBroker(Consumer<KafkaUser> use) throws IOException {
    int port = Ports.free(Ports.LOOPBACK, 0);
    Broker broker = Broker.start(data, port);
    try (broker) {
      use.accept(new KafkaUser(Ports.LOOPBACK + ":" + port));
    }
  }

  private static void commitOneRecord(String address) {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", address))) {
      Cluster.await(admin.createTopics(List.of(new NewTopic(TOPIC, 1, (short) 1))).all());
    }
    Map<String, Object> settings = Map.of("bootstrap.servers", address, "transactional.id", "one");
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      producer.initTransactions();
      producer.beginTransaction();
      Cluster.await(producer.send(new ProducerRecord<>(TOPIC, "plan")));
      producer.commitTransaction();
    }
  }

  /** Cuts a topic's log after so many batches, and deletes what was derived from it. */
  private void keepBatches(String topic, int count) throws IOException {
    try (Stream<Path> files = Files.list(data.resolve(topic + "-0"))) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(".log")) {
          try (FileRecords log = FileRecords.open(file.toFile())) {
            var batches = log.batches().iterator();
            log.truncateTo(
                Stream.generate(batches::next).limit(count).mapToInt(it -> it.sizeInBytes()).sum());
          }
        } else if (file.toString().endsWith(".snapshot")) {
          Files.delete(file);
        }
      }
    }
  }
}
