package dev.mtsp.benchmarks.faults;

import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Kafka;
import dev.mtsp.benchmarks.cluster.ReservedPorts;
import dev.mtsp.benchmarks.cluster.Service;
import dev.mtsp.benchmarks.cluster.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Utils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/run full-disk}. */
@Command(
    name = "full-disk",
    description =
        "Fills the disk under a busy mtsp serve, makes room, starts it again, and audits.")
public final class FullDiskCommand implements Callable<Integer> {
  private static final int JOBS_BEFORE = 10;

  @Option(names = "--times", description = "How often the disk fills.")
  private int times = 3;

  private final Audit audit = new Audit();
  private final Map<String, Order> accepted = new LinkedHashMap<>();
  private final Random random = new Random(1);

  @Override
  public Integer call() throws IOException {
    Path folder = Deployment.ROOT.normalize().resolve("benchmarks/target/full-disk");
    Utils.delete(folder.toFile());
    Path data = Files.createDirectories(folder.resolve("data"));
    int port = ReservedPorts.free();
    int kafkaPort = ReservedPorts.free();
    List<String> arguments = new ArrayList<>(Deployment.FRUGAL);
    arguments.addAll(
        List.of(
            "-jar",
            Deployment.ROOT + "/cli/target/quarkus-app/quarkus-run.jar",
            "serve",
            "--slots=1"));
    arguments.addAll(List.of("--port=" + port, "--kafka-port=" + kafkaPort, "--data-dir=" + data));
    try (SmallDisk disk = new SmallDisk(data)) {
      Service server = new Service("serve", port, folder, disk.entrance(), arguments, Map.of());
      try {
        for (int time = 1; time <= times; time++) {
          fillOnce(server, disk, folder.resolve("serve.log"));
        }
        server.awaitReady();
        accepted.forEach((id, order) -> audit.checkJob(order, server.http().awaitEnd(id)));
        audit.checkHistory(new Kafka("127.0.0.1:" + kafkaPort));
      } finally {
        server.kill();
      }
    }
    System.out.printf(
        "%s jobs, %s full disks, %s breaches%n", accepted.size(), times, audit.breaches().size());
    return audit.breaches().isEmpty() ? 0 : 1;
  }

  private void fillOnce(Service server, SmallDisk disk, Path log) throws IOException {
    server.awaitReady();
    IntStream.range(0, JOBS_BEFORE).forEach(job -> submit(server));
    long logged = Files.readAllLines(log).size();
    disk.fill();
    Waiting.until("the server's end", () -> !submit(server) && server.exitStatus().isPresent());
    audit.require(
        server.exitStatus().orElseThrow() == 1, "the exit status is " + server.exitStatus());
    audit.require(
        Files.readString(log)
            .lines()
            .skip(logged)
            .anyMatch(it -> it.matches("mtsp: .*No space left on device.*")),
        "the server has not said that its disk is full");
    disk.makeRoom();
    server.restart();
  }

  private boolean submit(Service server) {
    Order order = Order.draw(random, times * JOBS_BEFORE, true);
    Optional<String> id = server.http().submitOnce(order.query(), order.town().csv());
    id.ifPresent(taken -> accepted.put(taken, order));
    return id.isPresent();
  }
}
