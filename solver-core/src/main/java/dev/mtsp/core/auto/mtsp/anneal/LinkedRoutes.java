package dev.mtsp.core.auto.mtsp.anneal;

import dev.mtsp.core.auto.mtsp.state.Energy;
import dev.mtsp.core.auto.mtsp.state.Score;
import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * Routes as doubly linked lists between their terminals, with each route's cost, count and energy
 * kept up to date. A change takes constant time, allocates nothing and can be rolled back.
 */
final class LinkedRoutes {
  /** The route of a stop that is on none. */
  static final int UNROUTED = -1;

  private final Network network;
  private final Energy energy;
  private final int[] next;
  private final int[] previous;
  private final int[] routeOf;
  private final double[] legAfter;
  private final double[] costs;
  private final int[] counts;
  private final double[] energies;
  private int shortRoutes;

  /** Since the last commit: each stop moved, and the node it was removed after, or -1. */
  private final int[] journal;

  private int journalSize;
  private final int[] touched;
  private final boolean[] isTouched;
  private final double[] committedCosts;
  private final double[] committedEnergies;
  private int touchedCount;

  LinkedRoutes(Network network, Energy energy) {
    this.network = network;
    this.energy = energy;
    this.next = new int[network.nodes()];
    this.previous = new int[network.nodes()];
    this.routeOf = new int[network.nodes()];
    this.legAfter = new double[network.nodes()];
    this.costs = new double[network.routes()];
    this.counts = new int[network.routes()];
    this.energies = new double[network.routes()];
    this.journal = new int[4 * network.stops()];
    this.touched = new int[network.routes()];
    this.isTouched = new boolean[network.routes()];
    this.committedCosts = new double[network.routes()];
    this.committedEnergies = new double[network.routes()];
  }

  /** Takes these routes, which may leave stops out. Call {@link #reprice} before changing them. */
  void load(int[][] routes) {
    Arrays.fill(routeOf, UNROUTED);
    shortRoutes = 0;
    for (int route = 0; route < routes.length; route++) {
      int here = network.start(route);
      routeOf[here] = routeOf[network.end(route)] = route;
      for (int stop : routes[route]) {
        link(here, stop);
        routeOf[stop] = route;
        here = stop;
      }
      link(here, network.end(route));
      costs[route] = network.cost(route, routes[route]);
      counts[route] = routes[route].length;
      shortRoutes += isShort(route) ? 1 : 0;
    }
    commit();
  }

  /** Levels the energy for the routes as they are, and prices them by it. */
  void reprice(double softness) {
    energy.level(costs, softness);
    for (int route = 0; route < costs.length; route++) {
      energies[route] = energy.of(route, costs[route], counts[route]);
    }
  }

  /** Steers the multipliers and penalties by the routes, and says whether they pay a penalty. */
  boolean steer(double share) {
    energy.steer(costs, share);
    return energy.adaptRoutePenalties(costs, counts);
  }

  /** Copies the links, which {@link #routesOf} turns into routes. */
  void saveLinks(int[] links) {
    System.arraycopy(next, 0, links, 0, next.length);
  }

  int[][] toArrays() {
    return routesOf(next);
  }

  int[][] routesOf(int[] links) {
    int[][] routes = new int[costs.length][];
    int[] visits = new int[network.stops()];
    for (int route = 0; route < routes.length; route++) {
      int count = 0;
      for (int node = links[network.start(route)]; network.isStop(node); node = links[node]) {
        visits[count++] = node;
      }
      routes[route] = Arrays.copyOf(visits, count);
    }
    return routes;
  }

  Score score() {
    return Score.of(energy, costs, counts);
  }

  int next(int node) {
    return next[node];
  }

  int previous(int node) {
    return previous[node];
  }

  int routeOf(int node) {
    return routeOf[node];
  }

  double legAfter(int node) {
    return legAfter[node];
  }

  int count(int route) {
    return counts[route];
  }

  boolean isShort(int route) {
    return energy.isShort(route, counts[route]);
  }

  boolean anyIsShort() {
    return shortRoutes > 0;
  }

  /** The rise in energy if a route takes one more stop, at this detour. */
  double priceOfDetour(int route, double detour) {
    return energy.of(route, costs[route] + detour, counts[route] + 1) - energies[route];
  }

  void remove(int stop) {
    int route = routeOf[stop];
    int before = previous[stop];
    note(route, stop, before);
    double legs = legAfter[before] + legAfter[stop];
    unlink(stop);
    setCost(route, costs[route] + (legAfter[before] - legs));
  }

  /** Inserts a stop after a node, and returns the detour. */
  double insert(int stop, int after) {
    int route = routeOf[after];
    note(route, stop, -1);
    double leg = legAfter[after];
    linkIn(stop, after);
    double detour = legAfter[after] + legAfter[stop] - leg;
    setCost(route, costs[route] + detour);
    return detour;
  }

  /** The rise in energy since the last commit. */
  double rise() {
    double rise = 0;
    for (int index = 0; index < touchedCount; index++) {
      rise += energies[touched[index]] - committedEnergies[touched[index]];
    }
    return rise;
  }

  void commit() {
    journalSize = 0;
    for (; touchedCount > 0; touchedCount--) {
      isTouched[touched[touchedCount - 1]] = false;
    }
  }

  void rollBack() {
    for (; journalSize > 0; journalSize -= 2) {
      int stop = journal[journalSize - 2];
      int before = journal[journalSize - 1];
      if (before < 0) {
        unlink(stop);
      } else {
        linkIn(stop, before);
      }
    }
    for (int index = 0; index < touchedCount; index++) {
      costs[touched[index]] = committedCosts[touched[index]];
      energies[touched[index]] = committedEnergies[touched[index]];
    }
    commit();
  }

  private void note(int route, int stop, int before) {
    journal[journalSize++] = stop;
    journal[journalSize++] = before;
    if (!isTouched[route]) {
      isTouched[route] = true;
      touched[touchedCount++] = route;
      committedCosts[route] = costs[route];
      committedEnergies[route] = energies[route];
    }
  }

  private void setCost(int route, double cost) {
    costs[route] = cost;
    energies[route] = energy.of(route, cost, counts[route]);
  }

  private void unlink(int stop) {
    link(previous[stop], next[stop]);
    recount(routeOf[stop], -1);
    routeOf[stop] = UNROUTED;
  }

  private void linkIn(int stop, int after) {
    link(stop, next[after]);
    link(after, stop);
    routeOf[stop] = routeOf[after];
    recount(routeOf[stop], 1);
  }

  private void recount(int route, int change) {
    shortRoutes -= isShort(route) ? 1 : 0;
    counts[route] += change;
    shortRoutes += isShort(route) ? 1 : 0;
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
    legAfter[from] = network.cost(from, to);
  }
}
