package dev.mtsp.core.auto;

import dev.mtsp.core.algorithm.Algorithm;
import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.fleet.FleetSearch;
import dev.mtsp.core.auto.score.Champion;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.auto.tour.Untangler;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Network;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Picks the search that suits the problem: the exact one for a few stops, {@link TourSearch} where
 * only the total counts, and {@link ShapeSearch} where routes must be even or keep limits.
 */
public final class Auto implements Algorithm {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);

  /** Under minmax, the rest of the budget after this share shortens the total. */
  private static final double UNTIL_TIDYING = 0.985;

  /** The search for any valid plan may take this share of the budget. */
  private static final double REPAIR_SHARE = 0.9;

  /** Where no plan exists, the iterations spent on routes that come near to one. */
  private static final long NEAREST_ITERATIONS = 5_000;

  /** What a thread that found no valid plan tells the others. */
  private enum Report {
    NEAREST
  }

  /** Makes the algorithm. */
  public Auto() {}

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "Ruin and recreate, Lin-Kernighan and edge assembly, as the problem calls for";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of();
  }

  @Override
  public void search(Search search) {
    if (!search.problem().ruleNames().isEmpty()) {
      Budget budget = search.budget().orTime(DEFAULT_TIME);
      FleetSearch.run(search, budget, () -> WithoutRules.routes(search, budget));
      return;
    }
    Workbench bench = Workbench.of(search, search.budget().orTime(DEFAULT_TIME));
    if (Exact.fits(bench.network())) {
      solveExactly(search, bench);
    } else {
      searchByHeuristics(search, bench);
    }
    reportNearest(bench);
  }

  static void searchByHeuristics(Search search, Workbench bench) {
    Tools tools = Tools.of(bench);
    Champion champion = bench.champion();
    if (!search.draft().isEmpty()) {
      champion.challenge(tools.starts().from(search.draft()));
    }
    champion.catchUp();
    champion.challenge(tools.starts().first());
    Addresses addresses = bench.addresses();
    if (addresses != null) {
      new AddressSearch(tools, addresses).run();
    }
    if (bench.energy().balances()) {
      improve(tools, UNTIL_TIDYING);
      shortenTotal(bench);
    } else {
      improve(tools, 1);
      untangle(bench);
    }
  }

  /** Improves on the champion's routes until this share of the budget is used. */
  static void improve(Tools tools, double end) {
    Workbench bench = tools.bench();
    Repair.run(tools, bench.effort().after(REPAIR_SHARE, end));
    if (!bench.energy().balances() && TourSearch.suits(bench.network())) {
      new TourSearch(tools).run(end);
    } else {
      new ShapeSearch(tools).run(end);
    }
  }

  /** Searches for the least total among plans whose longest route is no longer than the best's. */
  private static void shortenTotal(Workbench bench) {
    untangle(bench);
    if (!bench.champion().score().isFeasible()) {
      return;
    }
    Workbench capped = bench.forTotal(bench.champion().score().value());
    Tools tools = Tools.of(capped);
    if (bench.champion().isOptimal()) {
      new ShapeSearch(tools).run(1);
    } else {
      new Refinement(tools).polish(capped.champion().routes(), 1);
    }
    untangle(capped);
  }

  private static void untangle(Workbench bench) {
    Champion champion = bench.champion();
    champion.catchUp();
    champion.challenge(Untangler.untangle(bench.network(), bench.neighbours(), champion.routes()));
  }

  /**
   * Without a valid plan, makes the team's nearest routes the last that are offered. A thread that
   * offers after another finds that one's routes waiting, and offers again.
   */
  private static void reportNearest(Workbench bench) {
    Champion champion = bench.champion();
    champion.catchUp();
    if (champion.score().isFeasible() || champion.routes().length == 0) {
      return;
    }
    bench.team().send(Report.NEAREST, champion.routes());
    List<int[][]> others = List.of();
    do {
      others.forEach(champion::challenge);
      champion.restate();
      others = bench.team().receive(Report.NEAREST);
    } while (!others.isEmpty());
  }

  /**
   * Where no plan exists, near routes are offered, so that the checker names a limit they break.
   */
  private static void solveExactly(Search search, Workbench bench) {
    Network network = bench.network();
    Optional<int[][]> optimum = Exact.solve(network, bench.energy());
    if (optimum.isPresent()) {
      search.incumbent().prove(bench.champion().scoreOf(optimum.get()).value());
      bench.champion().challenge(optimum.get());
    } else if (network.stops() == 0) {
      bench.champion().challenge(new int[network.routes()][0]);
    } else {
      Tools tools = Tools.of(bench);
      double length = (double) NEAREST_ITERATIONS / network.stops();
      bench.champion().challenge(tools.starts().first());
      tools.settle(bench.champion().routes(), Heats.HOT, Heats.FIRM, length, 1);
    }
  }
}
