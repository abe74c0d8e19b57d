package dev.mtsp.aggregator.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mtsp.aggregator.catalog.ReplayRun;
import dev.mtsp.schemas.RunSpec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run that has ended with a checked plan. */
record RunResult(
    String problemId,
    String objective,
    String algorithm,
    int seed,
    double value,
    double gapPercent,
    @Nullable Double secondsToOnePercent,
    String jobId,
    @JsonIgnore Baseline baseline,
    @JsonIgnore ReplayRun run) {

  static RunResult of(RunSpec spec, ReplayRun run, Baseline baseline) {
    double seconds = run.secondsTo(1.01 * Objects.requireNonNull(baseline.best()));
    return new RunResult(
        baseline.problemId(),
        baseline.objective(),
        spec.algorithm().getLabel(),
        spec.seed(),
        run.value(),
        baseline.gapOf(run.value()),
        Double.isNaN(seconds) ? null : Math.round(seconds * 1e4) / 1e4,
        spec.jobId(),
        baseline,
        run);
  }
}
