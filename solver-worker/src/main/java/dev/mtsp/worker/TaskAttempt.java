package dev.mtsp.worker;

import dev.mtsp.core.NoPlanException;
import dev.mtsp.core.Settings;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.kit.process.MemoryBudget;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.avro.Failure;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Task;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One try at a task's search, and why it has failed if it has. */
record TaskAttempt(
    Task task, int delivery, WorkerServices services, CompletableFuture<Void> abandoned) {
  private static final Logger LOG = Logger.getLogger(TaskAttempt.class);

  /** A task that waits for memory looks this often whether it is still wanted. */
  private static final Duration LOOK = Duration.ofSeconds(1);

  /**
   * Searches for as long as the job's status allows.
   *
   * @throws NewerRecordException if the problem is for a later release, before anything is reported
   */
  @Nullable Failure run(JobStatus status, Reporter reporter) {
    String jobId = task.getJob().getId();
    if (delivery >= WorkerGroup.LAST_DELIVERY) {
      LOG.warnf("job %s: task %d is given up", jobId, task.getNumber());
      return Jobs.failure("its worker crashed or froze " + (delivery - 1) + " times");
    }
    try (var lease = services.memory().forTask(task.getJob().getProblem().getId())) {
      if (!TaskSettings.isOver(status, Instant.now()) && awaitRoom(lease)) {
        Problem problem =
            Jobs.inItsTimeFormat(
                task.getJob(), services.problems().get(task.getJob().getProblem()));
        Settings settings = TaskSettings.of(task, status, Instant.now());
        LOG.infof("job %s: task %d starts, delivery %d", jobId, task.getNumber(), delivery);
        return search(problem, settings, TaskSettings.capOf(status, Instant.now()), reporter);
      }
      return null;
    } catch (NoPlanException none) {
      return new Failure(Jobs.shortened(String.valueOf(none.getMessage())), true, false);
    } catch (KafkaException | NewerRecordException noFaultOfTheTask) {
      throw noFaultOfTheTask;
    } catch (RuntimeException | Error fault) {
      // The same task would fail the same way on every worker, so it is not tried again.
      LOG.errorf(fault, "job %s: task %d has failed", jobId, task.getNumber());
      return Jobs.failure("the search failed: " + fault);
    }
  }

  /**
   * Waits, without holding the problem, until it fits beside the others. False if it is stopped.
   */
  private boolean awaitRoom(MemoryBudget.Lease lease) {
    long bytes = ProblemStore.bytesOf(services.problems().get(task.getJob().getProblem()));
    while (!lease.growTo(bytes, LOOK)) {
      if (abandoned.isDone()) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Failure search(
      Problem problem, Settings settings, @Nullable Duration cap, Reporter reporter) {
    TaskSearch search;
    try {
      search = new TaskSearch(task, problem, settings, reporter);
    } catch (InvalidInputException refusal) {
      return new Failure(Jobs.shortened(String.valueOf(refusal.getMessage())), false, true);
    }
    CompletableFuture<Void> stop = abandoned.copy();
    if (cap != null) {
      stop = stop.completeOnTimeout(null, cap.toMillis(), TimeUnit.MILLISECONDS);
    }
    try {
      search.run(services.updates(), stop);
      return null;
    } finally {
      // Or the timer would hold on to it until the cap.
      stop.cancel(false);
    }
  }
}
