package dev.mtsp.core.auto.control;

import dev.mtsp.core.algorithm.Budget;

/**
 * Counts the search's iterations against its budget. An iteration is one ruin and recreate; other
 * steps count for about as many of those as they take time. Every decision about pace goes through
 * {@link #progress()}, so a search that is limited by iterations repeats exactly.
 */
public final class BudgetClock {
  private final Budget budget;
  private double iterations;
  private double iterationsAtMark;
  private double progressAtMark;

  /** Starts counting from 0. */
  public BudgetClock(Budget budget) {
    this.budget = budget;
  }

  /** Counts work that is done. */
  public void spend(double count) {
    iterations += count;
  }

  /** The iterations so far. */
  public double iterations() {
    return iterations;
  }

  /** The share of the budget that is used: from 0 to 1, and 1 as soon as the search must end. */
  public double progress() {
    return budget.isSpent((long) iterations) ? 1 : budget.progress((long) iterations);
  }

  /** The progress at which a share of what is left now, up to an end, will be used. */
  public double after(double share, double end) {
    double now = progress();
    return Math.min(end, now + share * (end - now));
  }

  /** Leaves all that came before out of the pace: setting up and the bound count no iterations. */
  public void timeFromNow() {
    iterationsAtMark = iterations;
    progressAtMark = progress();
  }

  /** About how many iterations the whole budget is, going by those that are timed. */
  public double pace() {
    return (iterations - iterationsAtMark) / Math.max(1e-12, progress() - progressAtMark);
  }

  /** About how many iterations are left until so much of the budget is used. */
  public double iterationsUntil(double share) {
    return pace() * (share - progress());
  }

  /** Whether so much of the budget is used. */
  public boolean hasReached(double share) {
    return progress() >= share;
  }
}
