package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.cost.Geometry;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rules;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.VehicleRule;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The legs between nodes, for the vehicles of one profile and speed. A leg with no way takes longer
 * than any other, so that a search can pass through routes that have one.
 */
public final class LegTable {
  private final Travel travel;
  private final int[] locations;
  private final int count;
  private final double[] times;
  private final boolean gaps;
  private final double noWay;

  /** The positions again, in the nodes' order, where they alone give the times. */
  private final @Nullable Geometry geometry;

  /** With {@code tabled}, times are worked out once and looked up. */
  LegTable(Problem problem, int vehicle, Nodes nodes, boolean tabled) {
    this.travel = problem.travelOf(vehicle);
    this.count = nodes.count();
    this.locations = IntStream.range(0, count).map(nodes::locationOf).toArray();
    Rules rules = problem.vehicles().get(vehicle).rules();
    boolean hasTables =
        problem.costs() instanceof CostMatrix
            || problem.distances() != null
            || travel.hasCosts()
            || rules.has(VehicleRule.PROFILE);
    this.geometry =
        hasTables || rules.has(VehicleRule.SPEED_FACTOR)
            ? null
            : new Geometry(
                IntStream.range(0, count - 1).mapToObj(nodes::location).toList(), problem.costs());
    this.gaps = hasTables && !isComplete(problem, rules.get(VehicleRule.PROFILE));
    this.noWay = gaps ? 2 * longestLeg() + 1 : Double.POSITIVE_INFINITY;
    this.times = new double[tabled ? count * count : 0];
    for (int from = 0; from * count < times.length; from++) {
      fillRow(from);
    }
  }

  /** The time driven. */
  public double time(int from, int to) {
    return times.length > 0 ? times[from * count + to] : workOut(from, to);
  }

  /** The metres, or 0 for a leg with no way. */
  public double distance(int from, int to) {
    return orZero(travel.distance(locations[from], locations[to]));
  }

  /** What a leg costs on top of the rates, or 0 for a leg with no way. */
  public double toll(int from, int to) {
    return orZero(travel.cost(locations[from], locations[to]));
  }

  /** Whether any leg has a {@link #toll}. */
  public boolean hasTolls() {
    return travel.hasCosts();
  }

  /** Whether any leg has no way. */
  public boolean hasGaps() {
    return gaps;
  }

  /** 1 if this is the time of a leg with no way, or else 0. */
  public int gapsIn(double time) {
    return time == noWay ? 1 : 0;
  }

  private void fillRow(int from) {
    for (int to = 0; to < count; to++) {
      times[from * count + to] = workOut(from, to);
    }
  }

  private double workOut(int from, int to) {
    if (geometry != null) {
      return from == count - 1 || to == count - 1 ? 0 : geometry.travel(from, to);
    }
    return gaps && !travel.hasWay(locations[from], locations[to])
        ? noWay
        : travel.time(locations[from], locations[to]);
  }

  private double longestLeg() {
    double longest = 0;
    for (int from = 0; from < count - 1; from++) {
      for (int to = 0; to < count - 1; to++) {
        longest = Math.max(longest, orZero(travel.time(from, to)));
      }
    }
    return longest;
  }

  private static boolean isComplete(Problem problem, String profile) {
    Profile own = problem.profiles().getOrDefault(profile, new Profile(null, null, null));
    return Stream.of(
            problem.costs(),
            problem.distances(),
            problem.legCosts(),
            own.matrix(),
            own.distances(),
            own.costs())
        .allMatch(it -> !(it instanceof CostMatrix table) || table.isComplete());
  }

  private static double orZero(double cost) {
    return cost == CostMatrix.NO_WAY ? 0 : cost;
  }
}
