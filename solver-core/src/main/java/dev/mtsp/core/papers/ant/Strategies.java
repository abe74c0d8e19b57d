package dev.mtsp.core.papers.ant;

import dev.mtsp.core.papers.Sampler;
import java.util.Arrays;
import java.util.List;

/** The chances of the four local searches, which follow their success: equations 12 to 15. */
final class Strategies {
  private static final List<Strategy> ALL = List.of(Strategy.values());

  private final double learningRate;
  private final double[] chances = new double[ALL.size()];
  private final int[] tries = new int[ALL.size()];
  private final int[] successes = new int[ALL.size()];

  enum Strategy {
    ANNEALING,
    SIMILARITY_ANNEALING,
    TWO_OPT,
    THREE_OPT
  }

  Strategies(double learningRate) {
    this.learningRate = learningRate;
    Arrays.fill(chances, 1.0 / chances.length);
  }

  Strategy choose(Sampler sampler) {
    return ALL.get(sampler.byWeight(chances));
  }

  double chanceOf(Strategy strategy) {
    return chances[ALL.indexOf(strategy)];
  }

  /** Counts a plan that a strategy made, and whether it survived. */
  void count(Strategy strategy, boolean survived) {
    int index = ALL.indexOf(strategy);
    tries[index]++;
    successes[index] += survived ? 1 : 0;
  }

  /** Raises each chance by its success rate since the last call, and scales them to sum to 1. */
  void adapt() {
    double sum = 0;
    for (int index = 0; index < chances.length; index++) {
      chances[index] += learningRate * successes[index] / Math.max(1, tries[index]);
      sum += chances[index];
    }
    for (int index = 0; index < chances.length; index++) {
      chances[index] /= sum;
    }
    Arrays.fill(tries, 0);
    Arrays.fill(successes, 0);
  }
}
