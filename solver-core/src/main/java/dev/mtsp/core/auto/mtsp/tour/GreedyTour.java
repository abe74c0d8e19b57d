package dev.mtsp.core.auto.mtsp.tour;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.network.DisjointSets;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.network.Ranking;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The greedy edge tour: takes the cheapest legs between neighbours that still fit on one path, then
 * does the same among the ends of the fragments, until one path is left.
 */
public final class GreedyTour {
  private static final int NONE = -1;

  private final Network network;
  private final boolean symmetric;
  private final DisjointSets fragments;

  /** Two links a stop. With asymmetric costs the first leads in and the second out. */
  private final int[] links;

  private int linked;

  private GreedyTour(Network network) {
    this.network = network;
    this.symmetric = network.problem().isSymmetric();
    this.fragments = new DisjointSets(network.stops());
    this.links = new int[2 * network.stops()];
    Arrays.fill(links, NONE);
  }

  /** A path through every stop. Each leg's cost is first raised at random by up to a share. */
  public static int[] of(Network network, Neighbours neighbours, double noise, SplitMix random) {
    GreedyTour tour = new GreedyTour(network);
    tour.link(tour.looseEnds(), neighbours, noise, random);
    while (tour.linked < network.stops() - 1) {
      int[] ends = tour.looseEnds();
      int before = tour.linked;
      tour.link(ends, new Neighbours(network, ends), noise, random);
      // Among many equal costs, the ends' neighbours may all be ends that do not fit.
      for (int index = 0; tour.linked == before; index++) {
        tour.tryLink(ends[index / ends.length], ends[index % ends.length]);
      }
    }
    return tour.path();
  }

  private int[] looseEnds() {
    return IntStream.range(0, network.stops())
        .filter(stop -> links[2 * stop] == NONE || links[2 * stop + 1] == NONE)
        .toArray();
  }

  private void link(int[] stops, Neighbours neighbours, double noise, SplitMix random) {
    int most = 2 * Neighbours.NEAREST * stops.length;
    int[] froms = new int[most];
    int[] tos = new int[most];
    double[] keys = new double[most];
    int count = 0;
    for (int stop : stops) {
      int[] near = neighbours.of(stop);
      for (int rank = 0; rank < Math.min(near.length, Neighbours.NEAREST); rank++) {
        for (int turn = 0; turn < (symmetric ? 1 : 2); turn++) {
          int from = turn == 0 ? stop : near[rank];
          int to = turn == 0 ? near[rank] : stop;
          froms[count] = from;
          tos[count] = to;
          keys[count++] = network.travel(from, to) * (1 + noise * random.fraction());
        }
      }
    }
    for (int leg : Ranking.ascending(keys, count)) {
      tryLink(froms[leg], tos[leg]);
    }
  }

  private void tryLink(int from, int to) {
    int out = symmetric && links[2 * from + 1] != NONE ? 2 * from : 2 * from + 1;
    int in = symmetric && links[2 * to] != NONE ? 2 * to + 1 : 2 * to;
    if (links[out] == NONE && links[in] == NONE && fragments.join(from, to)) {
      links[out] = to;
      links[in] = from;
      linked++;
    }
  }

  private int[] path() {
    int here = 0;
    while (links[2 * here] != NONE && !(symmetric && links[2 * here + 1] == NONE)) {
      here++;
    }
    int[] path = new int[network.stops()];
    int before = NONE;
    for (int index = 0; index < path.length; index++) {
      path[index] = here;
      here = links[2 * here] == before ? links[2 * here + 1] : links[2 * here];
      before = path[index];
    }
    return path;
  }
}
