package dev.mtsp.core.network;

import dev.mtsp.core.problem.CostMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Stops grouped by address, for networks where many share one. A stop's nearest are then all at its
 * own door, and tell a search nothing. Stops a few steps apart count as one address too.
 */
public final class Addresses {
  /** An address reaches this share of the spacing that the stops would have if spread evenly. */
  private static final double REACH = 0.03;

  /** With more addresses for each stop than this, the usual neighbours do well enough. */
  private static final double MOST_PER_STOP = 0.7;

  private static final int NEAREST_AT_ADDRESS = 5;
  private static final int SAMPLES = 101;
  private static final int MOST_ROUNDS = 5;

  private final Network network;
  private final List<int[]> groups;
  private final int[] addressOf;
  private final Neighbours amongFirsts;

  private Addresses(Network network, List<int[]> groups) {
    this.network = network;
    this.groups = groups;
    this.addressOf = new int[network.nodes()];
    Arrays.setAll(addressOf, node -> -1 - node);
    for (int address = 0; address < groups.size(); address++) {
      for (int stop : groups.get(address)) {
        addressOf[stop] = address;
      }
    }
    this.amongFirsts = new Neighbours(network, groups.stream().mapToInt(it -> it[0]).toArray());
  }

  /** The addresses, or nothing where few stops share one. */
  public static Optional<Addresses> of(Network network, Neighbours neighbours) {
    if (network.stops() <= Neighbours.NEAREST) {
      return Optional.empty();
    }
    double reach = REACH * medianTravel(network) / Math.sqrt(network.stops());
    DisjointSets sets = new DisjointSets(network.stops());
    int[] roots =
        merge(network, neighbours, IntStream.range(0, network.stops()).toArray(), sets, reach);
    if (roots.length > MOST_PER_STOP * network.stops()) {
      return Optional.empty();
    }
    for (int round = 1, before = network.stops();
        round < MOST_ROUNDS && roots.length < before;
        round++) {
      before = roots.length;
      roots = merge(network, new Neighbours(network, roots), roots, sets, reach);
    }
    var byRoot =
        IntStream.range(0, network.stops()).boxed().collect(Collectors.groupingBy(sets::find));
    List<int[]> groups =
        Arrays.stream(roots)
            .mapToObj(
                root -> byRoot.getOrDefault(root, List.of()).stream().mapToInt(it -> it).toArray())
            .toList();
    return Optional.of(new Addresses(network, groups));
  }

  /** The stops of each address. The arrays are shared; do not change them. */
  public List<int[]> groups() {
    return groups;
  }

  /** Whether two nodes are stops at one address. */
  public boolean areShared(int node, int other) {
    return addressOf[node] == addressOf[other];
  }

  /** The typical travel from one address to the next. */
  public double typicalTravel() {
    return amongFirsts.typicalTravel();
  }

  /** For each stop, a few others at its address, and one at each neighbouring address. */
  public Neighbours neighbours(Neighbours nearest) {
    int[][] lists = new int[network.stops()][];
    for (int[] group : groups) {
      for (int index = 0; index < group.length; index++) {
        lists[group[index]] = neighboursOf(group, index, nearest.of(group[index]));
      }
    }
    return new Neighbours(network, lists);
  }

  private int[] neighboursOf(int[] group, int index, int[] nearest) {
    int size = group.length;
    int stop = group[index];
    IntStream here =
        IntStream.concat(
            IntStream.of(1, size - 1, size / 2).map(step -> group[(index + step) % size]),
            Arrays.stream(nearest)
                .filter(other -> areShared(stop, other) && network.travel(stop, other) > 0)
                .limit(NEAREST_AT_ADDRESS));
    IntStream around =
        Arrays.stream(amongFirsts.of(group[0]))
            .mapToObj(first -> groups.get(addressOf[first]))
            .mapToInt(other -> other[index % other.length]);
    return IntStream.concat(here, around).filter(other -> other != stop).distinct().toArray();
  }

  /** Joins each of these stops to its neighbours within reach, and returns one stop of each set. */
  private static int[] merge(
      Network network, Neighbours neighbours, int[] stops, DisjointSets sets, double reach) {
    for (int stop : stops) {
      for (int other : neighbours.of(stop)) {
        if (network.travel(stop, other) > reach) {
          break;
        }
        if (areAlike(network, sets.find(stop), sets.find(other), reach)) {
          sets.join(stop, other);
        }
      }
    }
    return Arrays.stream(stops).filter(stop -> sets.find(stop) == stop).toArray();
  }

  /** In a matrix, stops with no travel between them may still have unlike legs to the rest. */
  private static boolean areAlike(Network network, int one, int other, double reach) {
    if (one == other || Math.max(network.travel(one, other), network.travel(other, one)) > reach) {
      return false;
    }
    return !(network.problem().costs() instanceof CostMatrix)
        || IntStream.range(0, network.nodes())
            .filter(node -> node != one && node != other)
            .allMatch(
                node ->
                    Math.abs(network.travel(one, node) - network.travel(other, node)) <= 2 * reach
                        && Math.abs(network.travel(node, one) - network.travel(node, other))
                            <= 2 * reach);
  }

  /** Of pairs that a large prime scatters over the stops. A far stop does not move a median. */
  private static double medianTravel(Network network) {
    double[] travels =
        IntStream.range(0, SAMPLES)
            .mapToDouble(
                pair ->
                    network.travel(
                        (int) ((long) pair * network.stops() / SAMPLES),
                        (int) (pair * 2_654_435_761L % network.stops())))
            .filter(travel -> !network.isBlocked(travel))
            .sorted()
            .toArray();
    return travels.length == 0 ? 0 : travels[travels.length / 2];
  }
}
