package dev.mtsp.core.bounds;

import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * {@link HeldKarp}'s bound on what a fleet pays for legs, with a tree for each trip that the loads
 * need. It spans the stops that are due, so it holds only if no other stop can be a short cut.
 */
final class TripForest {
  /** Legs from tables are copied into one of least costs, which must stay within about 70 MB. */
  private static final int MOST_STOPS_IN_TABLE = 3000;

  /** Dearer legs count as this, which any matrix can hold. */
  private static final double DEAREST_LEG = 1e12;

  private final Problem problem;
  private final BestOfFleet fleet;
  private final Work work;
  private final int[] due;

  TripForest(Problem problem, BestOfFleet fleet, Work work) {
    this.problem = problem;
    this.fleet = fleet;
    this.work = work;
    this.due = work.due();
  }

  /** Whether no detour is cheaper than the direct leg, for any vehicle. */
  static boolean isMetric(Problem problem) {
    return !hasTables(problem) && Trips.areDirect(problem);
  }

  /** The bound after costing about so many legs, or 0 where it does not hold or takes too long. */
  double bound(double knownLegs, long legs, BooleanSupplier stopped) {
    boolean tabled = hasTables(problem);
    boolean allDue = due.length == problem.stopCount();
    long toCopy =
        due.length * (fleet.depotLegs() + (tabled ? (long) due.length * fleet.profiles() : 0));
    if (due.length < 2
        || !(allDue || isMetric(problem))
        || (tabled && due.length > MOST_STOPS_IN_TABLE)
        || toCopy + HeldKarp.legsToStart(due.length, tabled) > legs) {
      return 0;
    }
    double rate = tabled ? 1 : leastRate();
    if (rate == 0) {
      return 0;
    }
    double dearest = Math.min(DEAREST_LEG, knownLegs / rate);
    Network network = new Network(plain(tabled ? leastCosts(dearest) : problem.costs()));
    int most = (int) Math.min(due.length, fleet.mostTrips());
    int fewest = Math.max(work.fewestTrips(), allDue ? fleet.busy() : 1);
    Forest forest =
        new Forest(
            depotLegs(network, true, rate, dearest),
            depotLegs(network, false, rate, dearest),
            fewest,
            most);
    HeldKarp ascent = new HeldKarp(network, new Neighbours(network), forest);
    return rate * ascent.bound(knownLegs / rate, legs - toCopy, stopped);
  }

  /** Without tables, every leg costs the same multiple of the problem's own travel. */
  private double leastRate() {
    return Arrays.stream(due)
        .filter(stop -> problem.travel(due[0], stop) > 0)
        .mapToDouble(stop -> fleet.leg(due[0], stop) / problem.travel(due[0], stop))
        .findFirst()
        .orElse(0);
  }

  private double[] depotLegs(Network network, boolean outward, double rate, double dearest) {
    return IntStream.range(0, due.length)
        .mapToDouble(node -> fleet.depotLeg(due[network.locationOf(node)], outward) / rate)
        .map(cost -> Math.min(dearest, cost))
        .toArray();
  }

  /** The stops that are due, and last a depot that every problem needs and no bound reads. */
  private Problem plain(Costs costs) {
    List<Location> locations = new ArrayList<>();
    for (int index = 0; index <= due.length; index++) {
      Location stop = problem.locations().get(due[index % due.length]);
      locations.add(new Location(String.valueOf(index), stop.position()));
    }
    return new Problem(locations, List.of(Vehicle.at("any", String.valueOf(due.length))), costs);
  }

  private CostMatrix leastCosts(double dearest) {
    CostMatrix.Builder rows = CostMatrix.builder();
    for (int from = 0; from <= due.length; from++) {
      double[] row = new double[due.length + 1];
      for (int to = 0; from < due.length && to < due.length; to++) {
        row[to] = from == to ? 0 : Math.min(dearest, fleet.leg(due[from], due[to]));
      }
      rows.addRow(row);
    }
    return rows.build(null);
  }

  private static boolean hasTables(Problem problem) {
    return problem.costs() instanceof CostMatrix
        || problem.distances() != null
        || problem.legCosts() != null
        || !problem.profiles().isEmpty();
  }
}
