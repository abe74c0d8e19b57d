package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.schemas.TaskQueue;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaShareConsumer;
import org.apache.kafka.clients.consumer.ShareConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;

/** A share group through which any number of slots take tasks from a queue's one partition. */
final class WorkerGroup {
  /** This delivery fails the job. By default it is the last, after which Kafka drops a task. */
  static final int LAST_DELIVERY = 5;

  private static final Logger LOG = Logger.getLogger(WorkerGroup.class);
  private static final int DEFAULT_WINDOW = 2000;
  private static final String DELIVERY_LIMIT = "share.delivery.count.limit";

  private static final String RENEWAL = "share.renew.acknowledge.enable";

  private WorkerGroup() {}

  /**
   * Makes the group begin at the oldest task, and checks that locks on tasks can be renewed.
   *
   * @return how far beyond the oldest unfinished task Kafka delivers
   */
  static int prepare(Cluster cluster, TaskQueue queue) {
    var group = new ConfigResource(ConfigResource.Type.GROUP, queue.group());
    Config config;
    try {
      cluster.configure(group, "share.auto.offset.reset", "earliest");
      config = Cluster.await(cluster.admin().describeConfigs(List.of(group)).all()).get(group);
    } catch (KafkaException refused) {
      throw new ConfigurationException(
          "cannot set up share group %s: %s".formatted(group.name(), refused.getMessage()));
    }
    ConfigEntry renewal = config == null ? null : config.get(RENEWAL);
    if (renewal != null && "false".equals(renewal.value())) {
      throw new ConfigurationException(
          "workers must renew their locks; set %s=true for group %s"
              .formatted(RENEWAL, group.name()));
    }
    if (config != null && config.get(DELIVERY_LIMIT) != null) {
      allowSpareDeliveries(cluster, group);
    }
    ConfigEntry window = config == null ? null : config.get("share.partition.max.record.locks");
    return window == null ? DEFAULT_WINDOW : Integer.parseInt(window.value());
  }

  /** So that a job still fails if the worker that was to fail it is lost as well. */
  private static void allowSpareDeliveries(Cluster cluster, ConfigResource group) {
    try {
      cluster.configure(group, DELIVERY_LIMIT, String.valueOf(2 * LAST_DELIVERY));
    } catch (KafkaException refused) {
      LOG.warnf("cannot raise %s: %s", DELIVERY_LIMIT, refused.getMessage());
    }
  }

  /** A new member, which holds one task at a time and fetches none ahead. */
  static ShareConsumer<String, byte[]> join(Cluster cluster, TaskQueue queue, String name) {
    Map<String, Object> settings = cluster.settings(name);
    settings.put(ConsumerConfig.GROUP_ID_CONFIG, queue.group());
    settings.put(ConsumerConfig.SHARE_ACKNOWLEDGEMENT_MODE_CONFIG, "explicit");
    settings.put(ConsumerConfig.SHARE_ACQUIRE_MODE_CONFIG, "record_limit");
    settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 1);
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 250);
    // A member is not polled while its slot runs a task of the other queue.
    settings.put(ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG, Integer.MAX_VALUE);
    var member =
        new KafkaShareConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    member.subscribe(List.of(queue.topic().name()));
    return member;
  }
}
