package dev.mtsp.benchmarks.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A deployment's Kafka.
 *
 * @param nodes its processes
 * @param links the services' way to each; none for the embedded broker
 * @param address for clients
 */
public record Brokers(List<Service> nodes, List<Link> links, String address) {
  /** Every timeout is Kafka's default. Only what an idle cluster costs is cut down. */
  private static final String SETTINGS =
      """
      process.roles=broker,controller
      controller.listener.names=CONTROLLER
      inter.broker.listener.name=BROKERS
      listener.security.protocol.map=CLIENTS:PLAINTEXT,BROKERS:PLAINTEXT,CONTROLLER:PLAINTEXT
      auto.create.topics.enable=false
      offsets.topic.num.partitions=3
      transaction.state.log.num.partitions=3
      share.coordinator.state.topic.num.partitions=3
      log.cleaner.dedupe.buffer.size=8388608
      log.index.size.max.bytes=1048576
      num.network.threads=1
      num.io.threads=4
      """;

  /** Starts the embedded broker, alone in a process. */
  static Brokers embedded(Path folder, List<String> flags) {
    int port = ReservedPorts.free();
    List<String> arguments = main(flags, BrokerMain.class, folder + "/kafka", "" + port);
    Service broker = new Service(Deployment.BROKER, port, folder, arguments, Map.of());
    return new Brokers(List.of(broker), List.of(), "127.0.0.1:" + port);
  }

  /** Starts a cluster whose nodes are each a broker and a controller. */
  static Brokers cluster(Path folder, List<String> flags, int size) throws IOException {
    List<String> voters =
        IntStream.rangeClosed(1, size)
            .mapToObj(id -> id + "@127.0.0.1:" + ReservedPorts.free())
            .toList();
    List<Service> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int id = 1; id <= size; id++) {
      String name = Deployment.BROKER + "-" + id;
      int port = ReservedPorts.free();
      Link link = new Link(port);
      String inside = "BROKERS://127.0.0.1:" + ReservedPorts.free();
      String controller = voters.get(id - 1).replaceFirst(".*@", "CONTROLLER://");
      String own =
          String.join(
              "\n",
              "node.id=" + id,
              "log.dirs=" + name,
              "controller.quorum.voters=" + String.join(",", voters),
              "listeners=CLIENTS://127.0.0.1:" + port + "," + inside + "," + controller,
              "advertised.listeners=CLIENTS://" + link.address() + "," + inside);
      Path file = Files.writeString(folder.resolve(name + ".properties"), SETTINGS + own);
      nodes.add(
          new Service(name, port, folder, main(flags, NodeMain.class, file.toString()), Map.of()));
      links.add(link);
    }
    return new Brokers(
        nodes, links, links.stream().map(Link::address).collect(Collectors.joining(",")));
  }

  private static List<String> main(List<String> flags, Class<?> main, String... arguments) {
    List<String> all = new ArrayList<>(flags);
    all.add("-Djava.util.logging.manager=org.jboss.logmanager.LogManager");
    all.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    all.addAll(List.of(arguments));
    return all;
  }
}
