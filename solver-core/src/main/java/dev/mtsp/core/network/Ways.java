package dev.mtsp.core.network;

import java.util.Arrays;

/**
 * For each node, the stops that a leg with a way leads to, and those that one leads from, cheapest
 * first. Unlike {@link Neighbours}, they heed direction. The arrays are shared; do not change them.
 */
public final class Ways {
  private static final int MOST = 128;

  private final int[][] successors;
  private final int[][] predecessors;

  /** The cheapest legs of a matrix with gaps; for any other costs, the legs between neighbours. */
  public Ways(Network network, Neighbours neighbours) {
    this.successors = new int[network.nodes()][];
    this.predecessors = new int[network.nodes()][];
    for (int node = 0; node < network.nodes(); node++) {
      if (network.gaps().exist()) {
        successors[node] = cheapest(network, node, true);
        predecessors[node] =
            network.problem().isSymmetric() ? successors[node] : cheapest(network, node, false);
      } else {
        successors[node] = network.isStop(node) ? neighbours.of(node) : new int[0];
        predecessors[node] = successors[node];
      }
    }
  }

  /** The stops that may follow a node. */
  public int[] from(int node) {
    return successors[node];
  }

  /** The stops that may come before a node. */
  public int[] to(int node) {
    return predecessors[node];
  }

  private static int[] cheapest(Network network, int node, boolean outward) {
    int[] stops = new int[network.stops()];
    double[] costs = new double[network.stops()];
    int count = 0;
    for (int stop = 0; stop < network.stops(); stop++) {
      double cost = outward ? network.travel(node, stop) : network.travel(stop, node);
      if (stop != node && !network.isBlocked(cost)) {
        stops[count] = stop;
        costs[count++] = cost;
      }
    }
    return Arrays.stream(Ranking.ascending(costs, count))
        .limit(MOST)
        .map(at -> stops[at])
        .toArray();
  }
}
