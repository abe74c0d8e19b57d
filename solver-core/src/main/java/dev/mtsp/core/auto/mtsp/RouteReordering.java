package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourTuning;
import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orders a route's stops anew, as a problem of one vehicle for {@link TourSearch}. An anneal leaves
 * a long route with the wrong legs between its clusters, which only a population of tours mends.
 */
final class RouteReordering {
  private static final TourTuning TOURS = MtspTuning.DEFAULT.tours();

  private RouteReordering() {}

  /** Whether routes are long enough, on average. */
  static boolean suits(Network network) {
    return network.stops() / network.routes() >= TOURS.fewestRouteStops();
  }

  /** Each route reordered, in its part of the budget up to a share. */
  static int[][] ofEach(Operators operators, int[][] routes, double end) {
    int[][] reordered = new int[routes.length][];
    double stopsLeft = operators.context().network().stops();
    for (int route = 0; route < routes.length; route++) {
      double until =
          operators.context().clock().after(routes[route].length / Math.max(1, stopsLeft), end);
      reordered[route] = of(operators, route, routes[route], until);
      stopsLeft -= routes[route].length;
    }
    return reordered;
  }

  /** These stops in an order that costs this route no more, by a share of the budget. */
  static int[] of(Operators operators, int route, int[] stops, double until) {
    if (stops.length < TOURS.fewestRouteStops()
        || operators.context().isDone(until)
        || operators.context().clock().iterationsUntil(until)
            < TOURS.leastRouteLength() * stops.length) {
      return stops;
    }
    Subproblem part = new Subproblem(operators.context().network());
    Arrays.stream(stops).forEach(stop -> part.addStop(stop, 0));
    part.addRoute(route);
    SearchContext context = operators.context().forPart(part.problem());
    Network network = context.network();
    int[] asTheyAre = IntStream.range(0, stops.length).toArray();
    context.bestRoutes().offer(network.toNodes(new int[][] {asTheyAre}));
    new TourSearch(Operators.of(context))
        .breed(TOURS.routeFounders(), !network.problem().isSymmetric(), until);
    int[] order = network.toLocations(context.bestRoutes().routes())[0];
    return Arrays.stream(order).map(index -> stops[index]).toArray();
  }
}
