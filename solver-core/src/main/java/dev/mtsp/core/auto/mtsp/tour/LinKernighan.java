package dev.mtsp.core.auto.mtsp.tour;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourMoveTuning;
import dev.mtsp.core.network.Network;

/**
 * Shortens one route at a time by chained Lin-Kernighan (Martin, Otto and Felten 1991): descend,
 * then kick and descend again, keeping what is no longer. Asymmetric costs are searched by their
 * mean, and the result is kept only if it is truly shorter.
 */
public final class LinKernighan {
  private static final TourMoveTuning TOUR_MOVES = MtspTuning.DEFAULT.tourMoves();
  private static final int FEWEST_STOPS_TO_KICK = 8;

  /** A descent reads the clock this rarely, so that even the least budget tidies a small route. */
  private static final int STEPS_BETWEEN_CHECKS = 4096;

  private static final double ITERATIONS_PER_STEP = 0.5;

  private final SearchContext context;
  private final Network network;
  private final ArrayTour ring;
  private final LinKernighanMove chain;
  private final Worklist worklist;

  /** Makes room for any route of the network. */
  public LinKernighan(SearchContext context) {
    this.context = context;
    this.network = context.network();
    this.ring = new ArrayTour(network);
    this.chain =
        new LinKernighanMove(network, context.neighbours(), ring, context.energy().scale() * 1e-7);
    this.worklist = new Worklist(network.stops());
  }

  /** Each route after a descent and so many kicks for each of its stops. */
  public int[][] improve(int[][] routes, double kicksPerStop) {
    context.clock().spend(routes.length);
    int[][] improved = new int[routes.length][];
    for (int route = 0; route < routes.length; route++) {
      improved[route] = improve(route, routes[route], (int) (kicksPerStop * routes[route].length));
    }
    return improved;
  }

  /** These stops in an order that costs this route no more, after a descent and so many kicks. */
  public int[] improve(int route, int[] stops, int kicks) {
    if (stops.length < 2) {
      return stops;
    }
    ring.load(network.start(route), stops, network.end(route));
    int[] shuffled = stops.clone();
    context.random().shuffle(shuffled, shuffled.length);
    for (int stop : shuffled) {
      worklist.add(stop);
    }
    descend();
    for (int kick = 0; kick < kicks && stops.length >= FEWEST_STOPS_TO_KICK; kick++) {
      if (kick % 16 == 0 && context.clock().hasReached(1)) {
        break;
      }
      ring.commit();
      double loss = kick();
      if (descend() < loss) {
        ring.rollBack();
      }
    }
    int[] improved = ring.stops();
    return cheaper(route, cheaper(route, improved, reversed(improved)), stops);
  }

  private double descend() {
    double gain = 0;
    boolean stopped = false;
    for (int steps = 1; !worklist.isEmpty(); steps++) {
      int stop = worklist.take();
      stopped |= steps % STEPS_BETWEEN_CHECKS == 0 && context.clock().hasReached(1);
      if (!stopped) {
        gain += chain.improve(stop, worklist);
        context.clock().spend(ITERATIONS_PER_STEP);
      }
    }
    return gain;
  }

  /**
   * The double bridge, which no chain can undo: three short stretches in a row change places, as B
   * C D to D C B. Returns what it costs.
   */
  private double kick() {
    SplitMix random = context.random();
    int longest = Math.min(TOUR_MOVES.longestKickedStretch(), (ring.size() - 2) / 3);
    int[] ends = new int[8];
    ends[0] = ring.at(random.below(ring.size()));
    for (int cut = 0; cut < 8; cut += 2) {
      if (cut > 0) {
        ends[cut] = ring.step(ends[cut - 1], random.below(longest));
      }
      ends[cut + 1] = ring.step(ends[cut], 1);
      if (!network.isStop(ends[cut]) && !network.isStop(ends[cut + 1])) {
        return 0;
      }
    }
    double loss = 0;
    for (int cut = 0; cut < 8; cut += 2) {
      loss += chain.cost(ends[cut], ends[(cut + 5) % 8]) - chain.cost(ends[cut], ends[cut + 1]);
      worklist.add(ends[cut]);
      worklist.add(ends[cut + 1]);
    }
    ring.exchange(ends[0], ends[1], ends[6], ends[7]);
    ring.exchange(ends[0], ends[6], ends[5], ends[4]);
    ring.exchange(ends[6], ends[4], ends[3], ends[2]);
    ring.exchange(ends[4], ends[2], ends[1], ends[7]);
    return loss;
  }

  private int[] cheaper(int route, int[] one, int[] other) {
    return network.cost(route, one) <= network.cost(route, other) ? one : other;
  }

  private static int[] reversed(int[] stops) {
    int[] reversed = new int[stops.length];
    for (int index = 0; index < stops.length; index++) {
      reversed[index] = stops[stops.length - 1 - index];
    }
    return reversed;
  }
}
