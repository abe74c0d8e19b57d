package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.LegTable;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.network.Ranking;
import dev.mtsp.core.plan.Objective;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Clarke and Wright's first plan for like vehicles: every stop starts on a route of its own, and
 * routes are joined end to end where that saves most and passes no limit.
 */
final class Savings {
  private final FleetData data;
  private final MoveEvaluator evaluator;
  private final VehicleKind kind;
  private final Sequence sequence;
  private final boolean reversible;

  /** For each stop that is first or last on its route, that route. */
  private final int[][] routeEndingAt;

  private Savings(FleetData data, MoveEvaluator evaluator) {
    this.data = data;
    this.evaluator = evaluator;
    this.kind = data.kindOf(0);
    this.sequence = new Sequence(data.nodes().stops());
    this.reversible =
        data.problem().isSymmetric() && !data.hours().bind() && kind.start == kind.end;
    this.routeEndingAt = new int[data.nodes().stops()][];
    Arrays.setAll(
        routeEndingAt,
        stop ->
            kind.mayServe(stop) && isValid(new int[] {stop}) ? new int[] {stop} : FleetPlan.IDLE);
  }

  static boolean suits(FleetData data, Objective objective) {
    VehicleKind kind = data.kindOf(0);
    return objective == Objective.MINSUM
        && data.kinds().size() == 1
        && !data.demands().hasShipments()
        && !data.orders().hasOptional()
        && !data.hours().bind()
        && kind.minStops <= 1
        && kind.locked().length == 0;
  }

  /** Where there are more routes than vehicles, the stops of the smallest are left out. */
  static FleetPlan plan(FleetData data, MoveEvaluator evaluator) {
    Savings savings = new Savings(data, evaluator);
    savings.joinAll();
    List<int[]> found =
        IntStream.range(0, data.nodes().stops())
            .filter(
                stop ->
                    savings.routeEndingAt[stop].length > 0
                        && savings.routeEndingAt[stop][0] == stop)
            .mapToObj(stop -> savings.routeEndingAt[stop])
            .sorted(Comparator.comparingInt(route -> -route.length))
            .toList();
    int[][] routes = FleetPlan.idleFleet(data);
    for (int vehicle = 0; vehicle < Math.min(routes.length, found.size()); vehicle++) {
      routes[vehicle] = found.get(vehicle);
    }
    return FleetPlan.of(data, routes);
  }

  private void joinAll() {
    int width =
        IntStream.range(0, routeEndingAt.length)
            .map(it -> data.near().of(it).length)
            .max()
            .orElse(0);
    double[] losses = new double[routeEndingAt.length * width];
    LegTable legs = kind.legs;
    for (int stop = 0; stop < routeEndingAt.length; stop++) {
      int[] near = data.near().of(stop);
      for (int rank = 0; rank < near.length; rank++) {
        losses[stop * width + rank] =
            legs.time(stop, near[rank])
                - legs.time(stop, kind.end)
                - legs.time(kind.start, near[rank]);
      }
    }
    for (int pair : Ranking.ascending(losses, losses.length)) {
      if (losses[pair] < 0) {
        join(pair / width, data.near().of(pair / width)[pair % width]);
      }
    }
  }

  private void join(int stop, int next) {
    int[] head = routeEndingAt[stop];
    int[] tail = routeEndingAt[next];
    if (head.length == 0 || tail.length == 0 || head[0] == tail[0]) {
      return;
    }
    boolean turnsHead = head[head.length - 1] != stop;
    boolean turnsTail = tail[0] != next;
    if ((turnsHead || turnsTail) && !reversible) {
      return;
    }
    int[] joined = new int[head.length + tail.length];
    for (int index = 0; index < head.length; index++) {
      joined[index] = head[turnsHead ? head.length - 1 - index : index];
    }
    for (int index = 0; index < tail.length; index++) {
      joined[head.length + index] = tail[turnsTail ? tail.length - 1 - index : index];
    }
    if (isValid(joined)) {
      routeEndingAt[stop] = FleetPlan.IDLE;
      routeEndingAt[next] = FleetPlan.IDLE;
      routeEndingAt[joined[0]] = joined;
      routeEndingAt[joined[joined.length - 1]] = joined;
    }
  }

  private boolean isValid(int[] route) {
    return evaluator.tryOut(kind, sequence.of(kind, route)).isValid();
  }
}
