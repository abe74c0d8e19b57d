package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.Appraiser;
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
final class Enumeration {
  private static final int MOST_STOPS = 8;
  private static final double MOST_ROUTES = 150_000;
  private static final double NO_PLAN = Double.POSITIVE_INFINITY;

  private final FleetData data;
  private final Appraiser appraiser;
  private final Sequence sequence;
  private final int stops;
  private final int sets;

  /** The vehicles that could be used: of each kind, no more than there are stops. */
  private final int[] vehicles;

  /** By kind and set: the cheapest route that passes no limit, and its cost. */
  private final int[][][] routes;

  private final double[][] costs;

  private Enumeration(FleetData data, Appraiser appraiser) {
    this.data = data;
    this.appraiser = appraiser;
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
  static Optional<FleetPlan> solve(FleetData data, Appraiser appraiser, Objective objective) {
    Enumeration all = new Enumeration(data, appraiser);
    boolean balances = objective == Objective.MINMAX;
    double[] values = all.share(balances, NO_PLAN, new int[all.vehicles.length][all.sets]);
    Optional<FleetPlan> best = Optional.empty();
    Standing standing = Standing.WORST;
    for (int set = all.sets - 1; set >= 0; set--) {
      if (values[set] < NO_PLAN
          && all.standingOf(set, values[set], balances ? 0 : values[set])
              .beats(standing, objective)) {
        int[][] choices = new int[all.vehicles.length][all.sets];
        double total =
            all.share(false, balances ? values[set] * (1 + 1e-12) : NO_PLAN, choices)[set];
        if (all.standingOf(set, values[set], total).beats(standing, objective)) {
          standing = all.standingOf(set, values[set], total);
          best = Optional.of(all.planOf(set, choices));
        }
      }
    }
    return best;
  }

  private void extend(VehicleKind kind, int[] route, int set) {
    int count = Integer.bitCount(set);
    int onBoard = Arrays.stream(route).map(data.demands()::boarding).sum();
    if (onBoard == 0 && count >= kind.locked().length) {
      SearchRoute tried = appraiser.tryOut(kind, sequence.of(kind, route));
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

  /** For each set, the least longest route or total in which no route costs more than a cap. */
  private double[] share(boolean longest, double cap, int[][] choices) {
    double[] best = new double[sets];
    Arrays.fill(best, 1, sets, NO_PLAN);
    for (int index = 0; index < vehicles.length; index++) {
      double[] own = costs[data.kindOf(vehicles[index]).number];
      double[] next = new double[sets];
      Arrays.fill(next, NO_PLAN);
      for (int set = 0; set < sets; set++) {
        int part = 0;
        do {
          double cost =
              longest ? Math.max(best[set ^ part], own[part]) : best[set ^ part] + own[part];
          if (cost < next[set] && own[part] <= cap) {
            next[set] = cost;
            choices[index][set] = part;
          }
          part = (part - set) & set; // the next subset
        } while (part != 0);
      }
      best = next;
    }
    return best;
  }

  private Standing standingOf(int served, double longest, double total) {
    int[] left =
        IntStream.range(0, stops)
            .filter(it -> (served >> it & 1) == 0 && data.orders().of(it) == it)
            .toArray();
    return Standing.of(data.orders(), left, longest, total);
  }

  private FleetPlan planOf(int served, int[][] choices) {
    int[][] plan = FleetPlan.idleFleet(data);
    for (int index = vehicles.length - 1, left = served; index >= 0; index--) {
      plan[vehicles[index]] = routes[data.kindOf(vehicles[index]).number][choices[index][left]];
      left ^= choices[index][left];
    }
    return FleetPlan.of(data, plan);
  }

  private static int[] with(int[] route, int node) {
    int[] longer = Arrays.copyOf(route, route.length + 1);
    longer[route.length] = node;
    return longer;
  }
}
