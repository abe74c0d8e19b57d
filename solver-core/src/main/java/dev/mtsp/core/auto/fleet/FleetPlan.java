package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.plan.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan between searches, which may pass limits. Nobody changes its arrays.
 *
 * @param routes for each vehicle, the nodes of its stops and reloads
 * @param leftOut the orders that are on no route
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record FleetPlan(int[][] routes, int[] leftOut) {
  static final int[] IDLE = new int[0];

  /** These routes, and every order that they do not have left out. */
  static FleetPlan of(FleetData data, int[][] routes) {
    boolean[] served = new boolean[data.nodes().count()];
    for (int[] route : routes) {
      for (int node : route) {
        served[node] = true;
      }
    }
    IntStream stops = IntStream.range(0, data.nodes().stops());
    return new FleetPlan(
        routes, stops.filter(it -> !served[it] && data.orders().of(it) == it).toArray());
  }

  static FleetPlan of(FleetData data, Plan plan) {
    int[][] routes = idleFleet(data);
    Sequence sequence = new Sequence(data.nodes().stops());
    int[][] given = plan.routeIndexes();
    for (int vehicle = 0; vehicle < given.length; vehicle++) {
      int[] nodes = Arrays.stream(given[vehicle]).map(data.nodes()::nodeOf).toArray();
      routes[vehicle] = sequence.of(data.kindOf(vehicle), nodes).toArray();
    }
    return of(data, routes);
  }

  static int[][] idleFleet(FleetData data) {
    int[][] routes = new int[data.vehicles()][];
    Arrays.fill(routes, IDLE);
    return routes;
  }

  int routesInUse() {
    return (int) Arrays.stream(routes).filter(route -> route.length > 0).count();
  }

  /** What its mean leg costs, with a share of the fixed costs; at least what a short leg does. */
  double meanLeg(FleetData data) {
    double sum = 0;
    int legs = 0;
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      VehicleKind kind = data.kindOf(vehicle);
      int[] route = routes[vehicle];
      for (int leg = 0; leg <= route.length && route.length > 0; leg++, legs++) {
        int from = leg > 0 ? route[leg - 1] : kind.start;
        int to = leg < route.length ? route[leg] : kind.end;
        sum += kind.costOf(from, to) + (leg == 0 ? kind.rates.fixed() : 0);
      }
    }
    return Math.max(data.sizes().legCost(), sum / Math.max(1, legs));
  }

  /** How good it is; the worst, if it passes a limit. */
  FleetScore score(FleetData data, MoveEvaluator evaluator) {
    double[] costs = costs(data, evaluator, true);
    double total = Arrays.stream(costs).sum();
    double longest = Arrays.stream(costs).max().orElse(0);
    return Double.isFinite(total)
        ? FleetScore.of(data.orders(), leftOut, longest, total)
        : FleetScore.WORST;
  }

  double longest(FleetData data, MoveEvaluator evaluator) {
    return Arrays.stream(costs(data, evaluator, false)).max().orElse(0);
  }

  /** With {@code strictly}, a route that passes a limit costs infinitely much. */
  private double[] costs(FleetData data, MoveEvaluator evaluator, boolean strictly) {
    Sequence sequence = new Sequence(data.nodes().stops());
    double[] costs = new double[routes.length];
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      VehicleKind kind = data.kindOf(vehicle);
      SearchRoute route = evaluator.tryOut(kind, sequence.of(kind, routes[vehicle]));
      costs[vehicle] = strictly && !route.isValid() ? Double.POSITIVE_INFINITY : route.cost();
    }
    return costs;
  }

  /** The routes as the plan checker takes them. An unlimited fleet uses its first vehicles. */
  int[][] toLocations(FleetData data) {
    return Arrays.stream(routes)
        .filter(route -> route.length > 0 || !data.problem().hasUnlimitedFleet())
        .map(route -> Arrays.stream(route).map(data.nodes()::locationOf).toArray())
        .toArray(int[][]::new);
  }
}
