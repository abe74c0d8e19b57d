package dev.mtsp.core.algorithm;

import dev.mtsp.core.plan.InvalidPlanException;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.Problem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The best plan so far, through which threads and outside workers exchange plans. Thread-safe. */
public final class Incumbent {
  private final Problem problem;
  private final Objective objective;
  private final Consumer<Plan> listener;
  private final Consumer<Plan> followUp;
  private volatile @Nullable Plan best;
  private volatile @Nullable String lastFault;
  private volatile double bound;

  /** The listener hears of each improvement that a search offers, one at a time and in order. */
  public Incumbent(Problem problem, Objective objective, Consumer<Plan> listener) {
    this(problem, objective, listener, plan -> {});
  }

  /** The follow-up comes after the listener, on the same thread, but holds no other thread up. */
  public Incumbent(
      Problem problem, Objective objective, Consumer<Plan> listener, Consumer<Plan> followUp) {
    this.problem = problem;
    this.objective = objective;
    this.listener = listener;
    this.followUp = followUp;
  }

  /** The best plan so far, or null. */
  public @Nullable Plan best() {
    return best;
  }

  /** The highest value so far that is known to be no more than the optimum. */
  public double bound() {
    return bound;
  }

  /** Notes that no plan has a value below this one. */
  public synchronized void prove(double lowerBound) {
    bound = Math.max(bound, lowerBound);
  }

  /** The rule that the last invalid offer broke, or null. */
  public @Nullable String lastFault() {
    return lastFault;
  }

  /**
   * Offers a search's routes: each vehicle's stops, as location indexes. They are checked and
   * copied, and kept if they are valid and better.
   */
  public void offer(int[][] routes) {
    Plan plan;
    try {
      plan = PlanChecker.check(problem, routes);
    } catch (InvalidPlanException fault) {
      lastFault = fault.getMessage();
      return;
    }
    synchronized (this) {
      if (!objective.improves(plan, best)) {
        return;
      }
      best = plan;
      listener.accept(plan);
    }
    followUp.accept(plan);
  }

  /** Keeps a plan from outside if it is better, without telling the listener. */
  public synchronized void adopt(Plan plan) {
    if (objective.improves(plan, best)) {
      best = plan;
    }
  }
}
