package dev.mtsp.core.bounds;

import dev.mtsp.core.network.DisjointSets;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.network.Ranking;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Held and Karp's (1971) bound on the total: tolls on the stops push the cheapest {@link Forest}
 * toward two legs at each. The tolls are found on the legs between neighbours, which is fast; the
 * bound is then taken on all legs, which makes it valid. A leg counts in its cheaper direction.
 */
final class HeldKarp {
  private static final int MOST_STEPS = 400;

  /**
   * What finding a stop's neighbours, and one step of the ascent for a stop, take as legs costed.
   */
  private static final long LEGS_PER_STOP_TO_START = 1000;

  private static final long LEGS_PER_STOP_AND_STEP = 100;

  /** Covers the rounding of the sums, and near ties that {@code Ranking} may misorder. */
  private static final double MARGIN = 1e-9;

  private final Network network;
  private final Neighbours neighbours;
  private final Forest forest;
  private final int stops;

  HeldKarp(Network network, Neighbours neighbours) {
    this(network, neighbours, new Forest(network));
  }

  HeldKarp(Network network, Neighbours neighbours, Forest forest) {
    this.network = network;
    this.neighbours = neighbours;
    this.forest = forest;
    this.stops = network.stops();
  }

  /** The least time that a bound takes, as legs costed. */
  static long legsToStart(Problem problem) {
    return legsToStart(problem.stopCount(), problem.costs() instanceof CostMatrix);
  }

  static long legsToStart(long stops, boolean fromMatrix) {
    return fromMatrix ? 3 * stops * stops : LEGS_PER_STOP_TO_START * stops;
  }

  /** The bound, after costing about so many legs. */
  double bound(double knownTotal, long legs, BooleanSupplier stopped) {
    double[] tolls = new double[stops];
    long spanning = (long) stops * stops / 2;
    long left = legs - legsToStart(network.problem()) - spanning;
    if (left < 0) {
      return ofNeighboursAlone();
    }
    int steps = (int) Math.min(MOST_STEPS, left / (LEGS_PER_STOP_AND_STEP * stops));
    double[] best = ascend(sparseLegs(), tolls, knownTotal, steps, stopped);
    UndirectedLegs tree = spanningTree(best, stopped);
    if (tree.count() < stops - 1) {
      return ofNeighboursAlone();
    }
    double bound = forest.cheapest(tree, best);
    return bound - MARGIN * (Math.abs(bound) + Arrays.stream(best).map(Math::abs).sum());
  }

  /** Subgradient ascent with momentum, and steps that shrink geometrically. */
  private double[] ascend(
      UndirectedLegs legs, double[] tolls, double knownTotal, int steps, BooleanSupplier stopped) {
    double[] best = tolls.clone();
    double bestCost = Double.NEGATIVE_INFINITY;
    double[] direction = new double[stops];
    for (int step = 0; step < steps && !stopped.getAsBoolean(); step++) {
      double cost = forest.cheapest(legs, tolls);
      if (cost > bestCost) {
        bestCost = cost;
        best = tolls.clone();
      }
      double norm = 0;
      for (int stop = 0; stop < stops; stop++) {
        direction[stop] = 0.6 * (forest.degree(stop) - 2) + 0.4 * direction[stop];
        norm += (forest.degree(stop) - 2.0) * (forest.degree(stop) - 2.0);
      }
      if (norm == 0) {
        break;
      }
      double room = Math.min(knownTotal - bestCost, 0.2 * knownTotal);
      double length = 2 * room / norm * StrictMath.pow(0.02, (double) step / steps);
      for (int stop = 0; stop < stops; stop++) {
        tolls[stop] += length * direction[stop];
      }
    }
    return best;
  }

  /** The legs between neighbours, and from each stop to the next, which connects them all. */
  private UndirectedLegs sparseLegs() {
    IntStream.Builder froms = IntStream.builder();
    IntStream.Builder tos = IntStream.builder();
    for (int stop = 0; stop < stops; stop++) {
      for (int other : neighbours.of(stop)) {
        if (stop < other || !isNeighbour(other, stop)) {
          froms.add(stop);
          tos.add(other);
        }
      }
      if (stop > 0 && !isNeighbour(stop, stop - 1)) {
        froms.add(stop);
        tos.add(stop - 1);
      }
    }
    return new UndirectedLegs(network, froms.build().toArray(), tos.build().toArray());
  }

  /** Prim's minimum spanning tree over all legs, with tolls; no legs if it is stopped. */
  private UndirectedLegs spanningTree(double[] tolls, BooleanSupplier stopped) {
    int[] outside = IntStream.range(1, stops).toArray();
    int[] links = new int[outside.length];
    double[] linkCosts = new double[outside.length];
    Arrays.fill(linkCosts, Double.POSITIVE_INFINITY);
    for (int left = outside.length, joined = 0; left > 0; left--) {
      if (stopped.getAsBoolean()) {
        return new UndirectedLegs(network, new int[0], new int[0]);
      }
      int nearest = 0;
      for (int slot = 0; slot < left; slot++) {
        double cost =
            UndirectedLegs.cost(network, joined, outside[slot])
                + tolls[joined]
                + tolls[outside[slot]];
        if (cost < linkCosts[slot]) {
          linkCosts[slot] = cost;
          links[slot] = joined;
        }
        nearest = linkCosts[slot] < linkCosts[nearest] ? slot : nearest;
      }
      joined = outside[nearest];
      swap(outside, nearest, left - 1);
      swap(links, nearest, left - 1);
      linkCosts[nearest] = linkCosts[left - 1];
    }
    return new UndirectedLegs(network, outside, links);
  }

  /**
   * Where all legs are too many to look at: a spanning tree without tolls. A plan reaches each stop
   * from a start, from a neighbour, or from no nearer than the farthest of its nearest; the first
   * and the last of those become a leg from the tree's root.
   */
  private double ofNeighboursAlone() {
    if (!neighbours.holdTheNearest() || stops <= Neighbours.NEAREST) {
      return 0;
    }
    UndirectedLegs near = sparseLegs();
    int count = near.count();
    double[] costs = Arrays.copyOf(near.tolled(new double[stops]), count + stops);
    for (int stop = 0; stop < stops; stop++) {
      int rim = neighbours.of(stop)[Neighbours.NEAREST - 1];
      double toRim = Math.min(network.travel(stop, rim), network.travel(rim, stop));
      costs[count + stop] = Math.min(toRim, forest.fromStart(stop));
    }
    DisjointSets parts = new DisjointSets(stops + 1);
    double sum = 0;
    for (int leg : Ranking.ascending(costs, costs.length)) {
      boolean joins =
          leg < count ? parts.join(near.from(leg), near.to(leg)) : parts.join(stops, leg - count);
      sum += joins ? costs[leg] : 0;
    }
    return sum * (1 - MARGIN);
  }

  private boolean isNeighbour(int stop, int other) {
    for (int neighbour : neighbours.of(stop)) {
      if (neighbour == other) {
        return true;
      }
    }
    return false;
  }

  private static void swap(int[] items, int one, int other) {
    int moved = items[one];
    items[one] = items[other];
    items[other] = moved;
  }
}
