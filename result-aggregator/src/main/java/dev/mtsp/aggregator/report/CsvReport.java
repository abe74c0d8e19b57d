package dev.mtsp.aggregator.report;

import static dev.mtsp.formats.safety.UserText.asCell;

import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The report as plain tables, at full precision. */
final class CsvReport {
  private CsvReport() {}

  static String ofSummary(ReplayReport report) {
    StringBuilder csv =
        new StringBuilder("algorithm,leader,problems,runs,skipped,failed,mean_gap_percent,")
            .append("worst_gap_percent,gap_to_delivered_percent,wins,ties,losses,")
            .append("runs_within_one_percent,seconds_to_one_percent,")
            .append("wins_against_leader,ties_against_leader,losses_against_leader,p_value\n");
    for (Summary row : report.summary) {
      Comparison versus = row.againstLeader();
      csv.append(
          lineOf(
              asCell(row.algorithm()),
              row.leader(),
              row.problems(),
              row.runs(),
              row.skipped(),
              row.failed(),
              row.meanGapPercent(),
              row.worstGapPercent(),
              row.gapToDeliveredPercent(),
              row.wins(),
              row.ties(),
              row.losses(),
              row.runsWithinOnePercent(),
              row.secondsToOnePercent(),
              versus == null ? null : versus.wins(),
              versus == null ? null : versus.ties(),
              versus == null ? null : versus.losses(),
              versus == null ? null : versus.pValue()));
    }
    return csv.toString();
  }

  static String ofResults(ReplayReport report) {
    StringBuilder csv =
        new StringBuilder("problem_id,name,objective,algorithm,seed,value,delivered,best,")
            .append("gap_percent,seconds_to_one_percent,job_id\n");
    for (RunResult row : report.results) {
      Baseline baseline = row.baseline();
      csv.append(
          lineOf(
              row.problemId(),
              asCell(Objects.requireNonNullElse(baseline.name(), "")),
              row.objective(),
              asCell(row.algorithm()),
              row.seed(),
              row.value(),
              baseline.delivered(),
              baseline.best(),
              row.gapPercent(),
              row.secondsToOnePercent(),
              row.jobId()));
    }
    return csv.toString();
  }

  private static String lineOf(@Nullable Object... cells) {
    return CSVFormat.RFC4180.format(cells) + "\n";
  }
}
