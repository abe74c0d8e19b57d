package dev.mtsp.core.papers.insertion;

import static dev.mtsp.core.papers.insertion.PartialPlan.NOWHERE;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.papers.ByObjective;
import dev.mtsp.core.papers.Costed;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.plan.Objective;
import java.util.SplittableRandom;

/** Builds plans by inserting stops in a random order: sections 3.3 and 3.5 of the paper. */
public final class RandomInsertion {
  private final PaperRun run;
  private final MtspInstance instance;
  private final SplittableRandom random;
  private final double greedyChance;
  private final PartialPlan plan;
  private final CheapestLeg cheapest;
  private final int[] kept;
  private final int[] waiting;
  private int waitingCount;

  /** Inserts by the objective's method with the given chance, and otherwise into a random route. */
  public RandomInsertion(PaperRun run, double greedyChance) {
    this.run = run;
    this.instance = run.instance();
    this.random = run.random();
    this.greedyChance = greedyChance;
    this.plan = new PartialPlan(instance);
    this.cheapest = new CheapestLeg(run, plan);
    this.kept = new int[instance.stopCount()];
    this.waiting = new int[instance.stopCount()];
  }

  /** The paper's Pmethod, with a default for each objective. */
  public static Parameter<ByObjective<Double>> greedyChance(double minsum, double minmax) {
    String description = "The chance that a stop goes to the best route, not to a random one";
    return ByObjective.parameter(Parameter.number("pMethod", description, minsum, 0, 1), minmax);
  }

  /** A plan from nothing. */
  public Routes construct() {
    plan.clear();
    for (waitingCount = 0; waitingCount < waiting.length; waitingCount++) {
      waiting[waitingCount] = waitingCount + 1;
    }
    for (int route = 0; route < instance.routeCount(); route++) {
      setRoute(route, 0, waitingCount);
    }
    insertWaiting();
    return routes();
  }

  /**
   * Makes a neighbour that keeps each stop of a plan in place with the given chance, and inserts
   * the rest anew. Returns its figures; if they are of use, ask for its {@link #routes()}.
   */
  public Costed neighbour(Routes source, double copyChance) {
    plan.clear();
    waitingCount = 0;
    for (int route = 0; route < source.count(); route++) {
      int keptCount = 0;
      for (int position = source.start(route) + 1; position < source.start(route + 1); position++) {
        // Written to both lists and counted in one: a branch on a coin toss is slow.
        int keeps = random.nextDouble() < copyChance ? 1 : 0;
        kept[keptCount] = source.node(position);
        waiting[waitingCount] = source.node(position);
        keptCount += keeps;
        waitingCount += 1 - keeps;
      }
      setRoute(route, keptCount, source.size(route));
    }
    insertWaiting();
    return plan.cost();
  }

  /** The plan that was made last. */
  public Routes routes() {
    return run.record(plan.routes());
  }

  /** The leg that the objective's method picks for a stop. */
  static int greedyLeg(PartialPlan plan, CheapestLeg cheapest, int stop, Objective objective) {
    int leg = cheapest.anywhere(stop);
    int route = plan.routeOf(leg);
    if (objective == Objective.MINSUM || !plan.isLongest(route)) {
      return leg;
    }
    // The longest route gets the stop only if every other route would outgrow it.
    int elsewhere = cheapest.avoiding(stop, route, plan.cost(route));
    return elsewhere == NOWHERE ? leg : elsewhere;
  }

  /** A route that keeps nothing, and may not idle, gets one of the last so many waiting stops. */
  private void setRoute(int route, int keptCount, int among) {
    if (keptCount == 0 && instance.minStops(route) > 0) {
      kept[0] = takeWaiting(among);
      plan.set(route, kept, 1);
    } else {
      plan.set(route, kept, keptCount);
    }
  }

  private void insertWaiting() {
    run.spend(plan.legCount());
    cheapest.start(run.best().meanLeg());
    while (waitingCount > 0) {
      run.spend(waiting.length);
      int stop = takeWaiting(waitingCount);
      cheapest.insert(
          stop,
          greedyChance == 1 || random.nextDouble() < greedyChance
              ? greedyLeg(plan, cheapest, stop, run.objective())
              : cheapest.on(run.sampler().route(plan::hasRoom), stop));
    }
  }

  private int takeWaiting(int among) {
    int index = waitingCount - 1 - run.sampler().below(among);
    int stop = waiting[index];
    waiting[index] = waiting[--waitingCount];
    return stop;
  }
}
