package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.cost.Geometry;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rules;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.VehicleRule;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The legs between nodes, for the vehicles of one profile and speed. A leg with no way takes longer
 * than any other, so that a search can pass through routes that have one.
 */
public final class LegTable {
  private static final int MOST_WITH_ALL_TABLES = 1000;

  private final Travel travel;
  private final int[] locations;
  private final int count;

  /** The times from each node, and to it; both empty where there is no table. */
  private final double[][] rows;

  private final double[][] columns;

  /** The metres and the tolls, where they come from small matrices; or else empty. */
  private final double[][] distances;

  private final double[][] tolls;
  private final boolean symmetric;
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
    this.symmetric =
        geometry != null || (!gaps && !rules.has(VehicleRule.PROFILE) && problem.isSymmetric());
    this.rows = new double[tabled ? count : 0][count];
    this.columns = symmetric ? rows : new double[rows.length][count];
    for (int node = 0; node < rows.length; node++) {
      fill(node);
    }
    boolean small = tabled && count <= MOST_WITH_ALL_TABLES;
    boolean measured = problem.distances() != null || rules.has(VehicleRule.PROFILE);
    this.distances = small && measured ? tableOf(travel::distance) : new double[0][];
    this.tolls = small && travel.hasCosts() ? tableOf(travel::cost) : new double[0][];
  }

  /** The time driven. */
  public double time(int from, int to) {
    return rows.length > 0 ? rows[from][to] : workOut(from, to);
  }

  /** The same as {@link #time}, but quicker where many legs lead to one node. */
  public double timeInto(int from, int to) {
    return rows.length > 0 ? columns[to][from] : workOut(from, to);
  }

  /**
   * The first leg in a range on which a stop adds less than so much time, or one beyond the range.
   * This is the search's innermost loop. Leg i leads from node i to the next, and takes time i.
   */
  public int firstLegUnder(
      double most, int stop, int[] nodes, double[] times, int first, int last) {
    int leg = first;
    if (rows.length > 0) {
      double[] into = columns[stop];
      double[] from = rows[stop];
      while (leg <= last && into[nodes[leg]] + from[nodes[leg + 1]] - times[leg] >= most) {
        leg++;
      }
      return leg;
    }
    for (double back = 0; leg <= last; leg++) {
      double there = symmetric && leg > first ? back : workOut(nodes[leg], stop);
      back = workOut(stop, nodes[leg + 1]);
      if (there + back - times[leg] < most) {
        break;
      }
    }
    return leg;
  }

  /** The metres, or 0 for a leg with no way. */
  public double distance(int from, int to) {
    return distances.length > 0
        ? distances[from][to]
        : orZero(travel.distance(locations[from], locations[to]));
  }

  /** What a leg costs on top of the rates, or 0 for a leg with no way. */
  public double toll(int from, int to) {
    return tolls.length > 0 ? tolls[from][to] : orZero(travel.cost(locations[from], locations[to]));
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

  private double[][] tableOf(ToDoubleBiFunction<Integer, Integer> between) {
    return Arrays.stream(locations)
        .mapToObj(
            from ->
                Arrays.stream(locations)
                    .mapToDouble(to -> orZero(between.applyAsDouble(from, to)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private void fill(int node) {
    for (int other = 0; other < count; other++) {
      rows[node][other] = workOut(node, other);
      columns[node][other] = symmetric ? rows[node][other] : workOut(other, node);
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
