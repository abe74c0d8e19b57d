package dev.mtsp.core.auto.mtsp.state;

import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.auto.control.IncumbentNews;
import dev.mtsp.core.network.Network;

/**
 * One thread's best routes, feasible or not, and its link to the incumbent: it hands in what is
 * better, and takes up what other threads and workers have found.
 */
public final class BestRoutes {
  private final Network network;
  private final Energy energy;
  private final Incumbent incumbent;
  private final IncumbentNews news;
  private int[][] routes = new int[0][];
  private Score score = Score.WORST;

  /** Judges by this energy's objective and limits. */
  public BestRoutes(Network network, Energy energy, Incumbent incumbent) {
    this.network = network;
    this.energy = energy;
    this.incumbent = incumbent;
    this.news = new IncumbentNews(incumbent);
  }

  /** One without routes yet, for the same incumbent and another energy. */
  BestRoutes judgingBy(Energy other) {
    return new BestRoutes(network, other, incumbent);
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
  public void offer(int[][] candidate) {
    if (keepIfBetter(candidate)) {
      incumbent.offer(network.toLocations(candidate));
    }
  }

  /** Hands the best routes in once more, so that theirs is the incumbent's last fault. */
  public void offerAgain() {
    incumbent.offer(network.toLocations(routes));
  }

  /** Takes up the incumbent's plan if it is better than this thread's, and says whether it was. */
  public boolean catchUp() {
    return news.next().map(plan -> keepIfBetter(network.toNodes(plan.stopIndexes()))).orElse(false);
  }

  /** Whether the lower bound shows that no plan has a better value than the best routes. */
  public boolean isOptimal() {
    return score.isFeasible() && score.value() <= incumbent.bound() * (1 + 1e-9);
  }

  private boolean keepIfBetter(int[][] candidate) {
    Score candidateScore = scoreOf(candidate);
    if (!candidateScore.beats(score)) {
      return false;
    }
    routes = candidate;
    score = candidateScore;
    energy.aimBelow(score.value());
    return true;
  }
}
