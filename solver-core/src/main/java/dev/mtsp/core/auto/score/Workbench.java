package dev.mtsp.core.auto.score;

import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Problem;

/** What every part of one thread's search works with. */
public record Workbench(
    Network network,
    Neighbours neighbours,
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
    Neighbours neighbours = new Neighbours(network);
    double scale = neighbours.typicalTravel();
    Energy energy = new Energy(network, objective, scale, Double.POSITIVE_INFINITY);
    Champion champion = new Champion(network, energy, incumbent);
    return new Workbench(network, neighbours, energy, champion, effort, dice, team);
  }

  /**
   * A bench for a smaller problem, under minmax, on this one's budget, whose plans nobody hears of.
   */
  public Workbench forPart(Problem part) {
    return of(
        part,
        Objective.MINMAX,
        new Incumbent(part, Objective.MINMAX, plan -> {}),
        effort,
        dice,
        Team.alone());
  }

  /** A bench for the least total, from the best routes, with their longest as a limit on all. */
  public Workbench capped(Incumbent incumbent) {
    Energy total = new Energy(network, Objective.MINSUM, energy.scale(), champion.score().value());
    Champion successor = new Champion(network, total, incumbent);
    successor.challenge(champion.routes());
    return new Workbench(network, neighbours, total, successor, effort, dice, Team.alone());
  }

  /** Whether a step should end: so much of the budget is used, or nothing is left to gain. */
  public boolean isDone(double share) {
    return effort.hasReached(share) || champion.isOptimal();
  }
}
