package dev.mtsp.benchmarks.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.common.utils.Utils;

/** Brokers, ingest, aggregators and one-slot workers, each from its own package. */
public final class Deployment implements AutoCloseable {
  static final String BROKER = "broker";

  /** The checkout, whose services are packaged. */
  public static final Path ROOT = Path.of(System.getProperty("mtsp.root", "..")).toAbsolutePath();

  /** The second compiler would take more of the processors than it gives back in such a run. */
  public static final List<String> FRUGAL = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  private final Path folder = ROOT.resolve("benchmarks/target/deployment");
  private final List<Service> all = new CopyOnWriteArrayList<>();
  private final List<Service> aggregators = new ArrayList<>();
  private final List<Service> workers = new ArrayList<>();
  private final Thread cleanUp = new Thread(() -> all.forEach(Service::kill));
  private final Path checkout;
  private final Brokers brokers;
  private final Service ingest;

  /** Starts on no data, and returns once all are ready. Their logs are left in the folder. */
  public Deployment(int aggregatorCount, int workerCount) throws IOException {
    this(1, aggregatorCount, workerCount, ROOT);
  }

  /** The same with one broker or a cluster, and with the services of any built checkout. */
  public Deployment(int brokerCount, int aggregatorCount, int workerCount, Path checkout)
      throws IOException {
    this.checkout = checkout.toAbsolutePath();
    Utils.delete(folder.toFile());
    Files.createDirectories(folder);
    Runtime.getRuntime().addShutdownHook(cleanUp);
    brokers =
        brokerCount == 1
            ? Brokers.embedded(folder, FRUGAL)
            : Brokers.cluster(folder, FRUGAL, brokerCount);
    all.addAll(brokers.nodes());
    all.forEach(Service::awaitReady);
    new Kafka(brokers.address()).awaitWhole(brokerCount);
    ingest = start("instance-ingest", "ingest", FRUGAL, Map.of());
    while (aggregators.size() < aggregatorCount) {
      String name = "aggregator-" + (aggregators.size() + 1);
      Map<String, String> own =
          Map.of("MTSP_AGGREGATOR_INSTANCE", name, "MTSP_AGGREGATOR_STATE_DIR", name);
      aggregators.add(start("result-aggregator", name, FRUGAL, own));
    }
    while (workers.size() < workerCount) {
      addWorker();
    }
    all.forEach(Service::awaitReady);
  }

  /** Starts one more worker, and does not wait for it. */
  public Service addWorker() {
    String name = "worker-" + (workers.size() + 1);
    Service worker =
        start("solver-worker", name, List.of("-XX:+UseSerialGC"), Map.of("MTSP_WORKER_SLOTS", "1"));
    workers.add(worker);
    return worker;
  }

  /** Stops a service, and starts it from this checkout's package. */
  public void upgrade(Service service) {
    service.stop();
    service.replaceInCommand(checkout.toString(), ROOT.toString());
    service.restart();
  }

  /** The brokers. */
  public Brokers brokers() {
    return brokers;
  }

  /** Every process, the brokers first. */
  public List<Service> all() {
    return List.copyOf(all);
  }

  /** The one ingest. */
  public Service ingest() {
    return ingest;
  }

  /** The aggregators. */
  public List<Service> aggregators() {
    return List.copyOf(aggregators);
  }

  /** The workers. */
  public List<Service> workers() {
    return List.copyOf(workers);
  }

  /** The routes for writes. */
  public Http writes() {
    return ingest.http();
  }

  /** The first aggregator's routes. */
  public Http reads() {
    return aggregators.get(0).http();
  }

  /** The topics. */
  public Kafka kafka() {
    return new Kafka(brokers.address());
  }

  /** Deletes what an aggregator that has ended kept on its disk. */
  public void deleteStateOf(Service aggregator) throws IOException {
    Utils.delete(folder.resolve(aggregator.toString()).toFile());
  }

  @Override
  public void close() throws IOException {
    all.forEach(Service::kill);
    for (Link link : brokers.links()) {
      link.close();
    }
    Runtime.getRuntime().removeShutdownHook(cleanUp);
  }

  private Service start(String module, String name, List<String> flags, Map<String, String> own) {
    int port = ReservedPorts.free();
    List<String> arguments = new ArrayList<>(flags);
    arguments.add("-jar");
    arguments.add(
        checkout.resolve(module).resolve("target/quarkus-app/quarkus-run.jar").toString());
    Map<String, String> settings = new HashMap<>(own);
    settings.put("KAFKA_BOOTSTRAP_SERVERS", kafka().address());
    settings.put("QUARKUS_HTTP_PORT", String.valueOf(port));
    Service service = new Service(name, port, folder, arguments, settings);
    all.add(service);
    return service;
  }
}
