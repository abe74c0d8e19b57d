package dev.mtsp.benchmarks.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mtsp.benchmarks.Town;
import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Http;
import dev.mtsp.benchmarks.cluster.Service;
import dev.mtsp.benchmarks.cluster.Waiting;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmarks/run faults}. */
@Command(
    name = "faults",
    description =
        "Submits jobs while it kills, freezes, cuts off and upgrades processes, then audits.")
public final class FaultsCommand implements Callable<Integer> {
  private static final Duration BETWEEN_JOBS = Duration.ofMillis(400);
  private static final int FAULTS_PER_GARBAGE = 5;

  @Option(names = "--jobs", description = "How many jobs.")
  private int jobs = 300;

  @Option(names = "--faults", description = "How many faults.")
  private int faults = 30;

  @Option(names = "--brokers", description = "How many brokers. One is the embedded broker.")
  private int brokers = 3;

  @Option(
      names = "--first",
      split = ",",
      paramLabel = "HARM:PROCESS",
      description = "The faults to begin with, as in kill:broker-1,freeze:worker-2.")
  private List<String> first = List.of();

  @Option(
      names = "--upgrade-from",
      paramLabel = "DIR",
      description = "A built checkout of an earlier release, to start on and upgrade from.")
  private @Nullable Path release;

  @Option(names = "--aggregators", description = "How many aggregators.")
  private int aggregators = 2;

  @Option(names = "--workers", description = "How many workers.")
  private int workers = 2;

  @Option(names = "--seed", description = "Of the jobs and the faults.")
  private long seed = 1;

  private final Audit audit = new Audit();

  @Override
  public Integer call() throws IOException, ExecutionException, InterruptedException {
    Path checkout = Objects.requireNonNullElse(release, Deployment.ROOT);
    try (Deployment deployment = new Deployment(brokers, aggregators, workers, checkout);
        Users users = new Users(deployment, audit)) {
      submitUnderFaults(deployment, users);
      System.out.println(users.summary());
      auditJobs(deployment, users.accepted());
      List<Town> towns = users.accepted().values().stream().map(Order::town).distinct().toList();
      new Rebuild(deployment, towns, audit).check();
      audit.checkHistory(deployment.kafka());
    }

    System.out.printf("%s jobs, %s faults, %s breaches%n", jobs, faults, audit.breaches().size());
    return audit.breaches().isEmpty() ? 0 : 1;
  }

  /** Each fault strikes early in its share of the jobs, while the others are being submitted. */
  private void submitUnderFaults(Deployment deployment, Users users)
      throws IOException, ExecutionException, InterruptedException {
    Random random = new Random(seed);
    FaultInjector injector = new FaultInjector(deployment, new Random(random.nextLong()));
    List<Fault> upgrade = release == null ? List.of() : injector.upgrade();
    injector.beginWith(upgrade);
    injector.beginWith(first.stream().map(Fault::parse).toList());
    for (int number = 1; number <= faults; number++) {
      long count = (long) jobs * number / faults - (long) jobs * (number - 1) / faults;
      boolean mayHaveRules = number > upgrade.size();
      List<Order> orders =
          Stream.generate(() -> Order.draw(random, jobs, mayHaveRules)).limit(count).toList();
      Fault fault = injector.next();
      double seconds = strikeAmong(orders, fault, injector, users);
      System.out.printf("%s: %s, over after %.1f s%n", number, fault, seconds);
      if (number % FAULTS_PER_GARBAGE == 1) {
        injector.writeGarbage();
      }
    }
  }

  private static double strikeAmong(
      List<Order> orders, Fault fault, FaultInjector injector, Users users) throws IOException {
    int before = orders.size() / 4;
    orders.subList(0, before).forEach(order -> users.submit(order, fault).join());
    long start = System.nanoTime();
    List<CompletableFuture<Void>> pending = new ArrayList<>();
    for (Order order : orders.subList(before, orders.size())) {
      var later =
          CompletableFuture.delayedExecutor(
              pending.size() * BETWEEN_JOBS.toMillis(), TimeUnit.MILLISECONDS);
      pending.add(
          CompletableFuture.supplyAsync(() -> order, later)
              .thenCompose(it -> users.submit(it, fault)));
    }
    CompletableFuture<Void> over = new CompletableFuture<>();
    pending.add(users.watchReadiness(fault, over));
    injector.strike(fault);
    over.complete(null);
    pending.forEach(CompletableFuture::join);
    return Waiting.secondsSince(start);
  }

  private void auditJobs(Deployment deployment, Map<String, Order> accepted) {
    accepted.forEach((id, order) -> audit.checkJob(order, deployment.reads().awaitEnd(id)));
    for (Service aggregator : deployment.aggregators()) {
      long listed = count(aggregator.http());
      audit.require(listed == jobs, "%s lists %s jobs".formatted(aggregator, listed));
    }
  }

  private static long count(Http reads) {
    JsonNode page = reads.json("/v1/jobs?limit=1000");
    long count = page.path("jobs").size();
    while (page.hasNonNull("next")) {
      page = reads.json("/v1/jobs?limit=1000&after=" + page.path("next").asText());
      count += page.path("jobs").size();
    }
    return count;
  }
}
