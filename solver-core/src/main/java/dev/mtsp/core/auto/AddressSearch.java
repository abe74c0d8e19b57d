package dev.mtsp.core.auto;

import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where many stops share an address, solves the smaller problem that has one stop for each. Where
 * vehicles may have to share an address's work, it has one for each batch of the stops there.
 */
final class AddressSearch {
  private static final double WHOLE_SHARE = 0.8;
  private static final double BATCHED_SHARE = 0.4;
  private static final int BATCHES_PER_ROUTE = 12;

  private final Tools tools;
  private final Workbench bench;
  private final Network network;
  private final boolean keepsWhole;
  private final List<int[]> batches = new ArrayList<>();

  AddressSearch(Tools tools, Addresses addresses) {
    this.tools = tools;
    this.bench = tools.bench();
    this.network = bench.network();
    this.keepsWhole = network.routes() == 1 || !(countsStops() || countsService());
    int most =
        Math.max(1, network.stops() / network.routes() / (keepsWhole ? 1 : BATCHES_PER_ROUTE));
    for (int[] group : addresses.groups()) {
      int count = (group.length + most - 1) / most;
      for (int batch = 0; batch < count; batch++) {
        int from = (int) ((long) batch * group.length / count);
        batches.add(Arrays.copyOfRange(group, from, (int) ((batch + 1L) * group.length / count)));
      }
    }
  }

  /** Hands each better plan of the smaller problem to the champion, with all its stops. */
  void run() {
    if (batches.size() == network.stops()) {
      return;
    }
    Part part = new Part(network);
    batches.forEach(batch -> part.addStop(batch[0], service(batch)));
    for (int route = 0; route < network.routes(); route++) {
      part.addLimitedRoute(route, (double) batches.size() / network.stops());
    }
    Objective objective = bench.energy().balances() ? Objective.MINMAX : Objective.MINSUM;
    Workbench small = bench.forPart(part.problem(), objective, this::handIn);
    if (Exact.fits(small.network())) {
      Exact.solve(small.network(), small.energy()).ifPresent(small.champion()::challenge);
    } else {
      Tools smallTools = Tools.of(small);
      small.champion().challenge(smallTools.starts().first());
      Auto.improve(smallTools, bench.effort().after(keepsWhole ? WHOLE_SHARE : BATCHED_SHARE, 1));
    }
    bench.champion().challenge(tools.linKernighan().improve(bench.champion().routes(), 0));
  }

  private void handIn(Plan plan) {
    int[][] routes = plan.stopIndexes();
    bench.champion().challenge(Arrays.stream(routes).map(this::expand).toArray(int[][]::new));
  }

  private int[] expand(int[] route) {
    return Arrays.stream(route).flatMap(batch -> Arrays.stream(batches.get(batch))).toArray();
  }

  private boolean countsStops() {
    return IntStream.range(0, network.routes())
        .anyMatch(
            route -> network.minStops(route) > 1 || network.maxStops(route) < network.stops());
  }

  private boolean countsService() {
    return (bench.energy().balances() || !TourSearch.suits(network))
        && service(IntStream.range(0, network.stops()).toArray()) > 0;
  }

  private double service(int[] stops) {
    return Arrays.stream(stops)
        .mapToDouble(stop -> network.problem().locations().get(network.locationOf(stop)).service())
        .sum();
  }
}
