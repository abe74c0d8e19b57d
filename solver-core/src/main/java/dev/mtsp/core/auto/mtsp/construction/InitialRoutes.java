package dev.mtsp.core.auto.mtsp.construction;

import dev.mtsp.core.auto.mtsp.anneal.Annealer;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tour.GreedyTour;
import dev.mtsp.core.auto.mtsp.tour.LinKernighan;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourMoveTuning;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.List;

/** Makes routes to start from: a tour through all stops cut into routes, or the user's draft. */
public final class InitialRoutes {
  private static final TourMoveTuning TOUR_MOVES = MtspTuning.DEFAULT.tourMoves();

  /** The cheapest split compares every leg for every route; past this many pairs it is too slow. */
  private static final long MOST_CUTS_COMPARED = 10_000_000;

  private final SearchContext context;
  private final Network network;
  private final LinKernighan linKernighan;
  private final Annealer annealer;

  /** Routes that are finished with these operators. */
  public InitialRoutes(SearchContext context, LinKernighan linKernighan, Annealer annealer) {
    this.context = context;
    this.network = context.network();
    this.linKernighan = linKernighan;
    this.annealer = annealer;
  }

  /** The first routes. Rougher ones are handed in on the way, for a very large problem's sake. */
  public int[][] first() {
    int[] tour = greedyTour(0);
    context.bestRoutes().offer(split(tour));
    return linKernighan.improve(split(linKernighan.improve(0, tour, 0)), 0);
  }

  /** A good tour through all stops, different each time. */
  public int[] variedTour() {
    return linKernighan.improve(0, greedyTour(TOUR_MOVES.greedyNoise()), 0);
  }

  /** Routes that are different each time. */
  public int[][] varied() {
    int[][] routes = matched(split(variedTour()));
    return context.energy().balances() ? linKernighan.improve(routes, 0) : routes;
  }

  /** These routes, mended by {@link Matching} if they have gaps and legs may be one-way. */
  public int[][] matched(int[][] routes) {
    boolean helps =
        !network.problem().isSymmetric()
            && network.isBlocked(context.bestRoutes().scoreOf(routes).total());
    return helps ? Matching.mend(context, routes) : routes;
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
    context.clock().spend(network.stops());
    return GreedyTour.of(network, context.neighbours(), noise, context.random());
  }

  /** The best of a few ways to cut a tour. */
  private int[][] split(int[] tour) {
    if (network.routes() == 1) {
      return new int[][] {tour};
    }
    int[][] best = BalancedSplit.of(network, tour);
    for (int rotation = 0; rotation < TOUR_MOVES.rotations(); rotation++) {
      best =
          better(
              best, BalancedSplit.of(network, rotated(tour, context.random().below(tour.length))));
    }
    if (!context.energy().balances()
        && (long) tour.length * network.routes() <= MOST_CUTS_COMPARED) {
      best = better(best, CheapestSplit.of(network, tour));
    }
    return best;
  }

  private int[][] better(int[][] one, int[][] other) {
    return context.bestRoutes().scoreOf(other).beats(context.bestRoutes().scoreOf(one))
        ? other
        : one;
  }
}
