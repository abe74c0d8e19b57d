package dev.mtsp.benchmarks.faults;

import dev.mtsp.benchmarks.Town;
import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Service;
import dev.mtsp.benchmarks.cluster.Waiting;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.TaskReport;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code benchmarks/run takeover}. */
@Command(name = "takeover", description = "Kills a busy worker, and times another's taking over.")
public final class TakeoverCommand implements Callable<Integer> {
  private static final Town TOWN = new Town(1, 2000, 10);
  private static final Duration BEFORE_THE_KILL = Duration.ofSeconds(6);

  @Override
  public Integer call() throws IOException {
    try (Deployment deployment = new Deployment(1, 2)) {
      String job = deployment.writes().submit("time=15s&vehicles=" + TOWN.vehicles(), TOWN.csv());
      Service busy =
          Waiting.get(
              "a busy worker",
              () -> deployment.workers().stream().filter(TakeoverCommand::isBusy).findAny());
      Service spare = deployment.workers().get(1 - deployment.workers().indexOf(busy));
      Waiting.pause(BEFORE_THE_KILL);
      double before = deployment.reads().json("/v1/jobs/" + job).path("value").asDouble();
      long killed = System.nanoTime();
      busy.kill();
      Waiting.until("the takeover", () -> isBusy(spare));
      double seconds = Waiting.secondsSince(killed);
      String state = deployment.reads().awaitEnd(job).path("state").asText();
      double after = firstValueAfterwards(deployment.kafka().history(Topics.SOLUTIONS));
      System.out.printf(
          "taken over after %.1f s; best before %.2f, first report after %.2f; the job is %s%n",
          seconds, before, after, state);
      return after <= before && state.equals("done") ? 0 : 1;
    }
  }

  private static boolean isBusy(Service worker) {
    return worker.metric("mtsp_slots_busy") > 0;
  }

  private static double firstValueAfterwards(List<TaskReport> reports) {
    TaskReport first =
        reports.stream()
            .filter(report -> report.getDelivery() > 1 && report.getRoutes() != null)
            .findFirst()
            .orElseThrow();
    int[][] routes =
        first.getRoutes().stream()
            .map(route -> route.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    return PlanChecker.check(TOWN.problem(), routes).longest();
  }
}
