package dev.mtsp.core.papers;

/** Each route's cost, ranked far enough to tell a plan's figures after any two of them change. */
final class RouteCosts implements Costed {
  /** One more than there are routes: the last stays 0, and stands in for missing ranks. */
  private final double[] costs;

  private final Proposal proposal = new Proposal();
  private int first;
  private int second;
  private int third;
  private double total;

  RouteCosts(int routeCount) {
    this.costs = new double[routeCount + 1];
  }

  private static final class Proposal implements Costed {
    private double longest;
    private double total;

    @Override
    public double longest() {
      return longest;
    }

    @Override
    public double total() {
      return total;
    }
  }

  double of(int route) {
    return costs[route];
  }

  /** Changes a cost; {@link #rank()} must follow. */
  void set(int route, double cost) {
    costs[route] = cost;
  }

  void rank() {
    int placeholder = costs.length - 1;
    first = placeholder;
    second = placeholder;
    third = placeholder;
    total = 0;
    for (int route = 0; route < placeholder; route++) {
      total += costs[route];
      if (costs[route] >= costs[first]) {
        third = second;
        second = first;
        first = route;
      } else if (costs[route] >= costs[second]) {
        third = second;
        second = route;
      } else if (costs[route] >= costs[third]) {
        third = route;
      }
    }
  }

  int longestRoute() {
    return first;
  }

  @Override
  public double longest() {
    return costs[first];
  }

  @Override
  public double total() {
    return total;
  }

  Costed proposal() {
    return proposal;
  }

  void propose(int route, double cost) {
    proposal.longest = Math.max(cost, costs[route == first ? second : first]);
    proposal.total = total + (cost - costs[route]);
  }

  void propose(int one, double oneCost, int other, double otherCost) {
    int untouched =
        first != one && first != other ? first : second != one && second != other ? second : third;
    proposal.longest = Math.max(Math.max(oneCost, otherCost), costs[untouched]);
    proposal.total = total + (oneCost - costs[one]) + (otherCost - costs[other]);
  }
}
