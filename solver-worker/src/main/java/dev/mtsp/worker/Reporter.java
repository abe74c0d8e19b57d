package dev.mtsp.worker;

import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.schemas.Figures;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.avro.CurvePoint;
import dev.mtsp.schemas.avro.Failure;
import dev.mtsp.schemas.avro.Task;
import dev.mtsp.schemas.avro.TaskReport;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Reports on a task without ever holding up its search: the first plan at once unless the job comes
 * from a backlog, later ones a few times a second at most, a sign of life in between, and always
 * the last plan. A replay's run reports no plan before its last, so that a second delivery of it
 * has nothing to start from.
 */
final class Reporter {
  private static final Logger LOG = Logger.getLogger(Reporter.class);
  private static final Duration SHORTEST_PAUSE = Duration.ofMillis(250);

  /** Late plans gain little, and each costs a transaction, so the pause grows up to this. */
  private static final Duration LATE_PAUSE = Duration.ofMillis(1500);

  /** Each plan is checked and spelt out downstream, so large ones go less often. */
  private static final Duration PAUSE_PER_STOP = Duration.ofNanos(25_000);

  private final Task task;
  private final int delivery;
  private final Consumer<TaskReport> out;
  private final Semaphore news = new Semaphore(0);
  private final CountDownLatch ended = new CountDownLatch(1);
  private final boolean live;
  private final ProgressCurve curve = new ProgressCurve();
  private volatile Instant startedAt = Instant.now();
  private volatile long startNanos = System.nanoTime();
  private volatile @Nullable Solution best;

  /** {@code out} returns once a report is safe. */
  Reporter(Task task, int delivery, Consumer<TaskReport> out) {
    this.task = task;
    this.delivery = delivery;
    this.out = out;
    this.live = Jobs.isLive(task.getJob());
  }

  /** Starts the task's clock, and the reports. */
  void start() {
    startedAt = Instant.now();
    startNanos = System.nanoTime();
    if (!live) {
      // The replay queues its next run once it hears that this one has started.
      news.release();
    }
    Thread thread = new Thread(this::relay, "mtsp-reporter");
    thread.setDaemon(true);
    thread.start();
  }

  /** Keeps the better plan and the higher bound, for the next report. */
  synchronized void offer(Solution found) {
    Solution known = best == null ? found : best;
    Solution better = found.objective().improves(found.plan(), known.plan()) ? found : known;
    double bound = Math.max(found.lowerBound(), known.lowerBound());
    best = new Solution(better.plan(), better.objective(), better.algorithm(), bound);
    if (!live) {
      if (Figures.servesLess(
          Figures.omissionsOf(known.plan()), Figures.omissionsOf(better.plan()))) {
        curve.clear();
      }
      curve.add(Duration.ofNanos(System.nanoTime() - startNanos), better.value());
    } else if (news.availablePermits() == 0) {
      news.release();
    }
  }

  /** Whether a plan with these figures is better than any that this task has. */
  boolean isBeatenBy(PlanFigures figures) {
    Solution known = best;
    return known == null || known.objective().improves(figures, known.plan().figures());
  }

  /** Sends the last report of a task that is over. */
  void finish(@Nullable Failure failure) {
    end(report(best).setFinished(true).setFailure(failure).setCurve(curveSoFar()));
  }

  /** Sends the last report of a task that another worker is to go on with. */
  void leave(boolean handedBack) {
    end(report(live ? best : null).setHandedBack(handedBack));
  }

  private synchronized List<CurvePoint> curveSoFar() {
    return curve.points();
  }

  private void end(TaskReport.Builder last) {
    ended.countDown();
    news.release();
    out.accept(last.build());
  }

  private void relay() {
    try {
      if (ended.await(firstPauseMillis(), TimeUnit.MILLISECONDS)) {
        return;
      }
      // A first plan that comes this soon saves the aggregator a commit for the bare start.
      boolean fresh = news.tryAcquire(SHORTEST_PAUSE.toMillis(), TimeUnit.MILLISECONDS);
      while (ended.getCount() > 0) {
        send(report(fresh && live ? best : null).build());
        if (fresh && ended.await(pauseMillis(), TimeUnit.MILLISECONDS)) {
          return;
        }
        fresh = news.tryAcquire(Jobs.HEARTBEAT.toMillis(), TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A job that has long been queued can wait a little more, and may then need only one report. */
  private long firstPauseMillis() {
    long queued = Duration.between(task.getJob().getSubmittedAt(), startedAt).toMillis();
    return live && queued > Jobs.LONG_WAIT.toMillis() ? SHORTEST_PAUSE.toMillis() : 0;
  }

  private long pauseMillis() {
    long forSize = PAUSE_PER_STOP.multipliedBy(task.getJob().getProblem().getStops()).toMillis();
    long age = Duration.ofNanos(System.nanoTime() - startNanos).toMillis();
    long forAge = Math.min(age / 2, LATE_PAUSE.toMillis());
    return Math.max(SHORTEST_PAUSE.toMillis(), Math.max(forSize, forAge));
  }

  private void send(TaskReport report) {
    try {
      out.accept(report);
    } catch (KafkaException fault) {
      LOG.warnf("job %s: a report was lost; the last one makes up: %s", report.getJobId(), fault);
    }
  }

  private TaskReport.Builder report(@Nullable Solution solution) {
    return TaskReport.newBuilder()
        .setJobId(task.getJob().getId())
        .setTask(task.getNumber())
        .setDelivery(delivery)
        .setStartedAt(startedAt)
        .setRoutes(solution == null ? null : Plans.routesOf(solution.plan()))
        .setLowerBound(solution == null ? 0 : solution.lowerBound());
  }
}
