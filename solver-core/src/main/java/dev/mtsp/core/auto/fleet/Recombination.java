package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.network.DisjointSets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts the better parts of two plans together. Routes that share a stop are in one group, so both
 * plans serve the same stops in a group, and either's routes will do there. Plans that have come
 * from one plan differ in many small groups, and their gains add up.
 */
final class Recombination {
  private Recombination() {}

  /** For each group, the routes of the plan that is cheaper there, as far as the fleet allows. */
  static FleetPlan of(FleetData data, WorkingPlan working, FleetPlan base, FleetPlan other) {
    int stops = data.nodes().stops();
    DisjointSets groups = new DisjointSets(stops);
    for (FleetPlan plan : List.of(base, other)) {
      for (int[] route : plan.routes()) {
        Arrays.stream(route).filter(it -> it < stops).forEach(stop -> groups.join(route[0], stop));
      }
    }
    double[] savings = new double[stops];
    addEnergies(working, base, groups, savings, 1);
    addEnergies(working, other, groups, savings, -1);
    int[][] routes = base.routes().clone();
    List<ArrayDeque<Integer>> free =
        Stream.generate(ArrayDeque<Integer>::new).limit(data.kinds().size()).toList();
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      if (routes[vehicle].length == 0 || savings[groups.find(routes[vehicle][0])] > 0) {
        routes[vehicle] = FleetPlan.IDLE;
        free.get(data.kindOf(vehicle).number).add(vehicle);
      }
    }
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      int[] route = other.routes()[vehicle];
      if (route.length > 0 && savings[groups.find(route[0])] > 0) {
        Integer taker = free.get(data.kindOf(vehicle).number).poll();
        if (taker == null) {
          return other;
        }
        routes[taker] = route;
      }
    }
    return FleetPlan.of(data, routes);
  }

  private static void addEnergies(
      WorkingPlan working, FleetPlan plan, DisjointSets groups, double[] sums, int sign) {
    Sequence sequence = new Sequence(sums.length);
    for (int vehicle = 0; vehicle < plan.routes().length; vehicle++) {
      int[] route = plan.routes()[vehicle];
      VehicleKind kind = working.data().kindOf(vehicle);
      if (route.length > 0) {
        sums[groups.find(route[0])] +=
            sign * working.evaluator().tryOut(kind, sequence.of(kind, route)).energy();
      }
    }
    for (int order : plan.leftOut()) {
      sums[groups.find(order)] += sign * working.prices().ofLeavingOut(order);
    }
  }
}
