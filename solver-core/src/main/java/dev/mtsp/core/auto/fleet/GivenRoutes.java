package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Nodes;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.Sequence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Turns what is given of a plan, the locked stops and any earlier routes, into one to complete. */
final class GivenRoutes {
  private final FleetData data;
  private final MoveEvaluator evaluator;
  private final Sequence sequence;
  private final boolean[] taken;

  private GivenRoutes(FleetData data, MoveEvaluator evaluator) {
    this.data = data;
    this.evaluator = evaluator;
    this.sequence = new Sequence(data.nodes().stops());
    this.taken = new boolean[data.nodes().count()];
  }

  /** Drops what is unknown, repeated or not allowed on its vehicle. Limits may still be passed. */
  static FleetPlan of(FleetData data, MoveEvaluator evaluator, List<List<String>> earlier) {
    GivenRoutes drafts = new GivenRoutes(data, evaluator);
    int[][] routes = FleetPlan.idleFleet(data);
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      List<String> ids = vehicle < earlier.size() ? earlier.get(vehicle) : List.of();
      VehicleKind kind = data.kindOf(vehicle);
      if (!ids.isEmpty() || kind.locked().length > 0) {
        routes[vehicle] = drafts.routeOf(kind, ids);
      }
    }
    return FleetPlan.of(data, routes);
  }

  private int[] routeOf(VehicleKind kind, List<String> ids) {
    List<Integer> route = new ArrayList<>(lockedHead(kind));
    int fixed = route.size();
    for (String id : ids) {
      int node = data.nodes().nodeOf(id);
      if (node == Nodes.NONE || taken[node] || data.orders().isLocked(node)) {
        continue;
      }
      if (node < data.nodes().stops() ? kind.mayServe(node) : mayReload(kind, route, node)) {
        route.add(node);
        taken[node] = node < data.nodes().stops();
      }
    }
    List<Integer> whole = new ArrayList<>(route);
    route.subList(fixed, route.size()).removeIf(node -> isTorn(node, whole));
    whole.subList(fixed, whole.size()).stream()
        .filter(node -> isTorn(node, whole))
        .forEach(node -> taken[node] = false);
    return fill(kind, route).toArray();
  }

  private boolean mayReload(VehicleKind kind, List<Integer> route, int depot) {
    return kind.reloadsAt(depot)
        && route.stream().filter(node -> node >= data.nodes().stops()).count() < kind.maxReloads;
  }

  /** Whether a node is one end of a shipment whose other end is missing, or on its wrong side. */
  private boolean isTorn(int node, List<Integer> route) {
    int partner = data.demands().partner(node);
    if (partner == Nodes.NONE) {
      return false;
    }
    int there = route.indexOf(partner);
    return there < 0 || data.demands().boarding(node) * (there - route.indexOf(node)) < 0;
  }

  /** The locked stops, with reloads put between them or taken away for as long as that pays. */
  private List<Integer> lockedHead(VehicleKind kind) {
    int[] locked = kind.locked();
    int[] reloadBefore = new int[locked.length];
    Arrays.fill(reloadBefore, Nodes.NONE);
    double least = energyOf(kind, reloadBefore);
    for (boolean improved = kind.maxReloads > 0; improved; ) {
      int[] best = reloadBefore;
      for (int gap = 1; gap < locked.length; gap++) {
        for (int depot : kind.reloadDepots()) {
          int[] tried = reloadBefore.clone();
          tried[gap] = tried[gap] == depot ? Nodes.NONE : depot;
          double energy = energyOf(kind, tried);
          best = energy < least ? tried : best;
          least = Math.min(least, energy);
        }
      }
      improved = !Arrays.equals(best, reloadBefore);
      reloadBefore = best;
    }
    return headOf(kind, reloadBefore);
  }

  private double energyOf(VehicleKind kind, int[] reloadBefore) {
    Sequence head = fill(kind, headOf(kind, reloadBefore));
    return head.suits(kind) ? evaluator.tryOut(kind, head).energy() : Double.POSITIVE_INFINITY;
  }

  private static List<Integer> headOf(VehicleKind kind, int[] reloadBefore) {
    return IntStream.range(0, reloadBefore.length)
        .flatMap(gap -> IntStream.of(reloadBefore[gap], kind.locked()[gap]))
        .filter(node -> node != Nodes.NONE)
        .boxed()
        .toList();
  }

  private Sequence fill(VehicleKind kind, List<Integer> route) {
    sequence.start(kind);
    route.forEach(sequence::add);
    return sequence.end(kind);
  }
}
