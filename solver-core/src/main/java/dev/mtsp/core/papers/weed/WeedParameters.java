package dev.mtsp.core.papers.weed;

import static dev.mtsp.core.papers.PaperAlgorithm.MOST_MEMBERS;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.ByObjective;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.insertion.CopyChance;
import dev.mtsp.core.papers.insertion.FinalSearch;
import dev.mtsp.core.papers.insertion.RandomInsertion;
import java.util.List;

/** The parameters of {@code iwo} under a run's objective, with its paper's defaults. */
record WeedParameters(
    int initialWeeds,
    int maxWeeds,
    int minSeeds,
    int maxSeeds,
    double greedyChance,
    CopyChance copyChance,
    boolean finalSearch,
    int longestTries) {
  private static final Parameter<ByObjective<Integer>> INITIAL =
      ByObjective.parameter(
          Parameter.integer("initialWeeds", "Plans at the start", 100, 1, MOST_MEMBERS), 50);
  static final Parameter<Integer> MOST =
      Parameter.integer("maxWeeds", "Plans that survive an iteration", 100, 1, MOST_MEMBERS);
  static final Parameter<Integer> FEWEST_SEEDS =
      Parameter.integer("minSeeds", "Seeds of each plan in the worst group", 1, 0, 1000);
  static final Parameter<Integer> MOST_SEEDS =
      Parameter.integer("maxSeeds", "Seeds of each plan in the best group", 5, 1, 1000);
  private static final Parameter<ByObjective<Double>> GREEDY =
      RandomInsertion.greedyChance(1, 0.95);
  private static final Parameter<Boolean> FINAL_SEARCH = FinalSearch.enabled(true);

  static final List<Parameter<?>> ALL =
      List.of(
          INITIAL,
          MOST,
          FEWEST_SEEDS,
          MOST_SEEDS,
          GREEDY,
          CopyChance.FIRST,
          CopyChance.LAST,
          FINAL_SEARCH,
          FinalSearch.TRIES,
          PaperRun.BREAK_TIES);

  static WeedParameters of(PaperRun run) {
    Parameters given = run.parameters();
    return new WeedParameters(
        given.get(INITIAL).under(run.objective()),
        given.get(MOST),
        given.get(FEWEST_SEEDS),
        given.get(MOST_SEEDS),
        given.get(GREEDY).under(run.objective()),
        CopyChance.rising(run),
        given.get(FINAL_SEARCH),
        given.get(FinalSearch.TRIES));
  }
}
