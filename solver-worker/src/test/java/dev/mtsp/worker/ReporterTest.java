package dev.mtsp.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.schemas.avro.CurvePoint;
import dev.mtsp.schemas.avro.Task;
import dev.mtsp.schemas.avro.TaskReport;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReporterTest {
  /** A depot at 0 and stops at 1, 2 and 3 on a line. */
  private static final Problem LINE =
      new Problem(
          IntStream.range(0, 4)
              .mapToObj(x -> new Location("" + x, new Position.Point(x, 0)))
              .toList(),
          List.of(Vehicle.at("van", "0")),
          Metric.EUCLIDEAN);

  private final List<TaskReport> reports = new CopyOnWriteArrayList<>();
  private final Reporter reporter =
      new Reporter(new Task(Tasks.JOB, 0, List.of()), 1, reports::add);

  @Test
  void plansThatComeBetweenTwoReportsAreSentAsTheBestOfThem() {
    reporter.offer(solution(0, 2, 1, 3));
    reporter.offer(solution(0, 1, 2, 3));
    reporter.offer(solution(0, 2, 1, 3));
    reporter.start();
    await().until(() -> !reports.isEmpty());
    reporter.leave(true);

    assertThat(reports.get(0).getRoutes()).containsExactly(List.of(1, 2, 3));
    assertThat(reports).noneMatch(TaskReport::getFinished);
  }

  @Test
  void theLastReportHasTheBestPlanAndTheHighestBound() {
    reporter.offer(solution(5, 2, 1, 3));
    reporter.offer(solution(4, 1, 2, 3));
    reporter.finish(null);

    assertThat(reports).hasSize(1);
    assertThat(reports.get(0).getFinished()).isTrue();
    assertThat(reports.get(0).getRoutes()).containsExactly(List.of(1, 2, 3));
    assertThat(reports.get(0).getLowerBound()).isEqualTo(5);
  }

  @Test
  void aReplaysRunReportsNoPlanUntilItHasFinished() {
    Reporter run = new Reporter(new Task(Tasks.RUN, 0, List.of()), 1, reports::add);
    run.offer(solution(0, 2, 1, 3));
    run.start();
    await().until(() -> !reports.isEmpty());
    run.offer(solution(0, 1, 2, 3));
    run.leave(true);
    assertThat(reports).extracting(TaskReport::getRoutes).containsOnlyNulls();

    run.finish(null);
    assertThat(reports.get(reports.size() - 1).getCurve())
        .extracting(CurvePoint::getValue)
        .containsExactly(8.0, 6.0);
  }

  @Test
  void aCurveBeginsAgainWithAPlanThatServesMore() {
    Problem optional =
        Problem.builder(LINE.locations(), Metric.EUCLIDEAN)
            .vehicles(LINE.vehicles())
            .allowUnassigned()
            .build();
    Reporter run = new Reporter(new Task(Tasks.RUN, 0, List.of()), 1, reports::add);
    for (int[] route : new int[][] {{1}, {2, 1, 3}, {1, 2}, {1, 2, 3}}) {
      run.offer(
          new Solution(
              PlanChecker.check(optional, new int[][] {route}), Objective.MINSUM, "auto", 0));
    }
    run.finish(null);

    assertThat(reports.get(0).getCurve())
        .extracting(CurvePoint::getValue)
        .containsExactly(8.0, 6.0);
  }

  private static Solution solution(double bound, int... route) {
    return new Solution(
        PlanChecker.check(LINE, new int[][] {route}), Objective.MINSUM, "auto", bound);
  }
}
