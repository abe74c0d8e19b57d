package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.MoveTuning;
import dev.mtsp.core.auto.fleet.tuning.NeighbourTuning;
import dev.mtsp.core.network.NearPoints;
import dev.mtsp.core.network.Ranking;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * For each stop, the stops that would best stand beside it, the best first. Nearness counts the
 * waiting or lateness that two windows force (Vidal and others, 2013). Of the stops at one address
 * only a few count, so that a crowded address hides no other.
 */
public final class NearStops {
  private static final MoveTuning MOVES = FleetTuning.DEFAULT.moves();
  private static final NeighbourTuning NEIGHBOURS = FleetTuning.DEFAULT.neighbours();

  /** Up to this many stops, each is compared with every other even where there are positions. */
  private static final int MOST_COMPARED = 1500;

  private final Hours hours;
  private final VehicleKind kind;
  private final int[][] lists;

  /** For each stop, the first stop at its address. */
  private final int[] addressOf;

  private final int[] takenAt;
  private final double[] distances;
  private boolean crowded;

  NearStops(Problem problem, Nodes nodes, Hours hours, VehicleKind kind) {
    this.hours = hours;
    this.kind = kind;
    this.lists = new int[nodes.stops()][];
    this.addressOf = new int[lists.length];
    this.takenAt = new int[lists.length];
    this.distances = new double[lists.length];
    if (problem.costs() instanceof CostMatrix || lists.length <= MOST_COMPARED) {
      compareAll();
    } else {
      comparePositions(problem, nodes);
    }
  }

  /** A stop's near stops. Nobody changes them. */
  public int[] of(int stop) {
    return lists[stop];
  }

  /**
   * One of the nearest stops, for a move to join this one to; or the stop itself if it has none.
   */
  public int anyOf(int stop, SplitMix random) {
    int[] near = of(stop);
    return near.length == 0 ? stop : near[random.below(Math.min(MOVES.neighbours(), near.length))];
  }

  /** Whether some address has more stops than a list shows of it. */
  public boolean hasCrowdedAddresses() {
    return crowded;
  }

  private void compareAll() {
    for (int stop = 0; stop < lists.length; stop++) {
      addressOf[stop] = firstAtAddress(stop);
    }
    int[] others = new int[Math.max(0, lists.length - 1)];
    for (int stop = 0; stop < lists.length; stop++) {
      // Each stop looks from its own place onward, so that ties do not all go to the first stops.
      for (int index = 0; index < others.length; index++) {
        others[index] = stop + 1 + index - (stop + 1 + index < lists.length ? 0 : lists.length);
      }
      choose(stop, others, others.length, NEIGHBOURS.count());
    }
  }

  private int firstAtAddress(int stop) {
    int first = 0;
    while (first < stop && (kind.legs.time(stop, first) > 0 || kind.legs.time(first, stop) > 0)) {
      first++;
    }
    return first;
  }

  private void comparePositions(Problem problem, Nodes nodes) {
    Map<Object, List<Integer>> byPosition = new LinkedHashMap<>();
    for (int stop = 0; stop < lists.length; stop++) {
      Position position = Objects.requireNonNull(nodes.location(stop).position());
      List<Integer> there = byPosition.computeIfAbsent(position, first -> new ArrayList<>(1));
      there.add(stop);
      addressOf[stop] = there.get(0);
    }
    List<List<Integer>> addresses = List.copyOf(byPosition.values());
    int[] locations = addresses.stream().mapToInt(it -> nodes.locationOf(it.get(0))).toArray();
    int looked =
        hours.bind() ? 3 * NEIGHBOURS.countInLargeProblems() : NEIGHBOURS.countInLargeProblems();
    NearPoints points = new NearPoints(problem, locations, looked);
    int[] others = new int[(looked + 1) * (NEIGHBOURS.mostAtOneAddress() + 1)];
    for (int address = 0; address < locations.length; address++) {
      int[] around = points.around(address);
      List<Integer> here = addresses.get(address);
      for (int turn = 0; turn < here.size(); turn++) {
        int count = addSome(here, turn + 1, here.size() - 1, others, 0);
        for (int near : around) {
          count = addSome(addresses.get(near), turn, addresses.get(near).size(), others, count);
        }
        choose(here.get(turn), others, count, NEIGHBOURS.countInLargeProblems());
      }
    }
  }

  private static int addSome(List<Integer> stops, int from, int most, int[] others, int count) {
    int added = Math.min(most, NEIGHBOURS.mostAtOneAddress() + 1);
    for (int index = 0; index < added; index++) {
      others[count + index] = stops.get((from + index) % stops.size());
    }
    return count + added;
  }

  private void choose(int stop, int[] others, int count, int wanted) {
    for (int index = 0; index < count; index++) {
      distances[index] = Math.min(distance(stop, others[index]), distance(others[index], stop));
    }
    int[] chosen = new int[Math.min(wanted, count)];
    int size = 0;
    int[] order = Ranking.ascending(distances, count);
    for (int rank = 0; rank < count && size < chosen.length; rank++) {
      int other = others[order[rank]];
      if (takenAt[addressOf[other]] < NEIGHBOURS.mostAtOneAddress()) {
        takenAt[addressOf[other]]++;
        chosen[size++] = other;
      } else {
        crowded = true;
      }
    }
    lists[stop] = Arrays.copyOf(chosen, size);
    for (int other : lists[stop]) {
      takenAt[addressOf[other]] = 0;
    }
  }

  private double distance(int from, int to) {
    double travel = kind.legs.time(from, to);
    if (!hours.bind()) {
      return travel;
    }
    double between = kind.work.service(from) + travel;
    double waiting = Math.max(0, hours.opens(to) - between - hours.closes(from));
    double lateness = Math.max(0, hours.opens(from) + between - hours.closes(to));
    return travel + NEIGHBOURS.waitingWeight() * waiting + NEIGHBOURS.lateWeight() * lateness;
  }
}
