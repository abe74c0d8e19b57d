package dev.mtsp.aggregator.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.aggregator.catalog.ReplayRun;
import dev.mtsp.schemas.RunSpec;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.CurvePoint;
import dev.mtsp.schemas.avro.Failure;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Omissions;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.Replay;
import dev.mtsp.schemas.avro.ReplayAlgorithm;
import dev.mtsp.schemas.avro.ReplayCase;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReplayReportTest {
  private static final Instant START = Instant.EPOCH;
  private static final String NAME = "=<script>x</script>";

  /** Six problems, each delivered at 110 with 100 known, three algorithms and two seeds. */
  private static final Replay REPLAY =
      Replay.newBuilder()
          .setId("r")
          .setSubmittedAt(START)
          .setRequest("")
          .setSeeds(2)
          .setTimeMillis(2000L)
          .setAlgorithms(
              Stream.of("poor", "good", "picky")
                  .map(name -> new ReplayAlgorithm(name, name, Map.of()))
                  .toList())
          .setCases(
              IntStream.range(0, 6)
                  .mapToObj(
                      id ->
                          new ReplayCase(
                              new ProblemRef("p" + id, 0, 0L, 9, 2, null, false),
                              "minmax",
                              "j" + id,
                              NAME,
                              110.0,
                              100.0,
                              null,
                              null,
                              null))
                  .toList())
          .build();

  private final Map<String, ReplayRun> runs = new HashMap<>();

  /**
   * good has 100 and 102. poor has 110 + the problem's number. picky takes one problem, with 100.
   */
  ReplayReportTest() {
    RunSpec.allOf(REPLAY).forEach(spec -> runs.put(spec.jobId(), new ReplayRun(statusOf(spec))));
  }

  @Test
  void theSummaryHasTheFiguresWorkedOutByHand() {
    List<Summary> summary = report(REPLAY).summary;

    assertThat(summary).extracting(Summary::algorithm).containsExactly("good", "poor", "picky");
    Summary good = summary.get(0);
    assertThat(good.leader()).isTrue();
    assertThat(good.meanGapPercent()).isCloseTo(1, within(1e-9));
    assertThat(good.worstGapPercent()).isCloseTo(2, within(1e-9));
    assertThat(good.gapToDeliveredPercent()).isCloseTo(100 * (101 - 110) / 110.0, within(1e-9));
    assertThat(good.runsWithinOnePercent()).isEqualTo(6);
    assertThat(good.secondsToOnePercent()).isEqualTo(0.5);
    Summary poor = summary.get(1);
    assertThat(poor.meanGapPercent()).isCloseTo(12.5, within(1e-9));
    assertThat(List.of(poor.wins(), poor.ties(), poor.losses())).containsExactly(0, 1, 5);
    assertThat(poor.secondsToOnePercent()).isNull();
  }

  @Test
  void sixLossesOfSixAreAsLikelyAsSixCoinsAlikeAndCountDoubleAmongTwoTests() {
    List<Summary> summary = report(REPLAY).summary;

    assertThat(summary.get(1).againstLeader()).isEqualTo(new Comparison(0, 0, 6, 2 * (2 / 64.0)));
    assertThat(summary.get(2).againstLeader()).isEqualTo(new Comparison(1, 0, 0, 1.0));
  }

  @Test
  void aSkippedProblemIsListedOnceWithItsReason() {
    ReplayReport report = report(REPLAY);

    assertThat(report.skipped)
        .extracting(MissingResult::problemId)
        .containsExactly("p1", "p2", "p3", "p4", "p5");
    assertThat(report.failed).isEmpty();
    assertThat(ReportFormat.TEXT.render(report))
        .contains("picky on " + NAME + " (minmax): too hard");
  }

  @Test
  void aRunThatLeavesOutMoreIsNoResultHoweverLowItsValue() {
    RunSpec first = new RunSpec(REPLAY, 0);
    Double best = report(REPLAY).baselines.get(0).best();
    var lazy = new CheckedPlan(List.of(), 1.0, 1.0, 0.0, new Omissions(0L, 1, 0.0));
    runs.put(
        first.jobId(), new ReplayRun(JobStatus.newBuilder(statusOf(first)).setPlan(lazy).build()));

    ReplayReport report = report(REPLAY);

    assertThat(report.baselines.get(0).best()).isEqualTo(best);
    assertThat(report.failed)
        .extracting(MissingResult::reason)
        .containsExactly("it leaves out more than the best plan");
  }

  @Test
  void usersTextStaysText() {
    ReplayReport report = report(REPLAY);

    assertThat(ReportFormat.HTML.render(report))
        .contains("=&lt;script&gt;")
        .doesNotContain("<script", "NaN");
    assertThat(ReportFormat.CSV_RUNS.render(report))
        .contains("\np0,'" + NAME + ",minmax,poor,1,110.0,");
  }

  @Test
  void everyFormatTakesAReplayThatHasNoResultYet() {
    runs.clear();

    for (ReportFormat format : ReportFormat.values()) {
      assertThat(format.render(report(REPLAY))).contains("algorithm").doesNotContain("NaN");
    }
    assertThat(report(REPLAY).progress.state()).isEqualTo("queued");
  }

  @Test
  void aCancellationCountsOnlyIfItCameBeforeTheEnd() {
    assertThat(stateIfCancelledAfter(1)).isEqualTo("cancelled");
    assertThat(stateIfCancelledAfter(3)).isEqualTo("done");
  }

  private String stateIfCancelledAfter(int seconds) {
    return report(Replay.newBuilder(REPLAY).setCancelledAt(START.plusSeconds(seconds)).build())
        .progress
        .state();
  }

  private ReplayReport report(Replay replay) {
    return ReplayReport.of(replay, id -> Optional.ofNullable(runs.get(id)));
  }

  private static JobStatus statusOf(RunSpec spec) {
    JobStatus.Builder status =
        JobStatus.newBuilder()
            .setJob(spec.job(spec.replayCase().getProblem(), START))
            .setEndedAt(START.plusSeconds(2));
    String algorithm = spec.algorithm().getName();
    if (algorithm.equals("picky") && spec.caseIndex() > 0) {
      return status
          .setState(JobState.FAILED)
          .setFailure(new Failure("too hard", false, true))
          .build();
    }
    double value =
        switch (algorithm) {
          case "good" -> 98 + 2 * spec.seed();
          case "poor" -> 110 + spec.caseIndex();
          default -> 100;
        };
    return status
        .setState(JobState.DONE)
        .setPlan(new CheckedPlan(List.of(), 2 * value, value, 0.0, null))
        .setCurve(List.of(new CurvePoint(0.01f, 200.0), new CurvePoint(0.5f, value)))
        .build();
  }
}
