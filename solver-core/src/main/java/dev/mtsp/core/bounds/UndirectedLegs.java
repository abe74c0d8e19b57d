package dev.mtsp.core.bounds;

import dev.mtsp.core.network.Network;
import java.util.Arrays;

/** A list of legs between stops, each at the cost of its cheaper direction. */
final class UndirectedLegs {
  private final int[] froms;
  private final int[] tos;
  private final double[] costs;

  UndirectedLegs(Network network, int[] froms, int[] tos) {
    this.froms = froms;
    this.tos = tos;
    this.costs = new double[froms.length];
    Arrays.setAll(costs, leg -> cost(network, froms[leg], tos[leg]));
  }

  static double cost(Network network, int one, int other) {
    double there = network.cost(one, other);
    return network.problem().isSymmetric() ? there : Math.min(there, network.cost(other, one));
  }

  int count() {
    return costs.length;
  }

  int from(int leg) {
    return froms[leg];
  }

  int to(int leg) {
    return tos[leg];
  }

  /** Each leg's cost with the tolls of its two stops. */
  double[] tolled(double[] tolls) {
    double[] tolled = new double[costs.length];
    for (int leg = 0; leg < tolled.length; leg++) {
      tolled[leg] = costs[leg] + tolls[froms[leg]] + tolls[tos[leg]];
    }
    return tolled;
  }
}
