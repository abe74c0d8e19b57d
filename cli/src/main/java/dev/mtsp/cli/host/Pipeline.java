package dev.mtsp.cli.host;

import dev.mtsp.cli.flags.RoadFlags;
import dev.mtsp.core.problem.InvalidInputException;
import io.quarkus.runtime.util.ExceptionUtil;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The services in this process, on an outside cluster or on a broker of their own. */
public final class Pipeline implements Closeable {
  /** The most members that Kafka allows a share group by default. */
  private static final int MOST_SLOTS = 200;

  private final Map<String, String> configuration = new HashMap<>();
  private final Deque<Closeable> parts = new ArrayDeque<>();
  private @Nullable String cluster;
  private int brokerPort;

  /** Begins the part of an embedded pipeline's start that leaves nothing to clean up. */
  public static void warmUp() {
    BrokerStart.loadClasses();
  }

  /** Serves HTTP at this address. Port 0 is any that is free. */
  URI listen(String host, int port) throws IOException {
    int free = Ports.free(host, port);
    set("quarkus.http.host", host);
    set("quarkus.http.port", free);
    return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + free);
  }

  /** Serves only this process, which knows the token, and logs only errors. */
  public URI listenPrivately(String token) throws IOException {
    set("mtsp.token", token);
    set("quarkus.log.category.\"dev.mtsp\".level", "ERROR");
    return listen(Ports.LOOPBACK, 0);
  }

  /** Lets it listen beyond loopback without a token. */
  void allowNoToken() {
    set("mtsp.allow-no-token", true);
  }

  /** Leaves out ingest, the aggregator and HTTP. */
  void workerOnly() {
    set("mtsp.ingest.enabled", false);
    set("mtsp.roads-used", false);
    set("mtsp.aggregator.enabled", false);
    set("quarkus.http.host-enabled", false);
  }

  /** Runs so many tasks at a time. */
  public void slots(int slots) {
    if (slots < 0 || slots > MOST_SLOTS) {
      throw new InvalidInputException("slots " + slots + " is not between 0 and " + MOST_SLOTS);
    }
    set("mtsp.worker.slots", slots);
  }

  /**
   * Takes travel from these roads, or from none. The command has imported what is needed at once.
   */
  public void roads(RoadFlags flags) {
    Path map = flags.map();
    set("mtsp.roads", map == null ? "" : map.toAbsolutePath());
    set("mtsp.roads-profiles", "none");
    set("mtsp.osrm", Objects.toString(flags.osrm(), ""));
  }

  /** Uses an outside cluster. */
  void cluster(String address) {
    cluster = address;
  }

  /** Has the embedded broker listen on this port, and not on any that is free. */
  void brokerPort(int port) {
    brokerPort = port;
  }

  /**
   * Starts everything, and returns Kafka's address. Whatever fails, {@link #close} cleans up.
   *
   * @param dataDir null for a temporary one
   * @param stopped is asked between the slow steps
   */
  public String start(@Nullable Path dataDir, BooleanSupplier stopped) throws IOException {
    boolean embedded = cluster == null;
    int port = embedded ? Ports.free(Ports.LOOPBACK, brokerPort) : 0;
    String kafka = Objects.requireNonNullElse(cluster, Ports.LOOPBACK + ":" + port);
    DataDirectory data = dataDir == null ? DataDirectory.temporary() : DataDirectory.open(dataDir);
    parts.push(data);
    configure(kafka, data, embedded);
    // Stores on a disk would spare only a next start, which a temporary directory never has.
    set("mtsp.aggregator.in-memory", embedded && dataDir == null);
    BrokerStart.quietenLogging();
    try {
      if (embedded) {
        parts.push(BrokerStart.begin(data.kafka(), port));
      }
      Services services = Services.load(configuration);
      if (!stopped.getAsBoolean()) {
        services.start();
        parts.push(services);
      }
    } catch (RuntimeException fault) {
      // Parts refuse to start once the JVM is shutting down, which is no news to the user.
      if (!stopped.getAsBoolean()) {
        throw oneLine(fault);
      }
    }
    return kafka;
  }

  /** Stops the services and the broker, and frees the data directory. */
  @Override
  public void close() throws IOException {
    if (!parts.isEmpty()) {
      try (Pipeline rest = this) {
        rest.parts.pop().close();
      }
    }
  }

  private void configure(String kafka, DataDirectory data, boolean embedded) {
    set("kafka.bootstrap.servers", kafka);
    set("mtsp.aggregator.state-dir", data.aggregator());
    set("quarkus.http.body.uploads-directory", data.scratch());
    System.setProperty("vertx.cacheDirBase", data.scratch().resolve("cache").toString());
    if (embedded) {
      set("kafka.security.protocol", "PLAINTEXT");
      set("mtsp.replicas", 1);
      set("mtsp.partitions", 1);
      set("mtsp.aggregator.instance", "embedded");
    }
  }

  private void set(String name, Object value) {
    // The configuration would take ${...} for an expression.
    configuration.put(name, value.toString().replace("${", "\\${"));
  }

  private static IOException oneLine(Exception fault) {
    Throwable cause = ExceptionUtil.getRootCause(fault);
    return new IOException(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), fault);
  }
}
