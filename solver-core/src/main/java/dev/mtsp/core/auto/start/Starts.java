package dev.mtsp.core.auto.start;

import dev.mtsp.core.auto.anneal.Annealer;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.auto.tour.GreedyTour;
import dev.mtsp.core.auto.tour.LinKernighan;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.List;

/** Makes routes to start from: a tour through all stops cut into routes, or the user's draft. */
public final class Starts {
  /** How much a varied tour's greedy construction misjudges each leg. */
  private static final double NOISE = 1;

  private static final int ROTATIONS = 2;

  /** The cheapest split compares every leg for every route; past this many pairs it is too slow. */
  private static final long MOST_CUTS_COMPARED = 10_000_000;

  private final Workbench bench;
  private final Network network;
  private final LinKernighan linKernighan;
  private final Annealer annealer;

  /** Starts that are finished with these tools. */
  public Starts(Workbench bench, LinKernighan linKernighan, Annealer annealer) {
    this.bench = bench;
    this.network = bench.network();
    this.linKernighan = linKernighan;
    this.annealer = annealer;
  }

  /**
   * The first routes. The champion gets rougher ones on the way, for a very large problem's sake.
   */
  public int[][] first() {
    int[] tour = greedyTour(0);
    bench.champion().challenge(split(tour));
    return linKernighan.improve(split(linKernighan.improve(0, tour, 0)), 0);
  }

  /** A good tour through all stops, different each time. */
  public int[] variedTour() {
    return linKernighan.improve(0, greedyTour(NOISE), 0);
  }

  /** Routes that are different each time. */
  public int[][] varied() {
    int[][] routes = matched(split(variedTour()));
    return bench.energy().balances() ? linKernighan.improve(routes, 0) : routes;
  }

  /** These routes, mended by {@link Matching} if they have gaps and legs may be one-way. */
  public int[][] matched(int[][] routes) {
    boolean helps =
        !network.problem().isSymmetric()
            && network.isBlocked(bench.champion().scoreOf(routes).total());
    return helps ? Matching.mend(bench, routes) : routes;
  }

  /**
   * A draft's routes without the stops that are gone, locked or repeated, and with the new ones.
   */
  public int[][] from(List<List<String>> draft) {
    boolean[] taken = new boolean[network.stops()];
    int[][] routes = new int[network.routes()][0];
    for (int route = 0; route < Math.min(routes.length, draft.size()); route++) {
      int[] kept = new int[draft.get(route).size()];
      int count = 0;
      for (String id : draft.get(route)) {
        int location = network.problem().indexOf(id);
        int stop = location < 0 ? -1 : network.nodeOf(location);
        if (stop >= 0 && !taken[stop]) {
          taken[stop] = true;
          kept[count++] = stop;
        }
      }
      routes[route] = Arrays.copyOf(kept, count);
    }
    return annealer.complete(routes);
  }

  static int[] rotated(int[] ring, int first) {
    int[] rotated = new int[ring.length];
    System.arraycopy(ring, first, rotated, 0, ring.length - first);
    System.arraycopy(ring, 0, rotated, ring.length - first, first);
    return rotated;
  }

  private int[] greedyTour(double noise) {
    bench.effort().spend(network.stops());
    return GreedyTour.of(network, bench.neighbours(), noise, bench.dice());
  }

  /** The best of a few ways to cut a tour. */
  private int[][] split(int[] tour) {
    if (network.routes() == 1) {
      return new int[][] {tour};
    }
    int[][] best = BalancedSplit.of(network, tour);
    for (int rotation = 0; rotation < ROTATIONS; rotation++) {
      best =
          better(best, BalancedSplit.of(network, rotated(tour, bench.dice().below(tour.length))));
    }
    if (!bench.energy().balances() && (long) tour.length * network.routes() <= MOST_CUTS_COMPARED) {
      best = better(best, CheapestSplit.of(network, tour));
    }
    return best;
  }

  private int[][] better(int[][] one, int[][] other) {
    return bench.champion().scoreOf(other).beats(bench.champion().scoreOf(one)) ? other : one;
  }
}
