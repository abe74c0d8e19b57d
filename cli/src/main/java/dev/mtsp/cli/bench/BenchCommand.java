package dev.mtsp.cli.bench;

import dev.mtsp.cli.flags.UserFiles;
import dev.mtsp.core.NoPlanException;
import dev.mtsp.core.Settings;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.ingest.replay.Contender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mtsp bench}. */
@Command(
    name = "bench",
    description = {
      "Runs a table of cases, and prints the gaps to their best-known values.",
      "Runs go one after another. The status is 1 if one finds no plan, or if none can start.",
      "A file that cannot be read is named, the others run, and the status is 2.%n"
    },
    footer = "%nExample:%n  mtsp bench examples/cases.csv --seeds 3 --time-factor 0.5")
public final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      paramLabel = "TABLE",
      description =
          "A CSV with the columns case and file, and any of set, quick, objective, vehicles, depot,"
              + " min_stops, max_stops, rounding, seconds and best_known. Files are beside it, or"
              + " in its folder instances/.")
  private Path table = Path.of("-");

  @Option(names = "--set", paramLabel = "SET", split = ",", description = "Only these sets.")
  private List<String> sets = new ArrayList<>();

  @Option(names = "--case", paramLabel = "CASE", split = ",", description = "Only these cases.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--quick", description = "Only the cases marked quick.")
  private boolean quick;

  @Option(
      names = {"--algorithms", "--algorithm"},
      paramLabel = "NAME",
      split = ",",
      description = "Each as NAME, or NAME:KEY=VALUE:KEY=VALUE. Default: auto.")
  private List<String> labels = List.of(Settings.AUTO);

  @Option(names = "--seeds", paramLabel = "N", description = "Runs N seeds of each. Default: 1.")
  private int seeds = 1;

  @Option(names = "--seed", paramLabel = "S", description = "The first seed. Default: 1.")
  private long firstSeed = 1;

  @Option(
      names = "--against",
      paramLabel = "COLUMN",
      description = "Measures the gaps from this column of the table. Default: best_known.")
  private String reference = Case.BEST_KNOWN;

  @Mixin private BudgetFlags budget = new BudgetFlags();

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or csv.")
  private GapTable.Format format = GapTable.Format.TEXT;

  @Mixin private KeepFlags keep = new KeepFlags();

  private final List<String> unread = new ArrayList<>();
  private boolean anySolved;
  private boolean anyFailed;

  @Override
  public Integer call() throws IOException {
    if (seeds < 1) {
      throw new InvalidInputException("seeds " + seeds + " is not 1 or more");
    }
    List<Contender> contenders = labels.stream().map(Contender::parse).toList();
    List<Case> cases = select(Case.readAll(table, reference));
    for (Case benchCase : cases) {
      // A missing file or a bad budget should not wait for hours of other cases.
      UserFiles.open(benchCase.file()).close();
      budget.settingsFor(benchCase, benchCase.options().settings().objective());
    }
    keep.prepare(table);
    GapTable report = new GapTable(spec.commandLine().getOut(), format, contenders, reference);
    for (Case benchCase : cases) {
      run(benchCase, contenders, report);
    }
    report.finish();
    if (!unread.isEmpty()) {
      throw new InvalidInputException("not every case could be read: " + String.join("; ", unread));
    }
    return anySolved && !anyFailed ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void run(Case benchCase, List<Contender> contenders, GapTable report) throws IOException {
    Problem problem;
    try {
      problem = benchCase.readProblem();
    } catch (InvalidInputException refusal) {
      unread.add(benchCase.name() + ": " + refusal.getMessage());
      String note = "not read: " + refusal.getMessage();
      contenders.forEach(it -> report.add(CaseResult.of(benchCase, it, List.of(), note)));
      return;
    }
    for (Contender contender : contenders) {
      report.add(runSeeds(benchCase, problem, contender));
    }
  }

  private CaseResult runSeeds(Case benchCase, Problem problem, Contender contender)
      throws IOException {
    Objective objective = benchCase.options().settingsFor(problem).objective();
    Settings settings =
        budget
            .settingsFor(benchCase, objective)
            .withAlgorithm(contender.algorithm(), contender.parameters());
    List<TimedSolve> runs = new ArrayList<>();
    while (runs.size() < seeds) {
      long seed = firstSeed + runs.size();
      try {
        runs.add(TimedSolve.of(problem, settings.withSeed(seed)));
      } catch (NoPlanException failure) {
        anyFailed = true;
        String note = "failed with seed " + seed + ": " + failure.getMessage();
        return CaseResult.of(benchCase, contender, List.of(), note);
      } catch (InvalidInputException refusal) {
        return CaseResult.of(benchCase, contender, List.of(), "skipped: " + refusal.getMessage());
      }
      keep.keep(benchCase, contender, runs.get(runs.size() - 1));
    }
    anySolved = true;
    return CaseResult.of(benchCase, contender, runs, "");
  }

  private List<Case> select(List<Case> all) {
    requireKnown("set", sets, all, Case::set);
    requireKnown("case", names, all, Case::name);
    List<Case> selected =
        all.stream()
            .filter(it -> sets.isEmpty() || sets.contains(it.set()))
            .filter(it -> names.isEmpty() || names.contains(it.name()))
            .filter(it -> !quick || it.quick())
            .toList();
    if (selected.isEmpty()) {
      throw new InvalidInputException(table + ": no case is selected");
    }
    return selected;
  }

  private void requireKnown(
      String column, List<String> wanted, List<Case> all, Function<Case, String> cell) {
    for (String name : wanted) {
      if (all.stream().map(cell).noneMatch(name::equals)) {
        throw new InvalidInputException("%s has no %s '%s'".formatted(table, column, name));
      }
    }
  }
}
