package dev.mtsp.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.output.OutputFilter;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that were written or compiled for the released library go on working. */
class ReleasedApiTest {
  private static final Path CLASSES = Path.of("target/classes");

  private static ReleasedCore release;

  @TempDir private Path folder;

  @BeforeAll
  static void buildTheRelease(@TempDir Path folder) throws Exception {
    release = ReleasedCore.buildIn(folder);
  }

  @Test
  void everyReleasedPackageIsStillExported() throws IOException {
    assertThat(exportsOf(CLASSES)).containsAll(exportsOf(release.classes()));
  }

  @Test
  void theExportedApiIsBinaryAndSourceCompatibleWithTheReleases() throws IOException {
    assertThat(breachesIn(ReleasedCore.pack(CLASSES, folder.resolve("new.jar")))).isEmpty();
  }

  @Test
  void theComparisonNoticesAClassThatIsGone() throws IOException {
    Path cut = Files.copy(release.jar(), folder.resolve("cut.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(cut)) {
      Files.delete(jar.getPath("dev/mtsp/core/Solver.class"));
    }

    assertThat(breachesIn(cut)).contains("REMOVED CLASS", "dev.mtsp.core.Solver");
  }

  /** One vehicle drives the triangle of 3, 4 and 5, and the other 5 out and back. */
  @Test
  void theExampleAsCompiledForTheReleaseRunsOnThisCore() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = release.compileExample() + File.pathSeparator + CLASSES;
    Process example =
        new ProcessBuilder(java, "-cp", classPath, "PlanRoutes").redirectErrorStream(true).start();

    String printed = new String(example.getInputStream().readAllBytes(), UTF_8);

    assertThat(example.waitFor()).as(printed).isZero();
    assertThat(printed).containsPattern("\\[(a, b|b, a)] 12.0").contains("[c] 10.0", "van", "bike");
  }

  /** japicmp's report on the released classes that the jar breaks; empty if there are none. */
  private static String breachesIn(Path jar) throws IOException {
    Options options = Options.newDefault();
    options.setOutputOnlyModifications(true);
    options.setOldArchives(List.of(new JApiCmpArchive(release.jar().toFile(), "released")));
    options.setNewArchives(List.of(new JApiCmpArchive(jar.toFile(), "new")));
    Set<String> exported = exportsOf(release.classes());
    List<JApiClass> broken =
        new ArrayList<>(
            new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(options.getOldArchives(), options.getNewArchives()));
    // The comparison also faults package-private members, which are no API, until this drops them.
    new OutputFilter(options).filter(broken);
    broken.removeIf(
        type ->
            !exported.contains(type.getFullyQualifiedName().replaceFirst("\\.[^.]*$", ""))
                || (type.isBinaryCompatible() && type.isSourceCompatible()));
    return broken.isEmpty() ? "" : new StdoutOutputGenerator(options, broken).generate();
  }

  private static Set<String> exportsOf(Path classes) throws IOException {
    try (InputStream descriptor = Files.newInputStream(classes.resolve("module-info.class"))) {
      return ModuleDescriptor.read(descriptor).exports().stream()
          .map(ModuleDescriptor.Exports::source)
          .collect(Collectors.toSet());
    }
  }
}
