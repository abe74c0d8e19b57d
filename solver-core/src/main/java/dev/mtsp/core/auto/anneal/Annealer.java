package dev.mtsp.core.auto.anneal;

import dev.mtsp.core.auto.score.Effort;
import dev.mtsp.core.auto.score.Score;
import dev.mtsp.core.auto.score.Workbench;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Ruins and recreates routes, accepting a rise in energy by the Metropolis rule. */
public final class Annealer {
  /** Iterations between looks at the clock, the temperature, the waterline and the fine. */
  private static final int BATCH = 64;

  /** Batches between reports: the fewest, and one more for so many stops, as a report walks all. */
  private static final int REPORT_BATCHES = 16;

  private static final int STOPS_PER_REPORT_BATCH = 16;

  private static final double COMPLETING_SOFTNESS = 10;

  /** Quantiles of the exponential distribution, which spare each iteration a logarithm. */
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 4096).mapToDouble(rank -> -StrictMath.log((rank + 0.5) / 4096)).toArray();

  /** The pressures follow the routes within about this many iterations for each stop. */
  private static final double STEERING_LAG = 5;

  /** Moves of {@link Splicing} after a batch, and how many take the time of an iteration. */
  private static final int SPLICES_AT_GAPS = 8000;

  private static final int SPLICES_AT_LIMITS = 500;
  private static final double SPLICES_PER_ITERATION = 40;

  private final Workbench bench;
  private final LinkedRoutes routes;
  private final Ruin ruin;
  private final Recreate recreate;
  private final int[] bestLinks;
  private Score best = Score.WORST;
  private boolean feasible;
  private @Nullable Splicing splicing;

  /** Makes room for the network's routes. */
  public Annealer(Workbench bench) {
    this.bench = bench;
    this.routes = new LinkedRoutes(bench.network(), bench.energy());
    this.ruin = new Ruin(bench, routes);
    this.recreate = new Recreate(bench, routes);
    this.bestLinks = new int[bench.network().nodes()];
  }

  /** These routes with every stop that they leave out inserted, in random order. */
  public int[][] complete(int[][] partial) {
    routes.load(partial);
    int[] missing =
        IntStream.range(0, bench.network().stops())
            .filter(stop -> routes.routeOf(stop) == LinkedRoutes.UNROUTED)
            .toArray();
    bench.dice().shuffle(missing, missing.length);
    for (int stop : missing) {
      routes.reprice(COMPLETING_SOFTNESS);
      recreate.insert(stop, true);
      routes.commit();
    }
    bench.effort().spend(missing.length / 4.0);
    return routes.toArrays();
  }

  /**
   * Anneals for so many iterations, or until a share of the budget is used if that comes first, and
   * returns the best routes met.
   */
  public int[][] anneal(int[][] start, Cooling cooling, double iterations, double untilShare) {
    Effort effort = bench.effort();
    double firstShare = effort.progress();
    int reportEvery = REPORT_BATCHES + bench.network().stops() / STOPS_PER_REPORT_BATCH;
    routes.load(start);
    best = Score.WORST;
    keepIfBest();
    double done = 0;
    for (long batch = 0; done < iterations && !bench.isDone(untilShare); batch++) {
      double byBudget = (effort.progress() - firstShare) / (untilShare - firstShare);
      double progress = Math.max(byBudget, done / iterations);
      routes.reprice(cooling.softness(progress));
      double temperature = cooling.heat(progress) * bench.energy().scale();
      runBatch(temperature);
      done += BATCH;
      boolean isFined = routes.steer(Math.min(1, BATCH / (STEERING_LAG * bench.network().stops())));
      if (bench.network().gaps().exist()) {
        done += splice(SPLICES_AT_GAPS, temperature);
      } else if (isFined) {
        done += splice(SPLICES_AT_LIMITS, temperature);
      }
      if (batch % reportEvery == reportEvery - 1) {
        report();
        routes.load(routes.toArrays()); // sums the costs afresh, before they drift
      }
    }
    return report();
  }

  /** The routes where the last anneal ended, which a soft spring leaves short but uneven. */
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
    bench.energy().adaptFine((double) feasibleSteps / BATCH);
    bench.effort().spend(BATCH);
  }

  /** Tries so many moves of whole stretches, and returns the iterations that they count for. */
  private double splice(int moves, double temperature) {
    if (splicing == null) {
      splicing = new Splicing(bench);
    }
    splicing.load(routes.toArrays());
    for (int move = 0; move < moves; move++) {
      if (splicing.tryMove(allowedRise(temperature)) && splicing.routes().score().beats(best)) {
        routes.load(splicing.routes().toArrays());
        keepIfBest();
      }
    }
    routes.load(splicing.routes().toArrays());
    feasible = routes.score().isFeasible();
    bench.effort().spend(moves / SPLICES_PER_ITERATION);
    return moves / SPLICES_PER_ITERATION;
  }

  private double allowedRise(double temperature) {
    return temperature * EXPONENTIAL[bench.dice().below(EXPONENTIAL.length)];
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
    if (best.beats(bench.champion().score())) {
      bench.champion().challenge(found);
    }
    return found;
  }
}
