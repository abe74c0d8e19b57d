package dev.mtsp.kit.kafka;

import dev.mtsp.kit.settings.Environment;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.FeatureMetadata;
import org.apache.kafka.clients.admin.FinalizedVersionRange;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.SupportedVersionRange;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The Kafka cluster, with the pipeline's topics in place. Every client's settings start here. */
@Singleton
public class Cluster {
  /** How long a call waits for Kafka before it fails. */
  static final Duration PATIENCE = Duration.ofSeconds(10);

  /** The level of Kafka's feature metadata.version that came with release 4.2. */
  private static final int KAFKA_4_2 = 28;

  private final String address;
  private final Map<String, Object> security = Security.settings();
  private final Admin admin;
  private final TopicSetup topics;

  /**
   * Connects, and creates the topics that are missing.
   *
   * @throws ConfigurationException which Quarkus shows in one line, if there is no fit cluster
   */
  Cluster(@ConfigProperty(name = "kafka.bootstrap.servers") String address) {
    this.address = address;
    try {
      this.admin = Admin.create(settings("admin"));
      requireShareGroups(await(admin.describeFeatures().featureMetadata()));
      int replicas =
          Environment.count("mtsp.replicas")
              .orElseGet(() -> TopicSetup.replicasFor(brokers(PATIENCE)));
      this.topics =
          new TopicSetup(Environment.count("mtsp.partitions").orElseThrow(), (short) replicas);
      topics.apply(admin);
    } catch (KafkaException fault) {
      throw new ConfigurationException(
          "cannot use Kafka at %s: %s".formatted(address, causeOf(fault)));
    }
  }

  /** The settings that every client shares, for the caller to add to. */
  public final Map<String, Object> settings(String client) {
    Map<String, Object> settings = new HashMap<>(security);
    settings.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, address);
    settings.put(CommonClientConfigs.CLIENT_ID_CONFIG, "mtsp-" + client);
    settings.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
    settings.put(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
    settings.put(CommonClientConfigs.RETRY_BACKOFF_MS_CONFIG, 20);
    settings.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
    settings.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
    return settings;
  }

  /** A new consumer of committed records, which commits no offsets by itself. */
  public Consumer<String, byte[]> consumer(String client, Map<String, Object> more) {
    Map<String, Object> settings = settings(client);
    settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    // A record ends the wait at once, so a long one only spares the broker empty fetches.
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) PATIENCE.toMillis() / 3);
    settings.putAll(more);
    return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
  }

  /** The shared admin client. */
  public Admin admin() {
    return admin;
  }

  /** The result of a call to Kafka, or its failure as a {@link KafkaException}. */
  public static <T> T await(Future<T> call) {
    try {
      return call.get();
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof KafkaException fault
          ? fault
          : new KafkaException(failed.getCause());
    } catch (InterruptedException interrupted) {
      throw new InterruptException(interrupted);
    }
  }

  /** What tells this cluster from any other. */
  public String id() {
    return await(admin.describeCluster().clusterId());
  }

  /** The number of copies that a new topic gets. */
  public int replicas() {
    return topics.replicas();
  }

  /** The number of those copies that must have a write before it counts. */
  public int inSyncReplicas() {
    return topics.inSync();
  }

  /** Sets one setting of a topic or a group. */
  public void configure(ConfigResource resource, String name, String value) {
    var change = new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET);
    await(admin.incrementalAlterConfigs(Map.of(resource, List.of(change))).all());
  }

  /** The number of brokers that are up. */
  final int brokers(Duration patience) {
    var options = new DescribeClusterOptions().timeoutMs((int) patience.toMillis());
    return await(admin.describeCluster(options).nodes()).size();
  }

  /** For each partition, the offset after its last committed record. */
  Map<TopicPartition, Long> ends(List<TopicPartition> partitions) {
    Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
    partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
    Map<TopicPartition, Long> ends = new HashMap<>();
    await(admin.listOffsets(latest, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED)).all())
        .forEach((partition, end) -> ends.put(partition, end.offset()));
    return ends;
  }

  @PreDestroy
  void close() {
    admin.close(Duration.ZERO);
  }

  private static void requireShareGroups(FeatureMetadata features) {
    SupportedVersionRange release = features.supportedFeatures().get("metadata.version");
    if (release == null || release.maxVersion() < KAFKA_4_2) {
      throw new KafkaException("it is older than 4.2");
    }
    FinalizedVersionRange shareGroups = features.finalizedFeatures().get("share.version");
    if (shareGroups == null || shareGroups.maxVersionLevel() < 1) {
      throw new KafkaException(
          "it has no share groups; run kafka-features.sh upgrade --feature share.version=1");
    }
  }

  private static String causeOf(KafkaException fault) {
    if (fault instanceof TimeoutException) {
      return "no answer in %d s; check the address and KAFKA_SECURITY_PROTOCOL"
          .formatted(PATIENCE.toSeconds());
    }
    Throwable cause = fault.getCause() == null ? fault : fault.getCause();
    return String.valueOf(cause.getMessage()).replaceAll("\\s+", " ");
  }
}
