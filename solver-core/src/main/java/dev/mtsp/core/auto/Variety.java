package dev.mtsp.core.auto;

import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.auto.score.Score;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps shapes apart where no sketches do. Among few stops, every hot anneal ends in the one shape
 * that is best while hot, which need not be the best when cold.
 */
final class Variety {
  /** Shapes that differ in less than this share of their legs are twins. */
  private static final double TWINS = 0.15;

  /** Routes whose mean is below this share of the longest have time to spare. */
  private static final double SLACK = 0.97;

  private Variety() {}

  /** Whether the best routes are so uneven that a vehicle could be spared for the longest. */
  static boolean hasSlack(Workbench bench) {
    Score best = bench.champion().score();
    return bench.energy().balances()
        && best.total() < SLACK * best.value() * bench.network().routes();
  }

  /** The index of the first of the others that is this shape's twin, or -1. */
  static int twinOf(int[][] shape, List<int[][]> others, int stops) {
    int[] next = new int[stops];
    Arrays.fill(next, -1);
    for (int[] route : shape) {
      for (int index = 1; index < route.length; index++) {
        next[route[index - 1]] = route[index];
      }
    }
    return IntStream.range(0, others.size())
        .filter(other -> legsBeyond(next, others.get(other)) < TWINS * stops)
        .findFirst()
        .orElse(-1);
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
