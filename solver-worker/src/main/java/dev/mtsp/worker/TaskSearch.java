package dev.mtsp.worker;

import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.InvalidPlanException;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.schemas.Figures;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.avro.BestPlan;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Task;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** A task's solver, fed with the plans of the job's other tasks and with the best-known one. */
final class TaskSearch implements JobUpdates.Reader {
  private static final Logger LOG = Logger.getLogger(TaskSearch.class);

  private final Task task;
  private final Problem problem;
  private final Settings settings;
  private final Reporter reporter;
  private final Solver solver;

  TaskSearch(Task task, Problem problem, Settings settings, Reporter reporter) {
    this.task = task;
    this.problem = problem;
    this.settings = settings;
    this.reporter = reporter;
    this.solver = new Solver(problem, settings).onImprovement(reporter::offer);
    if (!task.getStartFrom().isEmpty()) {
      solver.startFrom(task.getStartFrom().stream().map(this::idsOf).toList());
    }
  }

  /** Searches until the budget is spent, the job is cancelled, or {@code stop} is complete. */
  void run(JobUpdates updates, CompletableFuture<Void> stop) {
    CompletableFuture<Void> cancelling = stop.thenRun(solver::cancel);
    try {
      updates.subscribe(task.getJob(), this);
      reporter.start();
      reporter.offer(solver.solve());
    } finally {
      updates.unsubscribe(this);
      cancelling.cancel(false);
    }
  }

  @Override
  public void onStatus(JobStatus status) {
    CheckedPlan plan = status.getPlan();
    if (status.getCancelledAt() != null || Jobs.isFinal(status)) {
      solver.cancel();
    } else if (plan != null && reporter.isBeatenBy(Figures.of(plan))) {
      adopt(() -> Plans.check(problem, plan.getRoutes()));
    }
  }

  @Override
  public void onBest(BestPlan best) {
    // The record does not say what is left out, so this is the best that the plan can be.
    if (reporter.isBeatenBy(new PlanFigures(0, 0, 0, best.getLongest(), best.getTotal()))) {
      adopt(() -> Plans.check(problem, best));
    }
  }

  private void adopt(Supplier<Plan> checked) {
    try {
      Plan plan = checked.get();
      if (reporter.isBeatenBy(plan.figures())) {
        solver.suggest(plan);
        reporter.offer(new Solution(plan, settings.objective(), settings.algorithm(), 0));
      }
    } catch (InvalidPlanException wrong) {
      LOG.warnf("job %s: a published plan is wrong, and is ignored", task.getJob().getId());
    }
  }

  private List<String> idsOf(List<Integer> route) {
    return route.stream().map(stop -> problem.locations().get(stop).id()).toList();
  }
}
