package dev.mtsp.cli.bench;

import dev.mtsp.cli.flags.GivenOptions;
import dev.mtsp.core.Settings;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.InvalidInputException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how long each run is. By default it takes its case's seconds. */
final class BudgetFlags {
  @Option(
      names = "--time-factor",
      paramLabel = "F",
      description = "Gives each run F times its case's seconds. Default: 1.")
  private @Nullable Double factor;

  @Option(names = "--time", paramLabel = "TIME", description = "Gives each run this time instead.")
  private @Nullable String time;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Gives each run N iterations instead.")
  private @Nullable String iterations;

  @Option(names = "--own-stop", description = "Lets each algorithm stop by its own rule instead.")
  private boolean ownStop;

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "The number of cooperating searches in a run. Default: 1.")
  private int threads = 1;

  /** The limits and threads of a case's runs, under this objective. */
  Settings settingsFor(Case benchCase, Objective objective) {
    if (ownStop && (time != null || iterations != null || factor != null)) {
      throw new InvalidInputException("--own-stop goes with no other limit");
    }
    if (time != null && factor != null) {
      throw new InvalidInputException("give --time or --time-factor, not both");
    }
    Settings given =
        new GivenOptions()
            .with("objective", objective.label())
            .with("time", time)
            .with("iterations", iterations)
            .parse()
            .settings()
            .withThreads(threads);
    Duration seconds = benchCase.options().settings().time();
    boolean byCase = factor != null || (!ownStop && time == null && iterations == null);
    if (!byCase || seconds == null) {
      return given;
    }
    double nanos = (double) seconds.toNanos() * (factor == null ? 1 : factor);
    return given.withTime(Duration.ofNanos(Math.round(nanos)));
  }
}
