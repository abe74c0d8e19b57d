package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.control.BudgetClock;
import dev.mtsp.core.auto.mtsp.state.Score;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.RuinRecreateTuning;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ruins and recreates routes, accepting a rise in energy by the Metropolis rule. */
public final class Annealer {
  private static final RuinRecreateTuning MOVES = MtspTuning.DEFAULT.ruinRecreate();

  /** Iterations between looks at the clock, the temperature, the level and the penalty. */
  private static final int BATCH = 64;

  /** Batches between reports: the fewest, and one more for so many stops, as a report walks all. */
  private static final int REPORT_BATCHES = 16;

  private static final int STOPS_PER_REPORT_BATCH = 16;

  private static final double COMPLETING_SOFTNESS = 10;

  /** Quantiles of the exponential distribution, which spare each iteration a logarithm. */
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 4096).mapToDouble(rank -> -StrictMath.log((rank + 0.5) / 4096)).toArray();

  private static final double STRETCH_MOVES_PER_ITERATION = 40;

  private final SearchContext context;
  private final LinkedRoutes routes;
  private final Ruin ruin;
  private final Recreate recreate;
  private final int[] bestLinks;
  private Score best = Score.WORST;
  private boolean feasible;
  private @Nullable StretchMoves stretchMoves;

  /** Makes room for the network's routes. */
  public Annealer(SearchContext context) {
    this.context = context;
    this.routes = new LinkedRoutes(context.network(), context.energy());
    this.ruin = new Ruin(context, routes);
    this.recreate = new Recreate(context, routes);
    this.bestLinks = new int[context.network().nodes()];
  }

  /** These routes with every stop that they leave out inserted, in random order. */
  public int[][] complete(int[][] partial) {
    routes.load(partial);
    int[] missing =
        IntStream.range(0, context.network().stops())
            .filter(stop -> routes.routeOf(stop) == LinkedRoutes.UNROUTED)
            .toArray();
    context.random().shuffle(missing, missing.length);
    for (int stop : missing) {
      routes.reprice(COMPLETING_SOFTNESS);
      recreate.insert(stop, true);
      routes.commit();
    }
    context.clock().spend(missing.length / 4.0);
    return routes.toArrays();
  }

  /**
   * Anneals for so many iterations, or until a share of the budget is used if that comes first, and
   * returns the best routes met.
   */
  public int[][] anneal(int[][] start, Cooling cooling, double iterations, double untilShare) {
    BudgetClock clock = context.clock();
    double firstShare = clock.progress();
    int reportEvery = REPORT_BATCHES + context.network().stops() / STOPS_PER_REPORT_BATCH;
    routes.load(start);
    best = Score.WORST;
    keepIfBest();
    double done = 0;
    for (long batch = 0; done < iterations && !context.isDone(untilShare); batch++) {
      double byBudget = (clock.progress() - firstShare) / (untilShare - firstShare);
      double progress = Math.max(byBudget, done / iterations);
      routes.reprice(cooling.softness(progress));
      double temperature = cooling.heat(progress) * context.energy().scale();
      runBatch(temperature);
      done += BATCH;
      boolean isPenalized =
          routes.steer(Math.min(1, BATCH / (MOVES.steeringLag() * context.network().stops())));
      if (context.network().gaps().exist()) {
        done += moveStretches(MOVES.stretchMovesAtGaps(), temperature);
      } else if (isPenalized) {
        done += moveStretches(MOVES.stretchMovesAtLimits(), temperature);
      }
      if (batch % reportEvery == reportEvery - 1) {
        report();
        routes.load(routes.toArrays()); // sums the costs afresh, before they drift
      }
    }
    return report();
  }

  /** The routes where the last anneal ended, which a high softness leaves short but uneven. */
  public int[][] last() {
    return routes.toArrays();
  }

  private void runBatch(double temperature) {
    int feasibleSteps = 0;
    for (int step = 0; step < BATCH; step++) {
      double allowedRise = allowedRise(temperature);
      int count = ruin.apply();
      if (recreate.apply(ruin.removed(), count, allowedRise)) {
        routes.commit();
        keepIfBest();
      } else {
        routes.rollBack();
      }
      feasibleSteps += feasible ? 1 : 0;
    }
    context.energy().adaptPenalty((double) feasibleSteps / BATCH);
    context.clock().spend(BATCH);
  }

  /** Tries so many moves of whole stretches, and returns the iterations that they count for. */
  private double moveStretches(int moves, double temperature) {
    if (stretchMoves == null) {
      stretchMoves = new StretchMoves(context);
    }
    stretchMoves.load(routes.toArrays());
    for (int move = 0; move < moves; move++) {
      if (stretchMoves.tryMove(allowedRise(temperature))
          && stretchMoves.routes().score().beats(best)) {
        routes.load(stretchMoves.routes().toArrays());
        keepIfBest();
      }
    }
    routes.load(stretchMoves.routes().toArrays());
    feasible = routes.score().isFeasible();
    context.clock().spend(moves / STRETCH_MOVES_PER_ITERATION);
    return moves / STRETCH_MOVES_PER_ITERATION;
  }

  private double allowedRise(double temperature) {
    return temperature * EXPONENTIAL[context.random().below(EXPONENTIAL.length)];
  }

  private void keepIfBest() {
    Score score = routes.score();
    feasible = score.isFeasible();
    if (score.beats(best)) {
      best = score;
      routes.saveLinks(bestLinks);
    }
  }

  private int[][] report() {
    int[][] found = routes.routesOf(bestLinks);
    if (best.beats(context.bestRoutes().score())) {
      context.bestRoutes().offer(found);
    }
    return found;
  }
}
