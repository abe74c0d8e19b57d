package dev.mtsp.core.network;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Metric;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * For each stop, the few stops worth a leg to it, cheapest first: its nearest, and the nearest in
 * each direction, which lead from one cluster to the next. The arrays are shared; do not change
 * them.
 */
public final class Neighbours {
  /** How many of a stop's nearest are always among its neighbours. */
  public static final int NEAREST = 8;

  private static final int PER_QUADRANT = 2;
  private static final int MOST = NEAREST + 4 * PER_QUADRANT;

  private final Network network;
  private final int[][] lists;
  private final double[][] costs;

  /** The neighbours of every stop. */
  public Neighbours(Network network) {
    this(network, IntStream.range(0, network.stops()).toArray());
  }

  /** The neighbours of some stops, among those stops alone. */
  public Neighbours(Network network, int[] stops) {
    this.network = network;
    this.lists = new int[network.stops()][];
    this.costs = new double[network.stops()][];
    if (network.problem().costs() instanceof CostMatrix) {
      fillFromCosts(stops);
    } else {
      fillFromPositions(stops);
    }
  }

  /** Neighbours that were chosen elsewhere, in any order. */
  Neighbours(Network network, int[][] chosen) {
    this.network = network;
    this.lists = new int[network.stops()][];
    this.costs = new double[network.stops()][];
    Shortlist sorted = new Shortlist(2 * MOST);
    for (int stop = 0; stop < chosen.length; stop++) {
      sorted.clear();
      for (int other : chosen[stop]) {
        sorted.offer(other, remoteness(stop, other));
      }
      keep(stop, sorted);
    }
  }

  /** A stop's neighbours. */
  public int[] of(int stop) {
    return lists[stop];
  }

  /** The costs of the legs from a stop to its neighbours. */
  public double[] costsFrom(int stop) {
    return costs[stop];
  }

  /** Whether no stop is nearer than the {@link #NEAREST}. The tree knows only straight lines. */
  public boolean holdTheNearest() {
    return !(network.problem().costs() instanceof Metric metric)
        || switch (metric) {
          case MANHATTAN, MANHATTAN_ROUNDED, MAXIMUM, MAXIMUM_ROUNDED -> false;
          default -> true;
        };
  }

  /** The mean travel from a stop to its third-nearest elsewhere: the scale of a small change. */
  public double typicalTravel() {
    double sum = 0;
    int count = 0;
    for (int stop = 0; stop < lists.length; stop++) {
      double third = 0;
      int known = lists[stop] == null ? 0 : lists[stop].length;
      for (int rank = 0, found = 0; rank < known && found < 3; rank++) {
        int other = lists[stop][rank];
        double travel = remoteness(stop, other);
        if (travel > 0 && !network.isBlocked(travel)) {
          third = travel;
          found++;
        }
      }
      sum += third;
      count += third > 0 ? 1 : 0;
    }
    return count > 0 ? sum / count : 1;
  }

  private void fillFromPositions(int[] stops) {
    int[] locations = Arrays.stream(stops).map(network::locationOf).toArray();
    KdTree tree = new KdTree(network.problem(), locations);
    Shortlist around = new Shortlist(NEAREST);
    Shortlist inQuadrant = new Shortlist(PER_QUADRANT);
    Shortlist chosen = new Shortlist(MOST);
    for (int point = 0; point < stops.length; point++) {
      chosen.clear();
      for (int quadrant = KdTree.ALL_AROUND; quadrant < 4; quadrant++) {
        Shortlist found = quadrant == KdTree.ALL_AROUND ? around : inQuadrant;
        found.clear();
        tree.nearest(point, quadrant, found);
        for (int other : found.toArray()) {
          chosen.offerIfAbsent(stops[other], remoteness(stops[point], stops[other]));
        }
      }
      keep(stops[point], chosen);
    }
  }

  private void fillFromCosts(int[] stops) {
    Shortlist nearest = new Shortlist(network.problem().isSymmetric() ? NEAREST : NEAREST + 4);
    Shortlist chosen = new Shortlist(MOST + 4);
    double[] distances = new double[network.stops()];
    int[] others = new int[Math.max(0, stops.length - 1)];
    for (int index = 0; index < stops.length; index++) {
      int stop = stops[index];
      nearest.clear();
      chosen.clear();
      // Each stop looks from its own place onward, so that ties do not all go to the first stops.
      for (int step = 1; step < stops.length; step++) {
        int other = stops[index + step - (index + step < stops.length ? 0 : stops.length)];
        others[step - 1] = other;
        distances[other] = remoteness(stop, other);
        nearest.offer(other, distances[other]);
      }
      for (int other : nearest.toArray()) {
        chosen.offer(other, distances[other]);
      }
      chooseInEachDirection(others, distances, chosen);
      keep(stop, chosen);
    }
  }

  /** Without positions, takes the nearest stop, strikes out all that lie behind it, and repeats. */
  private void chooseInEachDirection(int[] others, double[] distances, Shortlist chosen) {
    int left = others.length;
    for (int round = 0; round < 4 * PER_QUADRANT && left > 0; round++) {
      int nearest = -1;
      for (int index = 0; index < left; index++) {
        double distance = distances[others[index]];
        if (distance > 0 && (nearest < 0 || distance < distances[nearest])) {
          nearest = others[index];
        }
      }
      if (nearest < 0) {
        return;
      }
      chosen.offerIfAbsent(nearest, distances[nearest]);
      int kept = 0;
      for (int index = 0; index < left; index++) {
        int other = others[index];
        if (other != nearest && network.travel(nearest, other) >= distances[other]) {
          others[kept++] = other;
        }
      }
      left = kept;
    }
  }

  private void keep(int stop, Shortlist chosen) {
    lists[stop] = chosen.toArray();
    costs[stop] = new double[lists[stop].length];
    for (int rank = 0; rank < lists[stop].length; rank++) {
      costs[stop][rank] = network.cost(stop, lists[stop][rank]);
    }
  }

  /** Travel in the cheaper direction. Service is paid on any route, so it makes no stop remote. */
  private double remoteness(int stop, int other) {
    double there = network.travel(stop, other);
    return network.problem().isSymmetric() ? there : Math.min(there, network.travel(other, stop));
  }
}
