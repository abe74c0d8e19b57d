package dev.mtsp.benchmarks.faults;

import dev.mtsp.benchmarks.cluster.Deployment;
import dev.mtsp.benchmarks.cluster.Service;
import dev.mtsp.benchmarks.cluster.Waiting;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Submits jobs as users do, each without waiting for another, and notes what they are told. */
final class Users implements AutoCloseable {
  private static final Duration BETWEEN_PROBES = Duration.ofSeconds(1);

  private final Deployment deployment;
  private final Audit audit;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, Order> accepted = new ConcurrentHashMap<>();
  private final List<Double> firstTrySeconds = new CopyOnWriteArrayList<>();

  Users(Deployment deployment, Audit audit) {
    this.deployment = deployment;
    this.audit = audit;
  }

  /** The jobs that have got a 202, by id. */
  Map<String, Order> accepted() {
    return accepted;
  }

  /**
   * Submits a job under a fault: once if it must go unnoticed, and else with a key until it is
   * taken.
   */
  CompletableFuture<Void> submit(Order order, Fault fault) {
    return CompletableFuture.runAsync(
        () -> {
          if (fault.mustGoUnnoticed()) {
            submitOnce(order, fault);
          } else {
            accepted.put(deployment.writes().submit(order.query(), order.town().csv()), order);
          }
        },
        threads);
  }

  /** Requires every service to stay ready until a fault that must go unnoticed is over. */
  CompletableFuture<Void> watchReadiness(Fault fault, Future<?> over) {
    List<Service> services = deployment.all().stream().filter(it -> !it.isBroker()).toList();
    return CompletableFuture.runAsync(
        () -> {
          while (fault.mustGoUnnoticed() && !over.isDone()) {
            for (Service service : services) {
              audit.require(
                  service.http().tryGet("/q/health/ready").isPresent(),
                  service + " was not ready under " + fault);
            }
            Waiting.pause(BETWEEN_PROBES);
          }
        },
        threads);
  }

  String summary() {
    return "%d POSTs without a key while a broker was lost; the slowest took %.1f s"
        .formatted(firstTrySeconds.size(), firstTrySeconds.stream().reduce(0.0, Math::max));
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private void submitOnce(Order order, Fault fault) {
    long start = System.nanoTime();
    Optional<String> id = deployment.writes().submitOnce(order.query(), order.town().csv());
    firstTrySeconds.add(Waiting.secondsSince(start));
    audit.require(id.isPresent(), "a POST was refused under " + fault);
    if (id.isPresent()) {
      accepted.put(id.get(), order);
      audit.require(
          deployment.reads().tryGet("/v1/jobs/" + id.get()).isPresent(),
          "a GET was refused under " + fault);
    }
  }
}
