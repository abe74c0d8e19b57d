package dev.mtsp.core.auto.fleet;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.LegTable;
import dev.mtsp.core.auto.fleet.data.Nodes;
import dev.mtsp.core.network.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of a plan that is searched by itself.
 *
 * @param vehicles whose routes it has
 * @param leftOut its orders that are on no route
 * @param stops the stops around which it is ruined: those of its routes and of those orders
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Region(int[] vehicles, int[] leftOut, int[] stops) {
  private static final int SAMPLED_STOPS = 8;

  static Region whole(FleetData data, FleetPlan plan) {
    return new Region(
        IntStream.range(0, data.vehicles()).toArray(),
        plan.leftOut(),
        IntStream.range(0, data.nodes().stops()).toArray());
  }

  /** Cuts a plan into so many regions of neighbouring routes, in another way each time. */
  static List<Region> split(FleetData data, FleetPlan plan, int count, SplitMix random) {
    if (count == 1) {
      return List.of(whole(data, plan));
    }
    List<Member> members = new ArrayList<>();
    List<Integer> idle = new ArrayList<>();
    for (int vehicle = 0; vehicle < data.vehicles(); vehicle++) {
      int[] stops =
          Arrays.stream(plan.routes()[vehicle]).filter(it -> it < data.nodes().stops()).toArray();
      if (stops.length > 0) {
        members.add(new Member(vehicle, stops));
      } else {
        idle.add(vehicle);
      }
    }
    for (int order : plan.leftOut()) {
      members.add(new Member(Nodes.NONE, new int[] {order}));
    }
    List<List<Member>> groups = new ArrayList<>();
    bisect(data.kindOf(0).legs, members, count, random, groups);
    idle.sort(Comparator.comparingInt(vehicle -> data.kindOf(vehicle).number));
    int shift = random.below(groups.size());
    return IntStream.range(0, groups.size())
        .mapToObj(it -> of(groups.get(it), idle, (it + shift) % groups.size(), groups.size()))
        .toList();
  }

  /** Divides members by which of two random stops is nearer. */
  private static void bisect(
      LegTable legs, List<Member> members, int count, SplitMix random, List<List<Member>> groups) {
    if (count == 1 || members.size() < 2) {
      groups.add(members);
      return;
    }
    int one = members.get(random.below(members.size())).anyStop(random);
    int other = members.get(random.below(members.size())).anyStop(random);
    double[] sides =
        members.stream()
            .mapToDouble(it -> it.distance(legs, one) - it.distance(legs, other))
            .toArray();
    List<Member> sorted =
        Arrays.stream(Ranking.ascending(sides, sides.length)).mapToObj(members::get).toList();
    long wanted = members.stream().mapToLong(it -> it.stops.length).sum() * (count / 2) / count;
    int cut = 0;
    for (long taken = 0;
        cut == 0
            || (cut < sorted.size() - 1 && taken + sorted.get(cut).stops.length / 2 < wanted); ) {
      taken += sorted.get(cut++).stops.length;
    }
    bisect(legs, sorted.subList(0, cut), count / 2, random, groups);
    bisect(legs, sorted.subList(cut, sorted.size()), count - count / 2, random, groups);
  }

  /** The idle vehicles are dealt out in turn. */
  private static Region of(List<Member> members, List<Integer> idle, int turn, int regions) {
    IntStream spare =
        IntStream.iterate(turn, it -> it < idle.size(), it -> it + regions).map(idle::get);
    IntStream used = members.stream().mapToInt(Member::vehicle).filter(it -> it != Nodes.NONE);
    return new Region(
        IntStream.concat(used, spare).toArray(),
        members.stream()
            .filter(it -> it.vehicle == Nodes.NONE)
            .mapToInt(it -> it.stops[0])
            .toArray(),
        members.stream().flatMapToInt(it -> Arrays.stream(it.stops)).toArray());
  }

  /** A route, or without a vehicle an order that is left out. */
  private record Member(int vehicle, int[] stops) {
    int anyStop(SplitMix random) {
      return stops[random.below(stops.length)];
    }

    double distance(LegTable legs, int from) {
      double sum = 0;
      int samples = 0;
      for (int index = 0; index < stops.length; index += 1 + stops.length / SAMPLED_STOPS) {
        sum += legs.time(from, stops[index]);
        samples++;
      }
      return sum / samples;
    }
  }
}
