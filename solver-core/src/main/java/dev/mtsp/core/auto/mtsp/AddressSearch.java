package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.AddressTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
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
  private static final AddressTuning ADDRESSES = MtspTuning.DEFAULT.addresses();

  private final Operators operators;
  private final SearchContext context;
  private final Network network;
  private final boolean keepsWhole;
  private final List<int[]> batches = new ArrayList<>();

  AddressSearch(Operators operators, Addresses addresses) {
    this.operators = operators;
    this.context = operators.context();
    this.network = context.network();
    this.keepsWhole = network.routes() == 1 || !(countsStops() || countsService());
    int most =
        Math.max(
            1, network.stops() / network.routes() / (keepsWhole ? 1 : ADDRESSES.batchesPerRoute()));
    for (int[] group : addresses.groups()) {
      int count = (group.length + most - 1) / most;
      for (int batch = 0; batch < count; batch++) {
        int from = (int) ((long) batch * group.length / count);
        batches.add(Arrays.copyOfRange(group, from, (int) ((batch + 1L) * group.length / count)));
      }
    }
  }

  /** Hands in each better plan of the smaller problem, with all its stops. */
  void run() {
    if (batches.size() == network.stops()) {
      return;
    }
    Subproblem part = new Subproblem(network);
    batches.forEach(batch -> part.addStop(batch[0], service(batch)));
    for (int route = 0; route < network.routes(); route++) {
      part.addLimitedRoute(route, (double) batches.size() / network.stops());
    }
    Objective objective = context.energy().balances() ? Objective.MINMAX : Objective.MINSUM;
    SearchContext small = context.forPart(part.problem(), objective, this::handIn);
    if (ExactSearch.fits(small.network())) {
      ExactSearch.solve(small.network(), small.energy()).ifPresent(small.bestRoutes()::offer);
    } else {
      Operators smallOperators = Operators.of(small);
      small.bestRoutes().offer(smallOperators.initialRoutes().first());
      MtspSearch.improve(
          smallOperators,
          context.clock().after(keepsWhole ? ADDRESSES.wholeShare() : ADDRESSES.batchedShare(), 1));
    }
    context.bestRoutes().offer(operators.linKernighan().improve(context.bestRoutes().routes(), 0));
  }

  private void handIn(Plan plan) {
    int[][] routes = plan.stopIndexes();
    context.bestRoutes().offer(Arrays.stream(routes).map(this::expand).toArray(int[][]::new));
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
    return (context.energy().balances() || !TourSearch.suits(network))
        && service(IntStream.range(0, network.stops()).toArray()) > 0;
  }

  private double service(int[] stops) {
    return Arrays.stream(stops)
        .mapToDouble(stop -> network.problem().locations().get(network.locationOf(stop)).service())
        .sum();
  }
}
