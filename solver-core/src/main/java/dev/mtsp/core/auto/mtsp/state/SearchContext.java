package dev.mtsp.core.auto.mtsp.state;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.auto.control.BudgetClock;
import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.network.Addresses;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.Problem;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What every part of one thread's search works with. It has addresses where many stops share one.
 */
public record SearchContext(
    Network network,
    Neighbours neighbours,
    @Nullable Addresses addresses,
    Energy energy,
    BestRoutes bestRoutes,
    BudgetClock clock,
    SplitMix random,
    Team team) {

  /** Sets up for a search within a budget. */
  public static SearchContext of(Search search, Budget budget) {
    return of(
        search.problem(),
        search.objective(),
        search.incumbent(),
        new BudgetClock(budget),
        new SplitMix(search.seed()),
        search.team());
  }

  private static SearchContext of(
      Problem problem,
      Objective objective,
      Incumbent incumbent,
      BudgetClock clock,
      SplitMix random,
      Team team) {
    Network network = new Network(problem);
    Neighbours nearest = new Neighbours(network);
    Addresses addresses = Addresses.of(network, nearest).orElse(null);
    Neighbours neighbours = addresses == null ? nearest : addresses.neighbours(nearest);
    double scale = addresses == null ? nearest.typicalTravel() : addresses.typicalTravel();
    Energy energy = new Energy(network, objective, scale, Double.POSITIVE_INFINITY);
    BestRoutes bestRoutes = new BestRoutes(network, energy, incumbent);
    return new SearchContext(
        network, neighbours, addresses, energy, bestRoutes, clock, random, team);
  }

  /**
   * A context for a smaller problem, under minmax, on this one's budget, whose plans nobody hears
   * of.
   */
  public SearchContext forPart(Problem part) {
    return forPart(part, Objective.MINMAX, plan -> {});
  }

  /** A context for a smaller problem on this one's budget, whose better plans go to a listener. */
  public SearchContext forPart(Problem part, Objective objective, Consumer<Plan> listener) {
    return of(
        part, objective, new Incumbent(part, objective, listener), clock, random, Team.alone());
  }

  /** A context for the least total, from the best routes, with a further limit on every route. */
  public SearchContext forTotal(double cap) {
    Energy total = new Energy(network, Objective.MINSUM, energy.scale(), cap);
    BestRoutes successor = bestRoutes.judgingBy(total);
    successor.offer(bestRoutes.routes());
    return new SearchContext(
        network, neighbours, addresses, total, successor, clock, random, Team.alone());
  }

  /** Whether a step should end: so much of the budget is used, or nothing is left to gain. */
  public boolean isDone(double share) {
    return clock.hasReached(share) || bestRoutes.isOptimal();
  }
}
