package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.mtsp.anneal.Cooling;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.CoarseningTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.Softness;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds a shape for many stops on a smaller problem. A tour is cut into stretches of about equal
 * cost, and each becomes one stop, whose service is what the stretch costs beyond passing through.
 * There, one move shifts a whole cluster, which an anneal of single stops would never do.
 */
final class Coarsening {
  private static final Softness SOFTNESS = MtspTuning.DEFAULT.softness();
  private static final CoarseningTuning COARSENING = MtspTuning.DEFAULT.coarsening();

  private final Network network;
  private final List<int[]> stretches = new ArrayList<>();

  private Coarsening(Network network, int[] tour, double count) {
    this.network = network;
    double[] legs = new double[tour.length];
    Arrays.setAll(legs, index -> index == 0 ? 0 : network.cost(tour[index - 1], tour[index]));
    double each = Arrays.stream(legs).sum() / count;
    double cost = 0;
    for (int first = 0, index = 1; index <= tour.length; index++) {
      if (index == tour.length || cost + legs[index] > each) {
        stretches.add(Arrays.copyOfRange(tour, first, index));
        first = index;
        cost = 0;
      } else {
        cost += legs[index];
      }
    }
  }

  /**
   * Whether routes must be even, the coarse problem is much smaller, and no limit on stops is lost
   * in it.
   */
  static boolean suits(SearchContext context) {
    Network network = context.network();
    return context.energy().balances()
        && fewestStretches(network) <= network.stops() / 2.0
        && !(network.problem().costs() instanceof CostMatrix matrix && !matrix.isComplete())
        && IntStream.range(0, network.routes())
            .allMatch(
                route ->
                    network.minStops(route) <= 1
                        && network.maxStops(route) == network.stops()
                        && network.lockedCost(route) == 0);
  }

  /**
   * Routes in a shape that was annealed on the stretches of a tour, by the time a share of the
   * budget is used. They are longer where it would take more than so many iterations.
   */
  static int[][] find(Operators operators, int[] tour, double mostIterations, double until) {
    Network network = operators.context().network();
    double wanted =
        Math.min(
            tour.length / COARSENING.stopsPerStretch(),
            mostIterations / COARSENING.iterationsPerStretch());
    // By chance up to a third more, so that no two calls cut the tour alike.
    double count =
        Math.max(fewestStretches(network), wanted)
            * (1 + operators.context().random().fraction() / 3);
    Coarsening coarse = new Coarsening(network, tour, count);
    SearchContext context = operators.context().forPart(coarse.problem());
    Operators small = Operators.of(context);
    double iterations = COARSENING.iterationsPerStretch() * coarse.stretches.size();
    Cooling cooling =
        new Cooling(COARSENING.firstHeat(), COARSENING.lastHeat(), SOFTNESS.soft(), 1);
    int[][] shape =
        small.annealer().anneal(small.initialRoutes().varied(), cooling, iterations, until);
    int[][] routes = context.network().toLocations(shape);
    Arrays.setAll(routes, route -> coarse.expand(route, routes[route]));
    return operators.linKernighan().improve(routes, 0);
  }

  private static double fewestStretches(Network network) {
    return Math.max(
        COARSENING.fewestStretches(), COARSENING.stretchesPerRoute() * network.routes());
  }

  /** A stop for each stretch, at its middle. */
  private Problem problem() {
    Subproblem part = new Subproblem(network);
    stretches.forEach(stretch -> part.addStop(stretch[stretch.length / 2], service(stretch)));
    IntStream.range(0, network.routes()).forEach(part::addRoute);
    return part.problem();
  }

  /** The stretch as a ring, which pays each stop's service, less twice the way across it. */
  private double service(int[] stretch) {
    double ring = 0;
    for (int index = 0; index < stretch.length; index++) {
      ring += network.cost(stretch[index], stretch[(index + 1) % stretch.length]);
    }
    int first = stretch[0];
    int last = stretch[stretch.length - 1];
    return Math.max(0, ring - network.travel(last, first) - network.travel(first, last));
  }

  /** The stops of some stretches, each entered by its nearer end. */
  private int[] expand(int route, int[] visits) {
    IntStream.Builder stops = IntStream.builder();
    int here = network.start(route);
    for (int visit : visits) {
      int[] stretch = stretches.get(visit);
      int last = stretch.length - 1;
      boolean turned =
          network.problem().isSymmetric()
              && network.cost(here, stretch[last]) < network.cost(here, stretch[0]);
      for (int index = 0; index <= last; index++) {
        here = stretch[turned ? last - index : index];
        stops.add(here);
      }
    }
    return stops.build().toArray();
  }
}
