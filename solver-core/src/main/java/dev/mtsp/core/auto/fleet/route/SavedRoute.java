package dev.mtsp.core.auto.fleet.route;

/** A route as it was before the change that is being tried. */
final class SavedRoute {
  private final Totals totals = new Totals();
  private final double[] loadSums;
  private int[] nodes = new int[0];
  private double[] legs = new double[0];
  private int size;
  double energy;
  int broken;
  double cost;

  SavedRoute(int measures) {
    this.loadSums = new double[measures];
  }

  void save(SearchRoute route) {
    size = route.size;
    if (size > nodes.length) {
      nodes = new int[2 * size];
      legs = new double[nodes.length];
    }
    System.arraycopy(route.nodes, 0, nodes, 0, size);
    System.arraycopy(route.legs, 0, legs, 0, size);
    System.arraycopy(route.loads.sums, 0, loadSums, 0, loadSums.length);
    totals.copy(route.totals);
    energy = route.energy;
    broken = route.broken;
    cost = route.cost();
    route.sameHead = size;
    route.sameTail = size;
  }

  void restore(SearchRoute route) {
    route.times.keep(route.sameHead, route.sameTail);
    route.size = size;
    System.arraycopy(nodes, 0, route.nodes, 0, size);
    System.arraycopy(legs, 0, route.legs, 0, size);
    System.arraycopy(loadSums, 0, route.loads.sums, 0, loadSums.length);
    route.loads.forgetLegs();
    route.totals.copy(totals);
    route.energy = energy;
    route.broken = broken;
  }
}
