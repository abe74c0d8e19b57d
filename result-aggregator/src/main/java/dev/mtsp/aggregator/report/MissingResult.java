package dev.mtsp.aggregator.report;

import static dev.mtsp.formats.safety.UserText.printable;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.mtsp.schemas.RunSpec;
import dev.mtsp.schemas.avro.Failure;
import org.jspecify.annotations.Nullable;

/** A problem that an algorithm cannot take, or with a seed a run that has failed. */
record MissingResult(
    String problemId,
    String objective,
    String algorithm,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer seed,
    String reason,
    @JsonIgnore Baseline baseline) {

  static MissingResult of(RunSpec spec, Failure failure, Baseline baseline) {
    return new MissingResult(
        baseline.problemId(),
        baseline.objective(),
        spec.algorithm().getLabel(),
        failure.getUnsupported() ? null : spec.seed(),
        failure.getReason(),
        baseline);
  }

  /** For people to read. */
  String line() {
    String run = seed == null ? "" : ", seed " + seed;
    return printable(algorithm + " on " + baseline.title() + run + ": " + reason);
  }
}
