package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.algorithm.Budget;
import java.util.concurrent.atomic.AtomicLong;

/** One turn of an anneal, in which each region is searched once. Its threads share it. */
final class Round {
  private final CoolingSchedule schedule;
  private final Budget budget;
  private final int threads;
  private final long iterationsBefore;
  private final double iterationsPerStop;
  private final AtomicLong iterations = new AtomicLong();
  private final double longestElsewhere;
  private final boolean together;
  private volatile boolean over;

  /**
   * A round of so many iterations for each stop.
   *
   * @param longestElsewhere the plan's longest route, or 0 where a region is the whole plan
   */
  Round(
      CoolingSchedule schedule,
      Budget budget,
      long iterationsBefore,
      double iterationsPerStop,
      int threads,
      int regions,
      double longestElsewhere) {
    this.schedule = schedule;
    this.budget = budget;
    this.iterationsBefore = iterationsBefore;
    this.iterationsPerStop = iterationsPerStop;
    this.threads = threads;
    this.together = regions <= threads;
    this.longestElsewhere = longestElsewhere;
  }

  /** Where every region has a thread, all stop when the first is done, so that none stands idle. */
  boolean goesOn(Region region, long iterationsThere) {
    boolean done = iterationsThere >= iterationsPerStop * region.stops().length;
    if ((done && together) || budget.isSpent(iterationsBefore + iterations()) || cooled() >= 1) {
      over = true;
    }
    return !done && !over;
  }

  void count(int more) {
    iterations.addAndGet(more);
  }

  /** The iterations so far, for each thread. */
  long iterations() {
    return iterations.get() / threads;
  }

  /** How far the anneal has come, from 0 to 1. */
  double cooled() {
    return schedule.cooled(budget.progress(iterationsBefore + iterations()));
  }

  CoolingSchedule schedule() {
    return schedule;
  }

  double longestElsewhere() {
    return longestElsewhere;
  }
}
