package dev.mtsp.benchmarks.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** A JVM with a 512 MB heap, which can be killed, frozen, stopped and started again. */
public final class Service {
  private final String name;
  private final int port;
  private final ProcessBuilder launch;
  private volatile Process process;

  /** Starts it, with its log in the folder. */
  Service(
      String name, int port, Path folder, List<String> arguments, Map<String, String> settings) {
    this(name, port, folder, List.of(), arguments, settings);
  }

  /** The same through a command that becomes the JVM, such as nsenter. */
  public Service(
      String name,
      int port,
      Path folder,
      List<String> wrapper,
      List<String> arguments,
      Map<String, String> settings) {
    this.name = name;
    this.port = port;
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(List.of(jdkTool("java"), "-Xmx512m"));
    command.add("-Djava.io.tmpdir=" + folder);

    command.addAll(arguments);
    this.launch =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(folder.resolve(name + ".log").toFile()));
    launch.environment().keySet().removeIf(key -> key.matches("(MTSP|KAFKA|QUARKUS)_.*"));
    launch.environment().putAll(settings);
    this.process = start(launch);
  }

  /** Its routes. The broker has none. */
  public Http http() {
    return new Http(port);
  }

  /** Whether it is one of Kafka's processes. */
  public boolean isBroker() {
    return name.startsWith(Deployment.BROKER);
  }

  void replaceInCommand(String earlier, String later) {
    launch
        .command()
        .replaceAll(
            word -> word.startsWith(earlier) ? later + word.substring(earlier.length()) : word);
  }

  /** Returns once it takes work. */
  public void awaitReady() {
    Waiting.until(
        name + " to be ready",
        () -> {
          if (!process.isAlive()) {
            throw new IllegalStateException(name + " has ended; see " + launch.directory());
          }
          return isBroker() ? isListening() : http().tryGet("/q/health/ready").isPresent();
        });
  }

  /** Its exit status, if it has ended. */
  public OptionalInt exitStatus() {
    return process.isAlive() ? OptionalInt.empty() : OptionalInt.of(process.exitValue());
  }

  /** Ends it with SIGKILL. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  /** Ends it with SIGTERM. */
  public void stop() {
    process.destroy();
    Waiting.until(name + " to stop", () -> !process.isAlive());
  }

  /** Starts it again, after it has ended. */
  public void restart() {
    process = start(launch);
  }

  /** Holds it still for a time, with SIGSTOP. */
  public void freeze(Duration time) {
    run("sh", "-c", "kill -STOP " + process.pid());
    Waiting.pause(time);
    run("sh", "-c", "kill -CONT " + process.pid());
  }

  /** The processor time that it has used since it last started. */
  public double cpuSeconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  /** The sum of a metric's series, given by its name and perhaps its first label. */
  public double metric(String series) {
    return http()
        .get("/q/metrics")
        .lines()
        .filter(line -> line.matches(Pattern.quote(series) + "[ {,].*"))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
        .sum();
  }

  /** The heap that is in use after a full collection. */
  public double liveMegabytes() {
    run(jdkTool("jcmd"), String.valueOf(process.pid()), "GC.run");
    return metric("jvm_memory_used_bytes{area=\"heap\"") / 1e6;
  }

  @Override
  public String toString() {
    return name;
  }

  private boolean isListening() {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  private static void run(String... command) {
    Process tool = start(new ProcessBuilder(command).redirectOutput(Redirect.DISCARD));
    if (tool.onExit().join().exitValue() != 0) {
      throw new IllegalStateException(String.join(" ", command) + " has failed");
    }
  }

  private static Process start(ProcessBuilder launch) {
    try {
      return launch.start();
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
