package dev.mtsp.kit.kafka;

import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that are missing. */
record TopicSetup(int partitions, short replicas) {
  /** From this many copies on, a write can need two and still outlast the loss of a broker. */
  private static final int SAFE_REPLICAS = 3;

  /** What a 202 stands for. */
  private static final List<Topic<?>> ACCEPTED =
      List.of(Topics.PROBLEMS, Topics.TASKS, Topics.RULE_TASKS, Topics.JOBS, Topics.REPLAYS);

  private static final List<Topic<?>> UNPARTITIONED =
      List.of(Topics.TASKS, Topics.RULE_TASKS, Topics.REPLAYS);

  /** The copies that a new topic gets unless the operator says otherwise. */
  static int replicasFor(int brokers) {
    return Math.min(SAFE_REPLICAS, brokers);
  }

  void apply(Admin admin) {
    Set<String> existing = Cluster.await(admin.listTopics().names());
    List<NewTopic> missing =
        Topics.all().stream()
            .filter(topic -> !existing.contains(topic.name()))
            .map(this::definitionOf)
            .toList();
    for (Future<Void> creation : admin.createTopics(missing).values().values()) {
      try {
        Cluster.await(creation);
      } catch (TopicExistsException expected) {
        // Another service has just created it.
      }
    }
  }

  /** The number of copies that must have a write before it counts. */
  int inSync() {
    return replicas >= SAFE_REPLICAS ? 2 : 1;
  }

  NewTopic definitionOf(Topic<?> topic) {
    Map<String, String> settings = new HashMap<>(topic.settings());
    settings.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, String.valueOf(inSync()));
    if (inSync() == 1 && ACCEPTED.contains(topic)) {
      // With no second copy, an accepted job is only safe once it is on the disk.
      settings.put(TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG, "1");
    }
    int count = UNPARTITIONED.contains(topic) ? 1 : partitions;
    return new NewTopic(topic.name(), count, replicas).configs(settings);
  }
}
