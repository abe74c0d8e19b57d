package dev.mtsp.core.auto.score;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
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
public record Workbench(
    Network network,
    Neighbours neighbours,
    @Nullable Addresses addresses,
    Energy energy,
    Champion champion,
    Effort effort,
    Dice dice,
    Team team) {

  /** Sets up for a search within a budget. */
  public static Workbench of(Search search, Budget budget) {
    return of(
        search.problem(),
        search.objective(),
        search.incumbent(),
        new Effort(budget),
        new Dice(search.seed()),
        search.team());
  }

  private static Workbench of(
      Problem problem,
      Objective objective,
      Incumbent incumbent,
      Effort effort,
      Dice dice,
      Team team) {
    Network network = new Network(problem);
    Neighbours nearest = new Neighbours(network);
    Addresses addresses = Addresses.of(network, nearest).orElse(null);
    Neighbours neighbours = addresses == null ? nearest : addresses.neighbours(nearest);
    double scale = addresses == null ? nearest.typicalTravel() : addresses.typicalTravel();
    Energy energy = new Energy(network, objective, scale, Double.POSITIVE_INFINITY);
    Champion champion = new Champion(network, energy, incumbent);
    return new Workbench(network, neighbours, addresses, energy, champion, effort, dice, team);
  }

  /**
   * A bench for a smaller problem, under minmax, on this one's budget, whose plans nobody hears of.
   */
  public Workbench forPart(Problem part) {
    return forPart(part, Objective.MINMAX, plan -> {});
  }

  /** A bench for a smaller problem on this one's budget, whose better plans go to a listener. */
  public Workbench forPart(Problem part, Objective objective, Consumer<Plan> listener) {
    return of(
        part, objective, new Incumbent(part, objective, listener), effort, dice, Team.alone());
  }

  /** A bench for the least total, from the best routes, with a further limit on every route. */
  public Workbench forTotal(double cap) {
    Energy total = new Energy(network, Objective.MINSUM, energy.scale(), cap);
    Champion successor = champion.judgingBy(total);
    successor.challenge(champion.routes());
    return new Workbench(
        network, neighbours, addresses, total, successor, effort, dice, Team.alone());
  }

  /** Whether a step should end: so much of the budget is used, or nothing is left to gain. */
  public boolean isDone(double share) {
    return effort.hasReached(share) || champion.isOptimal();
  }
}
