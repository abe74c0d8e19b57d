package dev.mtsp.aggregator.report;

import static dev.mtsp.formats.safety.UserText.printable;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.mtsp.aggregator.catalog.ReplayRun;
import dev.mtsp.schemas.Figures;
import dev.mtsp.schemas.avro.Omissions;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.ReplayCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case, and what its results are measured against.
 *
 * @param jobId the job that it is taken from
 * @param delivered the value of that job's plan, unless that serves less than the best
 * @param best the least value known, the replay's own results included, among the plans that serve
 *     the most
 * @param fewestOmissions what those plans leave out
 */
record Baseline(
    String problemId,
    String objective,
    @Nullable String name,
    int stops,
    int vehicles,
    String jobId,
    @Nullable Double delivered,
    @Nullable Double best,
    @JsonIgnore @Nullable Omissions fewestOmissions) {
  private record Known(double value, @Nullable Omissions omissions) {}

  static Baseline of(ReplayCase replayCase, Stream<ReplayRun> results) {
    ProblemRef problem = replayCase.getProblem();
    List<Known> plans =
        new ArrayList<>(results.map(run -> new Known(run.value(), run.omissions())).toList());
    if (replayCase.getDelivered() != null) {
      plans.add(new Known(replayCase.getDelivered(), replayCase.getDeliveredOmissions()));
    }
    if (replayCase.getBestKnown() != null) {
      plans.add(new Known(replayCase.getBestKnown(), replayCase.getBestKnownOmissions()));
    }
    Optional<Known> best = plans.stream().reduce(Baseline::better);
    Omissions fewest = best.map(Known::omissions).orElse(null);
    return new Baseline(
        problem.getId(),
        replayCase.getObjective(),
        replayCase.getName(),
        problem.getStops(),
        problem.getVehicles(),
        replayCase.getJobId(),
        Figures.servesLess(replayCase.getDeliveredOmissions(), fewest)
            ? null
            : replayCase.getDelivered(),
        best.map(Known::value).orElse(null),
        fewest);
  }

  /** Whether a run's value can be set against the best one. */
  boolean isServedBy(ReplayRun run) {
    return !Figures.servesLess(run.omissions(), fewestOmissions);
  }

  /** How far a value lies above another, in percent. Anything above zero is 100% above it. */
  static double gapPercent(double value, double reference) {
    return reference > 0 ? 100 * (value / reference - 1) : 100 * Math.signum(value);
  }

  /** How far a value lies above the best, in percent. */
  double gapOf(double value) {
    return gapPercent(value, Objects.requireNonNullElse(best, value));
  }

  /** What people call it. */
  String title() {
    String called = name != null ? name : problemId.substring(0, Math.min(12, problemId.length()));
    return printable(called) + " (" + objective + ")";
  }

  private static Known better(Known one, Known other) {
    if (Figures.servesLess(one.omissions, other.omissions)) {
      return other;
    }
    return Figures.servesLess(other.omissions, one.omissions) || one.value <= other.value
        ? one
        : other;
  }
}
