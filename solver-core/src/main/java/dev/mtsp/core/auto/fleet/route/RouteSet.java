package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The routes of the vehicles that a search may use. A vehicle gets its route only when it is first
 * needed, since an unlimited fleet has one for every stop.
 */
public final class RouteSet {
  private final FleetData data;
  private final Prices prices;
  private final TimeWalk walk;
  private final Positions positions;
  private final Sequence sequence;
  private final List<SearchRoute> routes = new ArrayList<>();

  /** By kind: the vehicles that have no route yet, and routes that are idle or have been. */
  private final List<ArrayDeque<Integer>> unused = new ArrayList<>();

  private final List<ArrayDeque<SearchRoute>> idle = new ArrayList<>();
  private final boolean[] listedAsIdle;

  RouteSet(FleetData data, Prices prices, TimeWalk walk, Positions positions) {
    this.positions = positions;
    this.data = data;
    this.prices = prices;
    this.walk = walk;
    this.sequence = new Sequence(data.nodes().stops());
    this.listedAsIdle = new boolean[data.vehicles()];
    for (int kind = 0; kind < data.kinds().size(); kind++) {
      unused.add(new ArrayDeque<>());
      idle.add(new ArrayDeque<>());
    }
  }

  /** The routes so far, idle ones too. */
  public List<SearchRoute> all() {
    return routes;
  }

  /** The cost of the longest route. */
  public double longest() {
    double longest = 0;
    for (int index = 0; index < routes.size(); index++) {
      longest = Math.max(longest, routes.get(index).cost());
    }
    return longest;
  }

  /** An idle route of a kind, or null if all its vehicles have stops. */
  public @Nullable SearchRoute idleOf(int kind) {
    ArrayDeque<SearchRoute> listed = idle.get(kind);
    while (!listed.isEmpty() && !listed.peekLast().isIdle()) {
      listedAsIdle[listed.removeLast().vehicle] = false;
    }
    if (listed.isEmpty() && !unused.get(kind).isEmpty()) {
      open(unused.get(kind).removeFirst(), new int[0]);
    }
    return listed.peekLast();
  }

  /**
   * Begins again with these vehicles. {@code given} has the stops and reloads of the whole fleet.
   */
  void load(int[] vehicles, int[][] given) {
    routes.forEach(route -> listedAsIdle[route.vehicle] = false);
    routes.clear();
    unused.forEach(ArrayDeque::clear);
    idle.forEach(ArrayDeque::clear);
    for (int vehicle : vehicles) {
      if (given[vehicle].length > 0 || data.kindOf(vehicle).minStops > 0) {
        open(vehicle, given[vehicle]);
      } else {
        unused.get(data.kindOf(vehicle).number).addLast(vehicle);
      }
    }
  }

  /** Must be told of every change to a route. */
  void note(SearchRoute route) {
    if (route.isIdle() && !listedAsIdle[route.vehicle]) {
      listedAsIdle[route.vehicle] = true;
      idle.get(route.kind.number).addLast(route);
    }
  }

  private void open(int vehicle, int[] nodes) {
    SearchRoute route = new SearchRoute(vehicle, data, prices, walk);
    route.assign(sequence.of(route.kind, nodes));
    routes.add(route);
    positions.open(route);
    note(route);
  }
}
