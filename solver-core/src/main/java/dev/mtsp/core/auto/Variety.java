package dev.mtsp.core.auto;

import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * Keeps shapes apart where no sketches do. Among few stops, every hot anneal ends in the one shape
 * that is best while hot, which need not be the best when cold.
 */
final class Variety {
  /** Shapes that differ in less than this share of their legs are twins. */
  private static final double TWINS = 0.15;

  private Variety() {}

  static boolean areTwins(Network network, int[][] one, int[][] other) {
    int[] next = new int[network.stops()];
    Arrays.fill(next, -1);
    for (int[] route : one) {
      for (int index = 1; index < route.length; index++) {
        next[route[index - 1]] = route[index];
      }
    }
    int differing = 0;
    for (int[] route : other) {
      for (int index = 1; index < route.length; index++) {
        int from = route[index - 1];
        int to = route[index];
        differing += next[from] == to || next[to] == from ? 0 : 1;
      }
    }
    return differing < TWINS * network.stops();
  }

  /**
   * Shares the longest route with another vehicle, whose own stops go wherever they fit. No anneal
   * sends a second vehicle to a far cluster, since every step of the way there is worse.
   */
  static int[][] splitLongest(Tools tools, int[][] shape) {
    Network network = tools.bench().network();
    Dice dice = tools.bench().dice();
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
    int helper = (longest + 1 + dice.below(shape.length - 1)) % shape.length;
    int cut = 1 + dice.below(stops.length - 1);
    int[][] routes = shape.clone();
    routes[longest] = Arrays.copyOf(stops, cut);
    routes[helper] = Arrays.copyOfRange(stops, cut, stops.length);
    return tools.annealer().complete(routes);
  }
}
