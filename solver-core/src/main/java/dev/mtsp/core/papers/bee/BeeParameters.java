package dev.mtsp.core.papers.bee;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.ByObjective;
import dev.mtsp.core.papers.FoodSources;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.insertion.CopyChance;
import dev.mtsp.core.papers.insertion.FinalSearch;
import dev.mtsp.core.papers.insertion.RandomInsertion;
import java.util.List;
import java.util.stream.Stream;

/** The parameters of the four bee colonies with insertion, under a run's objective. */
record BeeParameters(
    int employed,
    int onlookers,
    double betterChance,
    double greedyChance,
    CopyChance copyChance,
    int limit,
    int operatorTries,
    boolean finalSearch,
    int longestTries) {
  static final Parameter<Integer> EMPLOYED = FoodSources.employed(100);
  private static final Parameter<ByObjective<Integer>> LIMIT =
      ByObjective.parameter(
          Parameter.integer(
              "limit",
              "Failed trials before a plan goes to the scout; 0: never",
              100,
              0,
              1_000_000),
          0);

  /** The paper's prose repeats the operator without saying how often; its pseudocode tries once. */
  static final Parameter<Integer> OPERATOR_TRIES =
      Parameter.integer(
          "operatorTries", "The operator's tries on each plan after each phase", 1, 0, 1_000_000);

  /** The parameters on whose defaults the two papers differ. */
  record Paper(
      int cycles,
      Parameter<Integer> onlookers,
      Parameter<Double> betterChance,
      Parameter<ByObjective<Double>> greedyChance,
      Parameter<Boolean> finalSearch) {

    static final Paper VENKATESH =
        new Paper(
            1000,
            FoodSources.onlookers(150),
            betterChance(0.8),
            RandomInsertion.greedyChance(1, 0.95),
            FinalSearch.enabled(true));

    /** This paper gives no limit, so the other's stands, and it mentions no final search. */
    static final Paper SHUNMUGAPRIYA =
        new Paper(
            20,
            FoodSources.onlookers(100),
            betterChance(0.5),
            RandomInsertion.greedyChance(0.5, 0.5),
            FinalSearch.enabled(false));

    static Parameter<Double> betterChance(double byDefault) {
      return Parameter.number(
          "pOnlook", "The chance that an onlooker picks the better of two plans", byDefault, 0, 1);
    }

    List<Parameter<?>> with(List<Parameter<?>> own) {
      return Stream.<List<Parameter<?>>>of(
              List.of(EMPLOYED, onlookers, betterChance, greedyChance, LIMIT),
              own,
              List.of(finalSearch, FinalSearch.TRIES, PaperRun.BREAK_TIES))
          .flatMap(List::stream)
          .toList();
    }
  }

  static BeeParameters of(PaperRun run, Paper paper, CopyChance copyChance) {
    Parameters given = run.parameters();
    return new BeeParameters(
        given.get(EMPLOYED),
        given.get(paper.onlookers()),
        given.get(paper.betterChance()),
        given.get(paper.greedyChance()).under(run.objective()),
        copyChance,
        given.get(LIMIT).under(run.objective()),
        given.get(OPERATOR_TRIES),
        given.get(paper.finalSearch()),
        given.get(FinalSearch.TRIES));
  }
}
