package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.PaperAlgorithm.MOST_MEMBERS;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import java.util.List;

/**
 * The parameters of {@code gal}. The defaults are its paper's table 2, but for the elite and the
 * tournament, which the paper leaves open.
 *
 * @param patienceGiven whether the user set the patience, which then holds beside a limit too
 */
record GalParameters(
    int initialPopulation,
    int population,
    int elite,
    int tournament,
    double sweepShare,
    double nearestShare,
    OperatorRates rates,
    int neighbours,
    int localEvery,
    List<Integer> localRanks,
    boolean crossElimination,
    int crossCycles,
    double crossGain,
    boolean branchAndBound,
    double pieceShare,
    int pieceLength,
    int patience,
    boolean patienceGiven) {
  private static final int MANY = 1_000_000_000;

  private static final Parameter<Integer> INITIAL =
      Parameter.integer("initialPopulation", "Chromosomes at the start", 3000, 1, MOST_MEMBERS);
  private static final Parameter<Integer> SIZE =
      Parameter.integer("population", "Chromosomes in a generation", 50, 1, MOST_MEMBERS);
  private static final Parameter<Integer> ELITE =
      Parameter.integer("elite", "The best chromosomes that live on", 1, 0, MOST_MEMBERS);
  private static final Parameter<Integer> TOURNAMENT =
      Parameter.integer("tournament", "Chromosomes that compete to be a parent", 2, 1, 1000);
  private static final Parameter<Double> SWEEP =
      share("sweepShare", "The share of the start that is swept, not random", 0.5);
  private static final Parameter<Double> SEGMENT =
      share("nearestShare", "The share of a sweep that is put in nearest-neighbour order", 0.01);
  private static final Parameter<Double> RANDOM_SWAP =
      share("randomSwapRate", "The share of children by a swap of two genes", 0.3);
  private static final Parameter<Double> REVERSE_SWAP =
      share("reverseSwapRate", "The share of children by a reversal", 0.1);
  private static final Parameter<Double> DISTRIBUTION =
      share("distributionRate", "The share of children by a change of route sizes", 0.2);
  private static final Parameter<Double> CROSSOVER =
      share("crossoverRate", "The share of children by edge recombination", 0.4);
  private static final Parameter<Integer> NEIGHBOURS =
      Parameter.integer("neighbours", "Near stops that a stuck crossover looks at", 5, 1, 100);
  private static final Parameter<Integer> EVERY =
      Parameter.integer("localEvery", "Generations between local operators", 100, 1, MANY);
  private static final Parameter<Boolean> CROSSES =
      Parameter.flag("crossElimination", "Use the CE operator", true);
  private static final Parameter<Integer> CYCLES =
      Parameter.integer("crossCycles", "The most cycles of one cross elimination", 5, 1, MANY);
  private static final Parameter<Double> GAIN =
      share("crossGain", "The share that a cycle must gain to earn another", 0.01);
  private static final Parameter<Boolean> BRANCHES =
      Parameter.flag("branchAndBound", "Use the BaB operator", true);
  private static final Parameter<Double> PIECES =
      share("pieceShare", "The share of the genes that branch and bound reorders", 0.1);
  private static final Parameter<Integer> PIECE =
      Parameter.integer("pieceLength", "The most stops in a piece", 5, 2, 12);
  private static final Parameter<Integer> PATIENCE =
      Parameter.integer(
          "patience",
          "Generations without a better plan that end the search; beside a limit, only if given",
          10_000,
          1,
          MANY);
  private static final Parameter<Ranks> RANKS =
      new Parameter<>(
          "localRanks",
          "The ranks of the chromosomes that get the local operators",
          new Ranks(List.of(1, 2, 4)),
          "whole numbers from 1, joined by /",
          Ranks::parse);

  static final List<Parameter<?>> ALL =
      List.of(
          INITIAL,
          SIZE,
          ELITE,
          TOURNAMENT,
          SWEEP,
          SEGMENT,
          RANDOM_SWAP,
          REVERSE_SWAP,
          DISTRIBUTION,
          CROSSOVER,
          NEIGHBOURS,
          EVERY,
          RANKS,
          CROSSES,
          CYCLES,
          GAIN,
          BRANCHES,
          PIECES,
          PIECE,
          PATIENCE);

  /** Each operator's share of the children, in proportion to the others'. */
  record OperatorRates(
      double randomSwap, double reverseSwap, double distribution, double crossover) {
    boolean areAllZero() {
      return randomSwap + reverseSwap + distribution + crossover == 0;
    }
  }

  static GalParameters of(Parameters given) {
    return new GalParameters(
        given.get(INITIAL),
        given.get(SIZE),
        given.get(ELITE),
        given.get(TOURNAMENT),
        given.get(SWEEP),
        given.get(SEGMENT),
        new OperatorRates(
            given.get(RANDOM_SWAP),
            given.get(REVERSE_SWAP),
            given.get(DISTRIBUTION),
            given.get(CROSSOVER)),
        given.get(NEIGHBOURS),
        given.get(EVERY),
        given.get(RANKS).values(),
        given.get(CROSSES),
        given.get(CYCLES),
        given.get(GAIN),
        given.get(BRANCHES),
        given.get(PIECES),
        given.get(PIECE),
        given.get(PATIENCE),
        given.isGiven(PATIENCE));
  }

  private static Parameter<Double> share(String name, String description, double byDefault) {
    return Parameter.number(name, description, byDefault, 0, 1);
  }
}
