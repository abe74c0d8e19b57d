package dev.mtsp.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.plan.CheckedRoutes;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tries every plan of a tiny problem from {@link RandomFleets}, with its own arithmetic. */
public final class FleetBruteForce {
  private final Problem problem;
  private final int[] stops;

  /** For each vehicle and set of stops, the cost of its cheapest route. */
  private final List<Map<Set<Integer>, Double>> cheapest = new ArrayList<>();

  private final List<PlanFigures> plans = new ArrayList<>();

  /** Costs every plan. */
  public FleetBruteForce(Problem problem) {
    this.problem = problem;
    this.stops = problem.stops();
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      cheapest.add(new HashMap<>());
      extend(vehicle, List.of());
    }
    share(0, Set.of(), 0, 0);
  }

  /** The figures of the best plan, or none if no plan keeps every rule. */
  public Optional<PlanFigures> optimum(Objective objective) {
    return plans.stream()
        .min(
            Comparator.comparingLong(PlanFigures::priorityLeftOut)
                .thenComparingInt(PlanFigures::stopsLeftOut)
                .thenComparingDouble(
                    it ->
                        it.penalty() + (objective == Objective.MINMAX ? it.longest() : it.total()))
                .thenComparingDouble(PlanFigures::total));
  }

  private void extend(int index, List<Integer> route) {
    Vehicle vehicle = problem.vehicles().get(index);
    List<Integer> served = route.stream().filter(problem::isStop).toList();
    List<Integer> locked = vehicle.locked().stream().map(problem::indexOf).toList();
    if (served.size() >= vehicle.minStops()
        && served.size() <= vehicle.maxStops()
        && Collections.indexOfSubList(served, locked) == 0) {
      double cost = SimulatedRoute.cost(problem, index, route);
      assertCheckerAgrees(index, route, cost);
      cheapest.get(index).merge(Set.copyOf(served), cost, Math::min);
    }
    for (int stop : stops) {
      if (!route.contains(stop)) {
        extend(index, with(route, stop));
        if (!route.isEmpty()
            && route.size() - served.size() < vehicle.get(VehicleRule.MAX_RELOADS)) {
          vehicle
              .get(VehicleRule.RELOAD_AT)
              .forEach(depot -> extend(index, with(with(route, problem.indexOf(depot)), stop)));
        }
      }
    }
  }

  private void assertCheckerAgrees(int vehicle, List<Integer> route, double cost) {
    int[] steps = route.stream().mapToInt(Integer::intValue).toArray();
    assertThat(CheckedRoutes.costOf(problem, vehicle, steps))
        .as("route %s of vehicle %s", route, vehicle)
        .isEqualTo(cost);
  }

  private void share(int vehicle, Set<Integer> served, double longest, double total) {
    if (vehicle == cheapest.size()) {
      addPlan(served, longest, total);
      return;
    }
    cheapest
        .get(vehicle)
        .forEach(
            (own, cost) -> {
              if (cost < SimulatedRoute.NO_ROUTE && Collections.disjoint(own, served)) {
                Set<Integer> both = new HashSet<>(served);
                both.addAll(own);
                share(vehicle + 1, both, Math.max(longest, cost), total + cost);
              }
            });
  }

  private void addPlan(Set<Integer> served, double longest, double total) {
    long priority = 0;
    int unpriced = 0;
    double penalty = 0;
    for (int stop : stops) {
      Shipment shipment = problem.shipmentOf(stop);
      if (served.contains(stop)
          || (shipment != null && stop == problem.indexOf(shipment.delivery()))) {
        continue;
      }
      List<Location> ends =
          (shipment == null
                  ? Stream.of(stop)
                  : Stream.of(stop, problem.indexOf(shipment.delivery())))
              .map(problem.locations()::get)
              .toList();
      int[] priorities =
          IntStream.concat(
                  ends.stream().flatMapToInt(it -> it.get(StopRule.PRIORITY).stream()),
                  shipment == null ? IntStream.empty() : shipment.priority().stream())
              .toArray();
      double[] penalties =
          DoubleStream.concat(
                  ends.stream().flatMapToDouble(it -> it.get(StopRule.PENALTY).stream()),
                  shipment == null ? DoubleStream.empty() : shipment.penalty().stream())
              .toArray();
      if (priorities.length + penalties.length == 0) {
        return;
      }
      priority += IntStream.of(priorities).sum();
      penalty += DoubleStream.of(penalties).sum();
      unpriced += penalties.length == 0 ? ends.size() : 0;
    }
    plans.add(new PlanFigures(priority, unpriced, penalty, longest, total));
  }

  private static List<Integer> with(List<Integer> route, int next) {
    return Stream.concat(route.stream(), Stream.of(next)).toList();
  }
}
