package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import java.util.Arrays;

/**
 * A candidate plan as one sequence of nodes, with the depot before, between and after the routes: 0
 * 3 1 0 2 0. A <em>position</em> is an index into it, and leg p joins positions p and p + 1.
 * Immutable.
 */
public final class Routes implements Costed {
  private final int[] nodes;
  private final int[] starts;
  private final double longest;
  private final double total;

  /** Costs a sequence, and keeps it: the caller must not change it afterwards. */
  public Routes(MtspInstance instance, int[] nodes) {
    this.nodes = nodes;
    this.starts = new int[instance.routeCount() + 1];
    double most = 0;
    double sum = 0;
    double cost = 0;
    int route = 0;
    for (int position = 1; position < nodes.length; position++) {
      cost += instance.cost(nodes[position - 1], nodes[position]);
      if (nodes[position] == DEPOT) {
        starts[++route] = position;
        most = Math.max(most, cost);
        sum += cost;
        cost = 0;
      }
    }
    this.longest = most;
    this.total = sum;
  }

  /** Cuts an order of all the stops into routes of the given sizes. */
  public static Routes cut(MtspInstance instance, int[] stops, int[] sizes) {
    int[] nodes = new int[stops.length + sizes.length + 1];
    int taken = 0;
    for (int route = 0; route < sizes.length; route++) {
      System.arraycopy(stops, taken, nodes, taken + route + 1, sizes[route]);
      taken += sizes[route];
    }
    return new Routes(instance, nodes);
  }

  @Override
  public double longest() {
    return longest;
  }

  @Override
  public double total() {
    return total;
  }

  /** The mean cost of a leg. */
  public double meanLeg() {
    return total / legCount();
  }

  /** The number of routes. */
  public int count() {
    return starts.length - 1;
  }

  /** The position of the depot that a route leaves; after the last route, the last position. */
  public int start(int route) {
    return starts[route];
  }

  /** The number of stops on a route. */
  public int size(int route) {
    return starts[route + 1] - starts[route] - 1;
  }

  /** The number of legs, which is also the last position. */
  public int legCount() {
    return nodes.length - 1;
  }

  /** The node at a position. */
  public int node(int position) {
    return nodes[position];
  }

  /** The route that a leg, or the stop at its start, belongs to. */
  public int routeAt(int leg) {
    int found = Arrays.binarySearch(starts, leg);
    return found >= 0 ? found : -found - 2;
  }

  /** A copy of the sequence. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Each route's stops, as indexes into the problem's locations. */
  int[][] locations(MtspInstance instance) {
    int[][] routes = new int[count()][];
    for (int route = 0; route < routes.length; route++) {
      routes[route] =
          Arrays.stream(nodes, starts[route] + 1, starts[route + 1])
              .map(instance::locationIndex)
              .toArray();
    }
    return routes;
  }

  void copyInto(int[] target) {
    System.arraycopy(nodes, 0, target, 0, nodes.length);
  }
}
