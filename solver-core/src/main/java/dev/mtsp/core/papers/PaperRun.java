package dev.mtsp.core.papers;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.plan.Objective;
import java.util.SplittableRandom;

/**
 * One thread's run of a paper's algorithm: its randomness, its clock and its best plan. It never
 * reads the plans of other threads or workers.
 */
public final class PaperRun {
  /** The papers' minmax fitness is the longest route alone, and they say nothing of ties. */
  public static final Parameter<Boolean> BREAK_TIES =
      Parameter.flag(
          "breakTies", "Under minmax, the lower total wins between equal longest routes", true);

  /** A few milliseconds' work at most, in legs looked at. */
  private static final long WORK_BETWEEN_POLLS = 100_000;

  private final Search search;
  private final Objective objective;
  private final boolean ignoresTotal;
  private final Budget budget;
  private final MtspInstance instance;
  private final SplittableRandom random;
  private final Sampler sampler;
  private Routes best;
  private double timeKeptBack;
  private long work;

  /** Unwinds a phase from wherever it is, so that operators need no way to give up half done. */
  private static final class TimeUp extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TimeUp() {
      super(null, null, false, false);
    }
  }

  /** Starts a run by offering a random plan, so that there is one however soon it must end. */
  public PaperRun(Search search, long paperIterations) {
    this.search = search;
    this.objective = search.objective();
    this.ignoresTotal = objective == Objective.MINMAX && !search.parameters().get(BREAK_TIES);
    this.budget = search.budget().orIterations(paperIterations);
    this.instance = new MtspInstance(search.problem());
    this.random = new SplittableRandom(search.seed());
    this.sampler = new Sampler(instance, random);
    this.best = sampler.routes();
    offerBest();
  }

  /** The problem. */
  public MtspInstance instance() {
    return instance;
  }

  /** What to minimise. */
  public Objective objective() {
    return objective;
  }

  /** The user's settings. */
  public Parameters parameters() {
    return search.parameters();
  }

  /** The only source of randomness. */
  public SplittableRandom random() {
    return random;
  }

  /** Random choices of routes and stops, from {@link #random()}. */
  public Sampler sampler() {
    return sampler;
  }

  /** The value under the objective. */
  public double valueOf(Costed costed) {
    return objective == Objective.MINMAX ? costed.longest() : costed.total();
  }

  /** Whether one is strictly better than the other. */
  public boolean isBetter(Costed one, Costed other) {
    return ignoresTotal
        ? objective.improves(one.longest(), 0, other.longest(), 0)
        : objective.improves(one.longest(), one.total(), other.longest(), other.total());
  }

  /** The best plan that this run has recorded. */
  public Routes best() {
    return best;
  }

  /** Keeps and offers the routes if they are this run's best, and returns them either way. */
  public Routes record(Routes routes) {
    if (isBetter(routes, best)) {
      best = routes;
      offerBest();
    }
    spend(routes.legCount());
    return routes;
  }

  /** Whether the user's limit on time or iterations stands in place of the paper's rule. */
  public boolean isLimitedByUser() {
    return search.budget().isLimited();
  }

  /** Whether there is budget for one more iteration. */
  public boolean goesOn(long iterationsDone) {
    return !budget.isSpent(iterationsDone) && !isTimeUp();
  }

  /** The share of the budget that is used, from 0 to 1. */
  public double progress(long iterationsDone) {
    return budget.progress(iterationsDone);
  }

  /** Counts work, in legs looked at, and ends the current {@link #phase} once its time is up. */
  public void spend(long legs) {
    work += legs;
    if (work >= WORK_BETWEEN_POLLS) {
      work = 0;
      if (isTimeUp()) {
        throw new TimeUp();
      }
    }
  }

  /** Runs a phase until it ends, is cancelled, or only the given share of the time is left. */
  public void phase(double keptBack, Runnable phase) {
    timeKeptBack = keptBack;
    try {
      phase.run();
    } catch (TimeUp expected) {
      // The phase has recorded its best plan as it went.
    } finally {
      timeKeptBack = 0;
    }
  }

  private boolean isTimeUp() {
    return budget.isInterrupted() || (timeKeptBack > 0 && budget.progress(0) > 1 - timeKeptBack);
  }

  private void offerBest() {
    search.incumbent().offer(best.locations(instance));
  }
}
