package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

/**
 * A working copy of {@link Routes}, with the same positions. It keeps running costs along each
 * route, so that any {@link Move} is evaluated in constant time, under asymmetric costs too.
 */
public final class RouteEditor implements Costed {
  private final MtspInstance instance;
  private final int[] nodes;
  private final int[] spare;
  private final int[] routeAt;
  private final int[] starts;
  private final double[] legs;
  private final RunningCosts forwards;
  private final RunningCosts backwards;
  private final RouteCosts costs;

  /** An editor with nothing loaded yet. */
  public RouteEditor(MtspInstance instance) {
    int legCount = instance.stopCount() + instance.routeCount();
    this.instance = instance;
    this.nodes = new int[legCount + 1];
    this.spare = new int[legCount + 1];
    this.routeAt = new int[legCount + 1];
    this.starts = new int[instance.routeCount() + 1];
    this.legs = new double[legCount];
    this.forwards = new RunningCosts(legCount);
    this.backwards = instance.isSymmetric() ? forwards : new RunningCosts(legCount);
    this.costs = new RouteCosts(instance.routeCount());
  }

  /** For each leg, its route's cost up to the leg's start, and up to its end. */
  private static final class RunningCosts {
    final double[] before;
    final double[] after;

    RunningCosts(int legCount) {
      this.before = new double[legCount];
      this.after = new double[legCount];
    }

    void extend(int leg, boolean leavesDepot, double cost) {
      before[leg] = leavesDepot ? 0 : after[leg - 1];
      after[leg] = before[leg] + cost;
    }
  }

  /** Starts work on these routes. */
  public void load(Routes routes) {
    routes.copyInto(nodes);
    recost(0, instance.routeCount() - 1);
  }

  /** The routes as they are now. */
  public Routes routes() {
    return new Routes(instance, nodes.clone());
  }

  /** Whether a move changes something and keeps the stop limits. If so, it is now the proposal. */
  public boolean evaluate(Move move, int one, int other) {
    return move.evaluate(this, one, other);
  }

  /** The figures that the last allowed move would give. They change with the next evaluation. */
  public Costed proposal() {
    return costs.proposal();
  }

  /** Makes a move that {@link #evaluate} allows. */
  public void apply(Move move, int one, int other) {
    move.rearrange(this, one, other);
    recost(Math.max(0, Math.min(one, other) - 1), routeAt[Math.max(one, other)]);
  }

  @Override
  public double longest() {
    return costs.longest();
  }

  @Override
  public double total() {
    return costs.total();
  }

  /** The route that costs most. */
  public int longestRoute() {
    return costs.longestRoute();
  }

  /** The number of legs, which is also the last position. */
  public int legCount() {
    return legs.length;
  }

  /** The node at a position. */
  public int node(int position) {
    return nodes[position];
  }

  /** The route that a leg, or the stop at its start, belongs to. */
  public int routeAt(int leg) {
    return routeAt[leg];
  }

  /** The position of the depot that a route leaves; after the last route, the last position. */
  public int start(int route) {
    return starts[route];
  }

  /** The number of stops on a route. */
  public int size(int route) {
    return starts[route + 1] - starts[route] - 1;
  }

  double cost(int fromPosition, int toPosition) {
    return instance.cost(nodes[fromPosition], nodes[toPosition]);
  }

  double leg(int leg) {
    return legs[leg];
  }

  double routeCost(int route) {
    return costs.of(route);
  }

  /** The cost of what comes before a leg on its route. */
  double head(int leg) {
    return forwards.before[leg];
  }

  double headBackwards(int leg) {
    return backwards.before[leg];
  }

  /** The cost of what comes after a leg on its route. */
  double tail(int leg) {
    return costs.of(routeAt[leg]) - forwards.after[leg];
  }

  double tailBackwards(int leg) {
    return backwards.after[starts[routeAt[leg] + 1] - 1] - backwards.after[leg];
  }

  /**
   * Proposes new costs for two different routes, of which one gains so many of the other's stops.
   */
  boolean propose(int one, double oneCost, int other, double otherCost, int gained) {
    costs.propose(one, oneCost, other, otherCost);
    return instance.allows(one, size(one) + gained) && instance.allows(other, size(other) - gained);
  }

  /** The same for changes in cost, where the two routes may be one. */
  boolean proposeChanges(int one, double oneChange, int other, double otherChange, int gained) {
    if (one == other) {
      costs.propose(one, costs.of(one) + oneChange + otherChange);
      return true;
    }
    return propose(one, costs.of(one) + oneChange, other, costs.of(other) + otherChange, gained);
  }

  void swapNodes(int one, int other) {
    Permutations.swap(nodes, one, other);
  }

  void reverseNodes(int first, int last) {
    Permutations.reverse(nodes, first, last);
  }

  void swapBlocks(int leftFrom, int leftTo, int rightFrom, int rightTo) {
    Permutations.swapBlocks(nodes, leftFrom, leftTo, rightFrom, rightTo, spare);
  }

  /** Brings everything up to date from a leg that is still on its route, to the end of a route. */
  private void recost(int firstLeg, int lastRoute) {
    int route = routeAt[firstLeg];
    for (int leg = firstLeg; route <= lastRoute; leg++) {
      routeAt[leg] = route;
      legs[leg] = cost(leg, leg + 1);
      forwards.extend(leg, nodes[leg] == DEPOT, legs[leg]);
      if (!instance.isSymmetric()) {
        backwards.extend(leg, nodes[leg] == DEPOT, cost(leg + 1, leg));
      }
      if (nodes[leg + 1] == DEPOT) {
        costs.set(route, forwards.after[leg]);
        starts[++route] = leg + 1;
      }
    }
    costs.rank();
  }
}
