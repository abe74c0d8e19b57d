package dev.mtsp.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** solver-core as it was released, built from the git history because no repository holds it. */
record ReleasedCore(Path folder) {
  static final String COMMIT = "c3657e01f1a03dc78644b48e4fd8937b2cadb4a2";

  private static final String SOURCES = "solver-core/src/main/java";
  private static final String EXAMPLE = "examples/PlanRoutes.java";

  /** Builds the release. Without the history the test is skipped, or fails if CI is set. */
  static ReleasedCore buildIn(Path folder) throws IOException, InterruptedException {
    ReleasedCore release = new ReleasedCore(folder);
    Path archive = folder.resolve("sources.zip");
    archive(archive);
    List<String> arguments = new ArrayList<>(List.of("-d", release.classes().toString()));
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(file.toString().substring(1));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
        if (file.startsWith("/" + SOURCES)) {
          arguments.add(copy.toString());
        }
      }
    }
    arguments.addAll(List.of("--module-path", annotations().toString()));
    arguments.addAll(List.of("--release", "17", "-encoding", "UTF-8", "-proc:none"));
    tool("javac", arguments.toArray(String[]::new));
    pack(release.classes(), release.jar());
    return release;
  }

  Path classes() {
    return folder.resolve("classes");
  }

  Path jar() {
    return folder.resolve("released.jar");
  }

  /** Compiles the release's library example against its jar, and returns the classes' folder. */
  Path compileExample() {
    Path classes = folder.resolve("example");
    String source = folder.resolve(EXAMPLE).toString();
    tool("javac", "-proc:none", "-cp", jar().toString(), "-d", classes.toString(), source);
    return classes;
  }

  static Path pack(Path classes, Path jar) {
    tool("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), "dev");
    return jar;
  }

  private static void archive(Path zip) throws InterruptedException {
    String fault;
    try {
      Process git =
          new ProcessBuilder(
                  "git", "-C", "..", "archive", "-o", zip.toString(), COMMIT, SOURCES, EXAMPLE)
              .redirectErrorStream(true)
              .start();
      fault = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      if (git.waitFor() == 0) {
        return;
      }
    } catch (IOException noGit) {
      fault = noGit.getMessage();
    }
    String cause =
        "The API is not compared with the release's: that needs git and commit %s (%s)"
            .formatted(COMMIT, fault);
    if (System.getenv("CI") != null) {
      throw new AssertionError(cause);
    }
    // Maven counts skipped tests, but does not print why.
    System.err.println(cause);
    abort(cause);
  }

  private static Path annotations() throws IOException {
    try {
      return Path.of(Nullable.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException malformed) {
      throw new IOException(malformed);
    }
  }

  private static void tool(String name, String... arguments) {
    StringWriter printed = new StringWriter();
    PrintWriter writer = new PrintWriter(printed, true);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as(printed.toString()).isZero();
  }
}
