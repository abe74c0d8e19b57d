package dev.mtsp.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryExampleTest {
  private static final Path EXAMPLES = Path.of("../examples");

  /** One vehicle drives the triangle of 3, 4 and 5, and the other 5 out and back. */
  @Test
  void theExampleRunsWithNothingButTheCoreOnItsClassPath() throws Exception {
    assertThat(run("PlanRoutes.java"))
        .containsPattern("\\[(a, b|b, a)] 12.0")
        .contains("[c] 10.0", "van", "bike");
  }

  /** Stop a is 5 from the hub and is due at 10. Stop b is 7 from it, too far to come first. */
  @Test
  void theExampleWithRulesPrintsADayWithAReload() throws Exception {
    assertThat(run("PlanDeliveries.java").lines())
        .containsExactly(
            "start hub 5.0", "stop a 10.0", "reload hub 15.0", "stop b 22.0", "end hub 29.0");
  }

  @ParameterizedTest
  @CsvSource({"1, PlanRoutes.java", "2, PlanDeliveries.java"})
  void theManualShowsEachExampleAsItIs(int block, String example) throws IOException {
    String manual = Files.readString(Path.of("../docs/library.md"));
    String shown = manual.split("```java\n", -1)[block].split("```", -1)[0];

    assertThat(Files.readString(EXAMPLES.resolve(example))).contains(shown.indent(4));
  }

  private static String run(String name) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process example =
        new ProcessBuilder(java, "-cp", "target/classes", EXAMPLES.resolve(name).toString())
            .redirectErrorStream(true)
            .start();
    String printed = new String(example.getInputStream().readAllBytes(), UTF_8);
    assertThat(example.waitFor()).as(printed).isZero();
    return printed;
  }
}
