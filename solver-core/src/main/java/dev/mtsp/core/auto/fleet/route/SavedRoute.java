package dev.mtsp.core.auto.fleet.route;

/** A route as it was before the change that is being tried. */
final class SavedRoute {
  private final RouteTotals totals = new RouteTotals();
  private final double[] rooms;
  private int[] nodes = new int[0];
  private double[] legs = new double[0];
  private int size;
  int broken;
  double cost;

  SavedRoute(int measures) {
    this.rooms = new double[measures];
  }

  void save(SearchRoute route) {
    size = route.size;
    if (size > nodes.length) {
      nodes = new int[2 * size];
      legs = new double[nodes.length];
    }
    System.arraycopy(route.nodes, 0, nodes, 0, size);
    System.arraycopy(route.legs, 0, legs, 0, size);
    System.arraycopy(route.loads.rooms, 0, rooms, 0, rooms.length);
    totals.copy(route.totals);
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
    System.arraycopy(rooms, 0, route.loads.rooms, 0, rooms.length);
    route.loads.forgetLegs();
    route.totals.copy(totals);
    route.price();
  }
}
