package dev.mtsp.cli.host;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kafka.server.BrokerServer;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.errors.NotControllerException;
import org.apache.kafka.common.internals.Topic;
import org.apache.kafka.common.message.RequestHeaderData;
import org.apache.kafka.common.metrics.Metrics;
import org.apache.kafka.common.security.auth.KafkaPrincipal;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.controller.ControllerRequestContext;
import org.apache.kafka.image.MetadataImage;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.apache.kafka.server.quota.ControllerMutationQuota;
import org.slf4j.helpers.NOPLogger;

/**
 * Kafka's controller and broker, with a step between their starts that {@link KafkaRaftServer} has
 * no room for: the last run's broker is unregistered.
 *
 * <p>Otherwise the new broker leads its partitions, and then loses them for a moment as the old one
 * is fenced. Kafka 4.4.0 takes them for deleted (KAFKA-20734), and a transaction that was being
 * committed during a crash stays open for ever, which stops the aggregator.
 */
final class KafkaNode {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Duration PAUSE = Duration.ofMillis(10);

  private final int id;
  private final ControllerServer controller;
  private final BrokerServer broker;

  KafkaNode(KafkaConfig config) {
    var stored = KafkaRaftServer.initializeLogDirs(config, NOPLogger.NOP_LOGGER, "");
    var voters = QuorumConfig.parseVoterConnections(config.quorumConfig().voters());
    SharedServer shared =
        new SharedServer(
            config,
            stored._1(),
            Time.SYSTEM,
            new Metrics(),
            CompletableFuture.completedFuture(voters),
            List.of(),
            new StandardFaultHandlerFactory(),
            ServerSocketFactory.INSTANCE);
    this.id = config.nodeId();
    this.broker = new BrokerServer(shared);
    this.controller = new ControllerServer(shared, KafkaRaftServer.configSchema(), stored._2());
  }

  /** Returns once clients can connect. */
  void start() throws IOException {
    controller.startup();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!hasNoBroker(controller.metadataCache().currentImage())) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("Kafka's controller has not started");
      }
      unregisterBroker();
      LockSupport.parkNanos(PAUSE.toNanos());
    }
    broker.startup();
    createInternalTopics();
  }

  void stop() {
    broker.shutdown();
    controller.shutdown();
    broker.awaitShutdown();
    controller.awaitShutdown();
  }

  /**
   * Kafka creates these when they are first used. That use then fails, and a share group tries
   * again only after one or two seconds, during which no worker gets a task.
   */
  private void createInternalTopics() {
    Set<String> missing =
        Stream.of(
                Topic.GROUP_METADATA_TOPIC_NAME,
                Topic.SHARE_GROUP_STATE_TOPIC_NAME,
                Topic.TRANSACTION_STATE_TOPIC_NAME)
            .filter(topic -> !broker.metadataCache().contains(topic))
            .collect(Collectors.toSet());
    broker
        .autoTopicCreationManager()
        .createTopics(missing, ControllerMutationQuota.UNBOUNDED_CONTROLLER_MUTATION_QUOTA);
  }

  private boolean hasNoBroker(MetadataImage image) {
    return !image.isEmpty() && image.cluster().broker(id) == null;
  }

  private void unregisterBroker() {
    var request =
        new ControllerRequestContext(
            new RequestHeaderData(), KafkaPrincipal.ANONYMOUS, OptionalLong.empty());
    try {
      controller.controller().unregisterBroker(request, id).join();
    } catch (CompletionException refusal) {
      boolean isEarly = refusal.getCause() instanceof NotControllerException;
      boolean isDone = refusal.getCause() instanceof BrokerIdNotRegisteredException;
      if (!isEarly && !isDone) {
        throw refusal;
      }
    }
  }
}
