package dev.mtsp.cli.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mtsp.cli.Programs;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.utils.Utils;
import org.slf4j.LoggerFactory;

/** The release of format 1. No repository holds it, so it is built from the git history, once. */
final class Format1 {
  private static final String COMMIT = "c3657e01f1a03dc78644b48e4fd8937b2cadb4a2";
  private static final Path ROOT = Path.of("target", "released", COMMIT).toAbsolutePath();
  private static final Path BUILT = ROOT.resolve("built");

  private Format1() {}

  /** Without the history the test is skipped, or fails if CI is set. */
  static void build() throws IOException, InterruptedException {
    if (Files.exists(BUILT)) {
      return;
    }
    Utils.delete(ROOT.toFile());
    unpack(archive(Files.createDirectories(ROOT).resolve("sources.zip")));
    ProcessBuilder maven =
        new ProcessBuilder(
            "sh",
            "mvnw",
            "--quiet",
            "--batch-mode",
            "-Dmaven.repo.local=" + System.getProperty("localRepository"),
            "-Dquick",
            "-Dmaven.test.skip",
            "-DskipServicePackages",
            "-pl",
            "cli",
            "-am",
            "package");
    maven
        .environment()
        .keySet()
        .removeAll(
            Set.of("MAVEN_ARGS", "MAVEN_CMD_LINE_ARGS", "MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
    Programs.run(maven.directory(ROOT.toFile()), 0);
    Files.createFile(BUILT);
  }

  static Launched mtsp(Object... arguments) throws IOException {
    return new Launched(
        List.of("-jar", Launched.jarIn(ROOT.resolve("cli"))),
        Map.of("MTSP_TOKEN", Api.TOKEN),
        arguments);
  }

  static Launched dispatchConsumer(String kafka) throws IOException {
    String classes = ROOT.resolve("examples/dispatch-consumer/target/classes").toString();
    String path =
        Stream.of(
                KafkaConsumer.class,
                Schema.class,
                ObjectMapper.class,
                JsonFactory.class,
                JsonProperty.class,
                LoggerFactory.class)
            .map(Format1::jarOf)
            .collect(Collectors.joining(File.pathSeparator, classes + File.pathSeparator, ""));
    return new Launched(List.of("-cp", path, "dev.mtsp.example.DispatchConsumer"), Map.of(), kafka);
  }

  /** A reader that has only that release's schema of a record type. */
  static BinaryMessageDecoder<GenericRecord> reader(String type) throws IOException {
    File schema = ROOT.resolve("schemas/released/" + type + "-1.avsc").toFile();
    return new BinaryMessageDecoder<>(GenericData.get(), new Schema.Parser().parse(schema));
  }

  private static Path archive(Path zip) throws IOException, InterruptedException {
    Process git =
        new ProcessBuilder(
                Programs.find("git").toString(),
                "-C",
                "..",
                "archive",
                "-o",
                zip.toString(),
                COMMIT)
            .redirectErrorStream(true)
            .start();
    String printed = new String(git.getInputStream().readAllBytes(), UTF_8);
    if (git.waitFor() != 0) {
      String cause = "needs commit " + COMMIT + " of the git history: " + printed.strip();
      assertThat(System.getenv("CI")).as(cause).isNull();
      abort(cause);
    }
    return zip;
  }

  private static void unpack(Path archive) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = ROOT.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private static String jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }
}
