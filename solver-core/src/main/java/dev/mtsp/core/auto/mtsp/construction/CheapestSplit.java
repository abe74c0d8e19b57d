package dev.mtsp.core.auto.mtsp.construction;

import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * Cuts a tour, read as a ring, at the legs where a call at a depot costs least. It heeds no limit
 * but that vehicles which must have a stop get one; the others stay idle.
 */
final class CheapestSplit {
  private static final int UNCUT = -1;

  private CheapestSplit() {}

  static int[][] of(Network network, int[] tour) {
    int[] routeFrom = new int[tour.length];
    Arrays.fill(routeFrom, UNCUT);
    int anyCut = UNCUT;
    for (int route = 0; route < network.routes(); route++) {
      if (network.minStops(route) > 0 || (anyCut == UNCUT && route == network.routes() - 1)) {
        anyCut = cheapestCut(network, tour, routeFrom, route);
        routeFrom[anyCut] = route;
      }
    }
    int[][] routes = new int[network.routes()][0];
    int[] rotated = InitialRoutes.rotated(tour, anyCut);
    int[] routeAt = InitialRoutes.rotated(routeFrom, anyCut);
    for (int first = tour.length - 1, end = tour.length; first >= 0; first--) {
      if (routeAt[first] != UNCUT) {
        routes[routeAt[first]] = Arrays.copyOfRange(rotated, first, end);
        end = first;
      }
    }
    return routes;
  }

  private static int cheapestCut(Network network, int[] tour, int[] routeFrom, int route) {
    int cheapest = UNCUT;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0, before = tour[tour.length - 1];
        index < tour.length;
        before = tour[index++]) {
      double detour =
          network.cost(before, network.end(route))
              + network.cost(network.start(route), tour[index])
              - network.cost(before, tour[index]);
      if (routeFrom[index] == UNCUT && detour < least) {
        least = detour;
        cheapest = index;
      }
    }
    return cheapest;
  }
}
