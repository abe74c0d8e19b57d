package dev.mtsp.benchmarks.load;

import dev.mtsp.benchmarks.Town;
import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Waiting;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Topics;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/run scaling}. */
@Command(name = "scaling", description = "Times one backlog on two workers, and then on one.")
public final class ScalingCommand implements Callable<Integer> {
  @Option(names = "--jobs", description = "How many jobs.")
  private int jobs = 4;

  @Option(names = "--iterations", description = "Of each job.")
  private long iterations = 8_000_000;

  @Override
  public Integer call() throws IOException {
    try (Deployment deployment = new Deployment(1, 2)) {
      secondsFor(deployment, jobs); // warms both workers up
      double two = secondsFor(deployment, jobs);
      deployment.workers().get(1).stop();
      double one = secondsFor(deployment, jobs);
      System.out.printf(
          "%s jobs: %.1f s on one worker, %.1f s on two, %.2f times as fast%n",
          jobs, one, two, one / two);
    }
    return 0;
  }

  private double secondsFor(Deployment deployment, int count) {
    long start = System.nanoTime();
    String query = "vehicles=5&seed=1&iterations=" + iterations;
    List<String> ids =
        IntStream.range(0, count)
            .mapToObj(seed -> deployment.writes().submit(query, new Town(seed, 200, 5).csv()))
            .toList();
    // Asking for each job's state again and again would take processor time from the workers.
    Set<String> waiting = new HashSet<>(ids);
    deployment
        .kafka()
        .follow(
            Topics.STATUS,
            status ->
                waiting.removeIf(id -> Jobs.isFinal(status) && id.equals(status.getJob().getId())),
            waiting::isEmpty);
    return Waiting.secondsSince(start);
  }
}
