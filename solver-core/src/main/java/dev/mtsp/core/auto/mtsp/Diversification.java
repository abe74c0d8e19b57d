package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.mtsp.state.Score;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.DiversityTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps shapes apart where no coarsening does. Among few stops, every hot anneal ends in the one
 * shape that is best while hot, which need not be the best when cold.
 */
final class Diversification {
  private static final DiversityTuning DIVERSITY = MtspTuning.DEFAULT.diversity();

  private Diversification() {}

  /** Whether the best routes are so uneven that a vehicle could be spared for the longest. */
  static boolean hasSlack(SearchContext context) {
    Score best = context.bestRoutes().score();
    return context.energy().balances()
        && best.total() < DIVERSITY.slack() * best.value() * context.network().routes();
  }

  /** The index of the first of the others that is this shape's duplicate, or -1. */
  static int duplicateOf(int[][] shape, List<int[][]> others, int stops) {
    int[] next = new int[stops];
    Arrays.fill(next, -1);
    for (int[] route : shape) {
      for (int index = 1; index < route.length; index++) {
        next[route[index - 1]] = route[index];
      }
    }
    return IntStream.range(0, others.size())
        .filter(
            other -> legsBeyond(next, others.get(other)) < DIVERSITY.duplicateDistance() * stops)
        .findFirst()
        .orElse(-1);
  }

  /**
   * Shares the longest route with another vehicle, whose own stops go wherever they fit. No anneal
   * sends a second vehicle to a far cluster, since every step of the way there is worse.
   */
  static int[][] splitLongest(Operators operators, int[][] shape) {
    Network network = operators.context().network();
    SplitMix random = operators.context().random();
    int longest = 0;
    for (int route = 1; route < shape.length; route++) {
      if (network.cost(route, shape[route]) > network.cost(longest, shape[longest])) {
        longest = route;
      }
    }
    int[] stops = shape[longest];
    if (stops.length < 2) {
      return shape;
    }
    int helper = (longest + 1 + random.below(shape.length - 1)) % shape.length;
    int cut = 1 + random.below(stops.length - 1);
    int[][] routes = shape.clone();
    routes[longest] = Arrays.copyOf(stops, cut);
    routes[helper] = Arrays.copyOfRange(stops, cut, stops.length);
    return operators.annealer().complete(routes);
  }

  /** The number of a shape's legs that are not among these, in either direction. */
  private static int legsBeyond(int[] next, int[][] shape) {
    int count = 0;
    for (int[] route : shape) {
      for (int index = 1; index < route.length; index++) {
        int from = route[index - 1];
        int to = route[index];
        count += next[from] == to || next[to] == from ? 0 : 1;
      }
    }
    return count;
  }
}
