package dev.mtsp.cli.bench;

import dev.mtsp.ingest.replay.Contender;
import java.util.List;

/**
 * How a contender did on a case, over its seeds. Without runs, the figures are NaN.
 *
 * @param note why there are no runs; otherwise empty
 */
record CaseResult(
    Case benchCase,
    Contender contender,
    int runs,
    double mean,
    double best,
    double seconds,
    String note) {

  static CaseResult of(Case benchCase, Contender contender, List<TimedSolve> runs, String note) {
    return new CaseResult(
        benchCase,
        contender,
        runs.size(),
        runs.stream().mapToDouble(run -> run.solution().value()).average().orElse(Double.NaN),
        runs.stream().mapToDouble(run -> run.solution().value()).min().orElse(Double.NaN),
        runs.stream().mapToDouble(TimedSolve::seconds).average().orElse(Double.NaN),
        note);
  }

  double meanGap() {
    return benchCase.gapOf(mean);
  }

  double bestGap() {
    return benchCase.gapOf(best);
  }
}
