package dev.mtsp.cli.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.protocol.ApiKeys;
import org.apache.kafka.metadata.storage.Formatter;

/** A real Kafka broker and its controller in this process, on loopback. */
public final class Broker implements Closeable {
  private static final int NODE = 1;
  private static final String CONTROLLER = "CONTROLLER";

  private final KafkaNode node;

  private Broker(KafkaNode node) {
    this.node = node;
  }

  /** Starts on the topics in a directory, or on none, and returns once clients can connect. */
  public static Broker start(Path directory, int port) throws IOException {
    return start(directory, port, Map.of());
  }

  /** The same, with some settings changed. */
  static Broker start(Path directory, int port, Map<String, String> changes) throws IOException {
    if (directory.toString().contains(",")) {
      throw new IOException("Kafka cannot keep data under a path with a comma: " + directory);
    }
    if (!Files.exists(directory.resolve("meta.properties"))) {
      format(directory);
    }

    Properties settings = settings(directory, port);
    settings.putAll(changes);
    KafkaNode node = new KafkaNode(KafkaConfig.fromProps(settings, false));
    node.start();
    return new Broker(node);
  }

  /** Builds Kafka's tables of settings and of requests, and the JVM's registry of metrics. */
  static void loadClasses() {
    KafkaConfig.configNames();
    ApiKeys.values();
    ManagementFactory.getPlatformMBeanServer();
  }

  @Override
  public void close() {
    node.stop();
  }

  private static void format(Path directory) throws IOException {
    Formatter formatter =
        new Formatter()
            .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
            .setNodeId(NODE)
            .setClusterId(Uuid.randomUuid().toString())
            .setControllerListenerName(CONTROLLER)
            .addDirectory(directory.toString())
            .setMetadataLogDirectory(directory.toString());
    try {
      formatter.run();
    } catch (Exception fault) {
      throw new IOException("cannot set up " + directory + ": " + fault.getMessage(), fault);
    }
  }

  private static Properties settings(Path directory, int port) throws IOException {
    Properties settings = new Properties();
    try (InputStream tuned = Broker.class.getResourceAsStream("broker.properties")) {
      settings.load(tuned);
    }
    String controller = Ports.LOOPBACK + ":" + Ports.free(Ports.LOOPBACK, 0);
    String clients = "PLAINTEXT://" + Ports.LOOPBACK + ":" + port;
    settings.setProperty("node.id", String.valueOf(NODE));
    settings.setProperty("log.dirs", directory.toString());
    settings.setProperty("listeners", clients + "," + CONTROLLER + "://" + controller);
    settings.setProperty("advertised.listeners", clients);
    settings.setProperty("controller.listener.names", CONTROLLER);
    settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
    return settings;
  }
}
