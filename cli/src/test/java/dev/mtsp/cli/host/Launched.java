package dev.mtsp.cli.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.utils.Utils;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** A packaged application in a process of its own, with a 512 MB heap and its own folders. */
final class Launched implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Path folder;
  private final Process process;

  Launched(String module, Map<String, String> environment, Object... arguments) throws IOException {
    this(List.of("-jar", jarIn(Path.of("..", module))), environment, arguments);
  }

  /** {@code program} is what {@code java} is to run, such as -jar and a path. */
  Launched(List<String> program, Map<String, String> environment, Object... arguments)
      throws IOException {
    folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "launched-");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The second compiler would only slow these short runs.
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Djava.io.tmpdir=" + Files.createDirectory(temporary()));
    command.addAll(program);
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder.environment().keySet().removeIf(name -> name.matches("(MTSP|KAFKA|JAVA_TOOL)_.*"));
    builder.environment().putAll(environment);
    process = builder.start();
  }

  static Launched mtsp(Object... arguments) throws IOException {
    return mtspWith(Map.of(), arguments);
  }

  static Launched mtspWith(Map<String, String> settings, Object... arguments) throws IOException {
    Map<String, String> environment = new HashMap<>(Map.of("MTSP_TOKEN", Api.TOKEN));
    environment.putAll(settings);
    return new Launched("cli", environment, arguments);
  }

  static String jarIn(Path module) {
    return module.resolve("target/quarkus-app/quarkus-run.jar").toAbsolutePath().toString();
  }

  static ConditionFactory await() {
    return Awaitility.await().atMost(PATIENCE).pollInSameThread();
  }

  /** Waits for standard error to match, and returns the pattern's first group. */
  String awaitErr(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    await().until(() -> !process.isAlive() || pattern.matcher(err()).find());
    Matcher found = pattern.matcher(err());
    assertThat(found.find()).as("%s in:%n%s", regex, err()).isTrue();
    return found.group(1);
  }

  Api api() throws IOException {
    return new Api(awaitErr("serving on (\\S+) "));
  }

  String kafka() throws IOException {
    return awaitErr("Kafka at (\\S+)\\R");
  }

  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("it ends").isTrue();
    return process.exitValue();
  }

  /** Sends SIGTERM, which the JVM takes as it does Ctrl-C, and returns the exit status. */
  int interrupt() throws InterruptedException {
    process.destroy();
    return exitStatus();
  }

  /** Sends a signal by its name, such as STOP or CONT. */
  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  String out() throws IOException {
    return Files.readString(folder.resolve("out"));
  }

  String err() throws IOException {
    return Files.readString(folder.resolve("err"));
  }

  Path temporary() {
    return folder.resolve("tmp");
  }

  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() throws IOException {
    kill();
    Utils.delete(folder.toFile());
  }
}
