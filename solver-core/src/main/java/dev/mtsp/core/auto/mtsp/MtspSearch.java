package dev.mtsp.core.auto.mtsp;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.mtsp.state.BestRoutes;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tour.TwoOpt;
import dev.mtsp.core.auto.mtsp.tuning.BudgetTuning;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.Softness;
import dev.mtsp.core.auto.mtsp.tuning.Temperatures;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Network;
import java.util.List;
import java.util.Optional;

/**
 * The search for a problem without a fleet's rules. It is {@link ExactSearch} for a few stops,
 * {@link TourSearch} where only the total counts, and {@link ShapeSearch} where routes must be even
 * or keep limits.
 */
public final class MtspSearch {
  private static final BudgetTuning BUDGET = MtspTuning.DEFAULT.budget();
  private static final Temperatures TEMPERATURE = MtspTuning.DEFAULT.temperatures();
  private static final Softness SOFTNESS = MtspTuning.DEFAULT.softness();

  private MtspSearch() {}

  /** Searches until the budget is spent, or the plan is proven optimal. */
  public static void run(Search search, Budget budget) {
    SearchContext context = SearchContext.of(search, budget);
    if (ExactSearch.fits(context.network())) {
      solveExactly(search, context);
    } else {
      searchByHeuristics(search, context);
    }
    reportNearest(context);
  }

  static void searchByHeuristics(Search search, SearchContext context) {
    Operators operators = Operators.of(context);
    BestRoutes bestRoutes = context.bestRoutes();
    if (!search.draft().isEmpty()) {
      bestRoutes.offer(operators.initialRoutes().from(search.draft()));
    }
    bestRoutes.catchUp();
    bestRoutes.offer(operators.initialRoutes().first());
    Addresses addresses = context.addresses();
    if (addresses != null) {
      new AddressSearch(operators, addresses).run();
    }
    if (context.energy().balances()) {
      improve(operators, BUDGET.minmaxShare());
      shortenTotal(context);
    } else {
      improve(operators, 1);
      untangle(context);
    }
  }

  /** Improves on the best routes until this share of the budget is used. */
  static void improve(Operators operators, double end) {
    SearchContext context = operators.context();
    FeasibilitySearch.run(operators, context.clock().after(BUDGET.feasibilityShare(), end));
    if (!context.energy().balances() && TourSearch.suits(context.network())) {
      new TourSearch(operators).run(end);
    } else {
      new ShapeSearch(operators).run(end);
    }
  }

  /** Searches for the least total among plans whose longest route is no longer than the best's. */
  private static void shortenTotal(SearchContext context) {
    untangle(context);
    if (!context.bestRoutes().score().isFeasible()) {
      return;
    }
    SearchContext capped = context.forTotal(context.bestRoutes().score().value());
    Operators operators = Operators.of(capped);
    if (context.bestRoutes().isOptimal()) {
      new ShapeSearch(operators).run(1);
    } else {
      new ShapeRefinement(operators).polish(capped.bestRoutes().routes(), 1);
    }
    untangle(capped);
  }

  private static void untangle(SearchContext context) {
    BestRoutes bestRoutes = context.bestRoutes();
    bestRoutes.catchUp();
    bestRoutes.offer(TwoOpt.untangle(context.network(), context.neighbours(), bestRoutes.routes()));
  }

  /**
   * Without a valid plan, makes the team's nearest routes the last that are offered. A thread that
   * offers after another finds that one's routes waiting, and offers again.
   */
  private static void reportNearest(SearchContext context) {
    BestRoutes bestRoutes = context.bestRoutes();
    bestRoutes.catchUp();
    if (bestRoutes.score().isFeasible() || bestRoutes.routes().length == 0) {
      return;
    }
    context.team().send(SharedRoutes.NEAREST_TO_VALID, bestRoutes.routes());
    List<int[][]> others = List.of();
    do {
      others.forEach(bestRoutes::offer);
      bestRoutes.offerAgain();
      others = context.team().receive(SharedRoutes.NEAREST_TO_VALID);
    } while (!others.isEmpty());
  }

  /**
   * Where no plan exists, near routes are offered, so that the checker names a limit they break.
   */
  private static void solveExactly(Search search, SearchContext context) {
    Network network = context.network();
    Optional<int[][]> optimum = ExactSearch.solve(network, context.energy());
    if (optimum.isPresent()) {
      search.incumbent().prove(context.bestRoutes().scoreOf(optimum.get()).value());
      context.bestRoutes().offer(optimum.get());
    } else if (network.stops() == 0) {
      context.bestRoutes().offer(new int[network.routes()][0]);
    } else {
      Operators operators = Operators.of(context);
      double length = (double) BUDGET.nearestIterations() / network.stops();
      context.bestRoutes().offer(operators.initialRoutes().first());
      operators.settle(
          context.bestRoutes().routes(), TEMPERATURE.hot(), SOFTNESS.firm(), length, 1);
    }
  }
}
