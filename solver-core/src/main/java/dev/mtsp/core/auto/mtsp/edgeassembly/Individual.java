package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.mtsp.state.Energy;
import dev.mtsp.core.auto.mtsp.state.Score;
import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * A member of the population: its routes laid end to end, terminals included, with running costs.
 *
 * <p>Position p has two ports: 2p faces the node before it, and 2p + 1 the node after it. A leg
 * joins two ports.
 */
final class Individual {
  private final Network network;
  private final int[] nodes;
  private final int[] positions;
  private final int[] routeAt;
  private final double[] costUpTo;
  private final double[] costs;
  private final int[] counts;

  Individual(Network network, int[][] routes) {
    this.network = network;
    this.nodes = new int[network.nodes()];
    this.positions = new int[network.nodes()];
    this.routeAt = new int[network.nodes()];
    this.costUpTo = new double[network.nodes()];
    this.costs = new double[network.routes()];
    this.counts = new int[network.routes()];
    become(routes);
  }

  /** The port at the other end of a port's leg. */
  static int across(int port) {
    return (port & 1) == 0 ? port - 1 : port + 1;
  }

  void become(int[][] routes) {
    int position = 0;
    for (int route = 0; route < routes.length; route++) {
      place(position++, network.start(route), route, 0);
      for (int index = 0; index <= routes[route].length; index++, position++) {
        int node = index < routes[route].length ? routes[route][index] : network.end(route);
        double leg = network.cost(nodes[position - 1], node);
        place(position, node, route, costUpTo[position - 1] + leg);
      }
      costs[route] = costUpTo[position - 1];
      counts[route] = routes[route].length;
    }
  }

  int[][] routes() {
    int[][] routes = new int[costs.length][];
    for (int route = 0; route < routes.length; route++) {
      int first = positions[network.start(route)] + 1;
      routes[route] = Arrays.copyOfRange(nodes, first, first + counts[route]);
    }
    return routes;
  }

  /** Levels the energy for these routes, and returns theirs. */
  double level(Energy energy, double softness) {
    double sum = energy.level(costs, softness);
    for (int route = 0; route < costs.length; route++) {
      sum += energy.of(route, costs[route], counts[route]);
    }
    return sum;
  }

  Score score(Energy energy) {
    return Score.of(energy, costs, counts);
  }

  int nodeAt(int position) {
    return nodes[position];
  }

  int nodeOfPort(int port) {
    return nodes[port >> 1];
  }

  int positionOf(int node) {
    return positions[node];
  }

  int routeAt(int position) {
    return routeAt[position];
  }

  /** The cost between two positions of one route. */
  double costBetween(int one, int other) {
    return Math.abs(costUpTo[other] - costUpTo[one]);
  }

  double cost(int route) {
    return costs[route];
  }

  int count(int route) {
    return counts[route];
  }

  private void place(int position, int node, int route, double cost) {
    nodes[position] = node;
    positions[node] = position;
    routeAt[position] = route;
    costUpTo[position] = cost;
  }
}
