package dev.mtsp.core.auto.score;

import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.network.Network;
import dev.mtsp.core.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * One thread's best routes, feasible or not, and its link to the incumbent: it hands in what is
 * better, and takes up what other threads and workers have found.
 */
public final class Champion {
  private final Network network;
  private final Energy energy;
  private final Incumbent incumbent;
  private int[][] routes = new int[0][];
  private Score score = Score.WORST;
  private @Nullable Plan seen;

  /** A champion that judges by this energy's objective and limits. */
  public Champion(Network network, Energy energy, Incumbent incumbent) {
    this.network = network;
    this.energy = energy;
    this.incumbent = incumbent;
  }

  /** A champion without routes yet, for the same incumbent and another energy. */
  Champion judgingBy(Energy other) {
    return new Champion(network, other, incumbent);
  }

  /** The best routes so far. Nobody changes them. */
  public int[][] routes() {
    return routes;
  }

  /** The score of the best routes so far. */
  public Score score() {
    return score;
  }

  /** The score of any routes. */
  public Score scoreOf(int[][] candidate) {
    double[] costs = new double[candidate.length];
    int[] stops = new int[candidate.length];
    for (int route = 0; route < candidate.length; route++) {
      costs[route] = network.cost(route, candidate[route]);
      stops[route] = candidate[route].length;
    }
    return Score.of(energy, costs, stops);
  }

  /** Keeps these routes and hands them in, if they are the best so far. */
  public void challenge(int[][] candidate) {
    if (keepIfBetter(candidate)) {
      incumbent.offer(network.toLocations(candidate));
    }
  }

  /** Hands the best routes in once more, so that theirs is the incumbent's last fault. */
  public void restate() {
    incumbent.offer(network.toLocations(routes));
  }

  /** Takes up the incumbent's plan if it is better than this thread's, and says whether it was. */
  public boolean catchUp() {
    Plan best = incumbent.best();
    if (best == null || best.equals(seen)) {
      return false;
    }
    seen = best;
    return keepIfBetter(network.toNodes(best.stopIndexes()));
  }

  /** Whether the lower bound shows that no plan has a better value than the best routes. */
  public boolean isOptimal() {
    return score.isFeasible() && score.value() <= incumbent.bound() * (1 + 1e-9);
  }

  private boolean keepIfBetter(int[][] candidate) {
    Score challenger = scoreOf(candidate);
    if (!challenger.beats(score)) {
      return false;
    }
    routes = candidate;
    score = challenger;
    energy.aimBelow(score.value());
    return true;
  }
}
