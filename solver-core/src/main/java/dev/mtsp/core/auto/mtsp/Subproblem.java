package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.network.Network;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a smaller problem from some of a network's stops and routes. Add the stops first: their
 * locations are then numbered from 0 in that order.
 */
final class Subproblem {
  /** The same figures as metres, in a unit that allows service. */
  private static final Speed METRE_A_SECOND = new Speed(3.6);

  private final Network network;
  private final List<Integer> nodes = new ArrayList<>();
  private final List<Location> locations = new ArrayList<>();
  private final List<Vehicle> fleet = new ArrayList<>();

  Subproblem(Network network) {
    this.network = network;
  }

  void addStop(int stop, double service) {
    add(stop, service);
  }

  /** Adds a route without its limits. */
  void addRoute(int route) {
    fleet.add(vehicle(route).withStops(0, Vehicle.ANY_STOPS));
  }

  /** Adds a route with its limits, for a part that has this share of the network's stops. */
  void addLimitedRoute(int route, double share) {
    int fewest =
        Math.min(network.minStops(route), Math.max(1, (int) (share * network.minStops(route))));
    int most = (int) Math.ceil(share * network.maxStops(route));
    double maxCost = network.problem().vehicles().get(route).maxCost() - network.lockedCost(route);
    fleet.add(vehicle(route).withStops(fewest, most).withMaxCost(Math.max(0, maxCost)));
  }

  Problem problem() {
    Costs costs = network.problem().costs();
    if (costs instanceof CostMatrix) {
      return new Problem(locations, fleet, matrix());
    }
    return new Problem(locations, fleet, costs == Metric.GREAT_CIRCLE ? METRE_A_SECOND : costs);
  }

  private Vehicle vehicle(int route) {
    String start = add(network.start(route), 0);
    boolean isOpen = network.locationOf(network.end(route)) == Problem.OPEN;
    return Vehicle.at("route " + route, start).withEnd(isOpen ? null : add(network.end(route), 0));
  }

  private double travel(int from, int to) {
    double travel = network.travel(from, to);
    return network.isBlocked(travel) ? CostMatrix.NO_WAY : travel;
  }

  private String add(int node, double service) {
    Position position = network.problem().locations().get(network.locationOf(node)).position();
    String id = String.valueOf(node);
    nodes.add(node);
    locations.add(new Location(id, position, service));
    return id;
  }

  private CostMatrix matrix() {
    CostMatrix.Builder rows = CostMatrix.builder();
    for (int from : nodes) {
      rows.addRow(nodes.stream().mapToDouble(to -> travel(from, to)).toArray());
    }
    return rows.build(null);
  }
}
