package dev.mtsp.core.auto.fleet;

import static dev.mtsp.core.auto.exact.SetPartition.NO_PLAN;

import dev.mtsp.core.auto.exact.SetPartition;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.plan.Objective;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The optimum of a tiny problem. Every order of every set of stops is tried on each kind of
 * vehicle, and dynamic programming then shares the sets out. A set is written as bits.
 */
final class ExactFleetSearch {
  private static final int MOST_STOPS = 8;
  private static final double MOST_ROUTES = 150_000;

  private final FleetData data;
  private final MoveEvaluator evaluator;
  private final Sequence sequence;
  private final int stops;
  private final int sets;

  /** The vehicles that could be used: of each kind, no more than there are stops. */
  private final int[] vehicles;

  /** By kind and set: the cheapest route that passes no limit, and its cost. */
  private final int[][][] routes;

  private final double[][] costs;

  private ExactFleetSearch(FleetData data, MoveEvaluator evaluator) {
    this.data = data;
    this.evaluator = evaluator;
    this.stops = data.nodes().stops();
    this.sets = 1 << stops;
    this.sequence = new Sequence(stops);
    int[] seen = new int[data.kinds().size()];
    this.vehicles =
        IntStream.range(0, data.vehicles())
            .filter(it -> seen[data.kindOf(it).number]++ < stops)
            .toArray();
    this.routes = new int[seen.length][sets][];
    this.costs = new double[seen.length][sets];
    for (VehicleKind kind : data.kinds()) {
      Arrays.fill(costs[kind.number], NO_PLAN);
      extend(kind, FleetPlan.IDLE, 0);
    }
  }

  /** Whether the optimum takes only a fraction of a second. */
  static boolean fits(FleetData data) {
    int stops = data.nodes().stops();
    double tried = 0;
    for (VehicleKind kind : data.kinds()) {
      double orders = 1;
      for (int length = 1; length <= Math.min(stops, MOST_STOPS); length++) {
        orders *=
            (stops - length + 1)
                * (length > 1 && kind.maxReloads > 0 ? 1.0 + kind.reloadDepots().length : 1);
        tried += orders;
      }
    }
    return stops <= MOST_STOPS && tried <= MOST_ROUTES;
  }

  /** The best plan, or the one that misses the fewest required orders; none if all pass a limit. */
  static Optional<FleetPlan> solve(FleetData data, MoveEvaluator evaluator, Objective objective) {
    ExactFleetSearch all = new ExactFleetSearch(data, evaluator);
    boolean balances = objective == Objective.MINMAX;
    double[][] costs =
        Arrays.stream(all.vehicles)
            .mapToObj(it -> all.costs[data.kindOf(it).number])
            .toArray(double[][]::new);
    SetPartition byObjective =
        balances
            ? SetPartition.ofLeastLongest(costs, all.sets)
            : SetPartition.ofLeastTotal(costs, all.sets, NO_PLAN);
    Optional<FleetPlan> best = Optional.empty();
    FleetScore score = FleetScore.WORST;
    for (int set = all.sets - 1; set >= 0; set--) {
      double value = byObjective.costOf(set);
      if (value < NO_PLAN
          && all.scoreOf(set, value, balances ? 0 : value).beats(score, objective)) {
        SetPartition byTotal =
            balances
                ? SetPartition.ofLeastTotal(costs, all.sets, value * (1 + 1e-12))
                : byObjective;
        FleetScore found = all.scoreOf(set, value, byTotal.costOf(set));
        if (found.beats(score, objective)) {
          score = found;
          best = Optional.of(all.planOf(byTotal.partsOf(set)));
        }
      }
    }
    return best;
  }

  private void extend(VehicleKind kind, int[] route, int set) {
    int count = Integer.bitCount(set);
    int onBoard = Arrays.stream(route).map(data.demands()::boarding).sum();
    if (onBoard == 0 && count >= kind.locked().length) {
      SearchRoute tried = evaluator.tryOut(kind, sequence.of(kind, route));
      if (tried.isValid() && tried.cost() < costs[kind.number][set] * (1 - 1e-12)) {
        costs[kind.number][set] = tried.cost();
        routes[kind.number][set] = route;
      }
    }
    boolean mayReload = count > 0 && onBoard == 0 && route.length - count < kind.maxReloads;
    for (int stop = 0; stop < stops; stop++) {
      if (mayComeNext(kind, set, stop)) {
        extend(kind, with(route, stop), set | 1 << stop);
        for (int depot : mayReload ? kind.reloadDepots() : FleetPlan.IDLE) {
          extend(kind, with(with(route, depot), stop), set | 1 << stop);
        }
      }
    }
  }

  private boolean mayComeNext(VehicleKind kind, int set, int stop) {
    int count = Integer.bitCount(set);
    return (set >> stop & 1) == 0
        && kind.mayServe(stop)
        && (count < kind.locked().length
            ? stop == kind.locked()[count]
            : !data.orders().isLocked(stop))
        && (data.demands().boarding(stop) >= 0 || (set >> data.demands().partner(stop) & 1) == 1);
  }

  private FleetScore scoreOf(int served, double longest, double total) {
    int[] left =
        IntStream.range(0, stops)
            .filter(it -> (served >> it & 1) == 0 && data.orders().of(it) == it)
            .toArray();
    return FleetScore.of(data.orders(), left, longest, total);
  }

  private FleetPlan planOf(int[] parts) {
    int[][] plan = FleetPlan.idleFleet(data);
    for (int index = 0; index < vehicles.length; index++) {
      plan[vehicles[index]] = routes[data.kindOf(vehicles[index]).number][parts[index]];
    }
    return FleetPlan.of(data, plan);
  }

  private static int[] with(int[] route, int node) {
    int[] longer = Arrays.copyOf(route, route.length + 1);
    longer[route.length] = node;
    return longer;
  }
}
