package dev.mtsp.benchmarks.load;

import dev.mtsp.benchmarks.Town;
import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Service;
import dev.mtsp.benchmarks.cluster.Waiting;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/run burst}. */
@Command(
    name = "burst",
    description = "Submits small jobs as fast as they are taken, and watches time and memory.")
public final class BurstCommand implements Callable<Integer> {
  private static final int STOPS = 30;
  private static final int JOBS_ONE_BY_ONE = 50;

  @Option(names = "--jobs", description = "How many jobs in a burst.")
  private int jobs = 2000;

  @Option(names = "--bursts", description = "How many bursts.")
  private int bursts = 2;

  @Option(names = "--iterations", description = "Of each job.")
  private long iterations = 10_000;

  private final Map<String, Double> secondsToFirstPlan = new ConcurrentHashMap<>();
  private final Map<String, JobState> ended = new ConcurrentHashMap<>();
  private int submitted;

  @Override
  public Integer call() throws IOException {
    AtomicBoolean over = new AtomicBoolean();
    try (Deployment deployment = new Deployment(1, 2)) {
      CompletableFuture<Void> watch =
          CompletableFuture.runAsync(
              () -> deployment.kafka().follow(Topics.STATUS, this::note, over::get),
              task -> new Thread(task).start());
      for (int burst = 0; burst < bursts; burst++) {
        burst(deployment);
      }
      printLatency(
          "one at a time",
          IntStream.range(0, JOBS_ONE_BY_ONE)
              .mapToObj(job -> solve(deployment, 1).get(0))
              .toList());
      over.set(true);
      watch.join();
    }
    long done = ended.values().stream().filter(JobState.DONE::equals).count();
    System.out.printf("%s of %s jobs are done%n", done, submitted);
    return done == submitted ? 0 : 1;
  }

  private void burst(Deployment deployment) {
    double cpu = cpuSeconds(deployment);
    double search = searchSeconds(deployment);
    long start = System.nanoTime();
    List<String> ids = solve(deployment, jobs);
    System.out.printf(
        "%s jobs at %.1f a second; %.0f%% of the processor time was search%n",
        jobs,
        jobs / Waiting.secondsSince(start),
        100 * (searchSeconds(deployment) - search) / (cpuSeconds(deployment) - cpu));
    printLatency("in the burst", ids);
    for (Service service : deployment.all().subList(1, deployment.all().size())) {
      System.out.printf("  %s holds %.0f MB%n", service, service.liveMegabytes());
    }
  }

  /** Submits so many new towns, and returns their jobs' ids once all have ended. */
  private List<String> solve(Deployment deployment, int count) {
    String query = "vehicles=3&iterations=" + iterations;
    List<String> ids =
        IntStream.range(submitted, submitted + count)
            .parallel()
            .mapToObj(seed -> deployment.writes().submit(query, new Town(seed, STOPS, 3).csv()))
            .toList();
    submitted += count;
    Waiting.until("every job to end", () -> ended.keySet().containsAll(ids));
    return ids;
  }

  private void note(JobStatus status) {
    String id = status.getJob().getId();
    if (status.getPlan() != null) {
      Duration waited = Duration.between(status.getJob().getSubmittedAt(), Instant.now());
      secondsToFirstPlan.putIfAbsent(id, waited.toMillis() / 1e3);
    }
    if (status.getEndedAt() != null) {
      ended.put(id, status.getState());
    }
  }

  private void printLatency(String when, List<String> ids) {
    double[] seconds =
        ids.stream()
            .mapToDouble(id -> secondsToFirstPlan.getOrDefault(id, Double.POSITIVE_INFINITY))
            .sorted()
            .toArray();
    System.out.printf(
        "first plan %s: median %.2f s, 99th percentile %.2f s%n",
        when, seconds[seconds.length / 2], seconds[seconds.length * 99 / 100]);
  }

  private static double cpuSeconds(Deployment deployment) {
    return deployment.all().stream().mapToDouble(Service::cpuSeconds).sum();
  }

  private static double searchSeconds(Deployment deployment) {
    return deployment.workers().stream()
        .mapToDouble(worker -> worker.metric("mtsp_search_cpu_seconds_total"))
        .sum();
  }
}
