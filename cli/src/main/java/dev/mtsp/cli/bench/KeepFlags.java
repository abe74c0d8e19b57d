package dev.mtsp.cli.bench;

import static dev.mtsp.formats.safety.UserText.asCell;

import dev.mtsp.cli.flags.UserFiles;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.formats.PlanFormat;
import dev.mtsp.ingest.replay.Contender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that keep more of each run than its figures: its plan, and its trace. */
final class KeepFlags {
  @Option(
      names = "--plans",
      paramLabel = "DIR",
      description = "Keeps each case's best plan in DIR/SET-CASE.json, unless a better is there.")
  private @Nullable Path plans;

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Writes each run's value against time to FILE, as CSV.")
  private @Nullable Path trace;

  /** Makes the folder and starts the trace, before any time is spent. */
  void prepare(Path table) throws IOException {
    if (plans != null) {
      Files.createDirectories(plans);
    }
    if (trace != null) {
      UserFiles.requireWritable(trace, table);
      Files.writeString(trace, "set,case,algorithm,seed,seconds,value\n");
    }
  }

  void keep(Case benchCase, Contender contender, TimedSolve run) throws IOException {
    if (plans != null) {
      String name =
          (benchCase.set() + "-" + benchCase.name()).replaceAll("[^\\p{L}\\p{N}._-]", "_");
      keepIfBetter(plans.resolve(name + ".json"), run.solution());
    }
    if (trace != null) {
      List<String> lines =
          run.improvements().stream()
              .map(
                  step ->
                      CSVFormat.DEFAULT.format(
                          asCell(benchCase.set()),
                          asCell(benchCase.name()),
                          asCell(contender.label()),
                          run.seed(),
                          String.format(Locale.ROOT, "%.4f", step.seconds()),
                          step.value()))
              .toList();
      Files.write(trace, lines, StandardOpenOption.APPEND);
    }
  }

  private static void keepIfBetter(Path file, Solution solution) throws IOException {
    Plan kept =
        Files.exists(file) ? UserFiles.readPlan(file).check(solution.plan().problem()) : null;
    if (solution.objective().improves(solution.plan(), kept)) {
      Files.writeString(file, PlanFormat.JSON.render(solution));
    }
  }
}
