package dev.mtsp.core.papers.deabc;

import static dev.mtsp.core.papers.PaperAlgorithm.MOST_MEMBERS;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.ByObjective;
import dev.mtsp.core.papers.FoodSources;
import dev.mtsp.core.papers.PaperRun;
import java.util.List;

/**
 * The parameters of {@code deabc} under a run's objective; the defaults are its paper's table 2.
 */
record DeabcParameters(
    int employed,
    int onlookers,
    int scouts,
    int limit,
    OperatorSequence operators,
    Scout.Kind scout,
    boolean swapPerVehicle) {
  static final Parameter<Integer> EMPLOYED = FoodSources.employed(50);
  private static final Parameter<Integer> ONLOOKERS = FoodSources.onlookers(50);
  private static final Parameter<Integer> SCOUTS =
      Parameter.integer("scouts", "The most plans abandoned in a cycle", 1, 0, MOST_MEMBERS);
  private static final Parameter<Integer> LIMIT =
      Parameter.integer("limit", "Failed trials before a plan may be abandoned", 5, 1, 1_000_000);
  private static final Parameter<ByObjective<Scout.Kind>> SCOUT =
      ByObjective.parameter(
          Parameter.choice(
              "scout",
              "How a scout changes an abandoned plan",
              Scout.Kind.SWAP_SUBSEQUENCES,
              List.of(Scout.Kind.values())),
          Scout.Kind.SWAP_LONGEST);
  private static final Parameter<Boolean> SWAP_PER_VEHICLE =
      Parameter.flag(
          "swapPerVehicle", "A diversity operator swaps once for each vehicle, not once", false);
  private static final Parameter<OperatorSequence> OPERATORS =
      new Parameter<>(
          "operators",
          "The half-stochastic optimal operators that each bee applies, in order",
          new OperatorSequence(List.of(HalfStochastic.REVERSE, HalfStochastic.INSERT)),
          "one or more of reverse, insert, swap, joined by -",
          OperatorSequence::parse);

  static final List<Parameter<?>> ALL =
      List.of(
          EMPLOYED,
          ONLOOKERS,
          SCOUTS,
          LIMIT,
          OPERATORS,
          SCOUT,
          SWAP_PER_VEHICLE,
          PaperRun.BREAK_TIES);

  static DeabcParameters of(PaperRun run) {
    Parameters given = run.parameters();
    return new DeabcParameters(
        given.get(EMPLOYED),
        given.get(ONLOOKERS),
        given.get(SCOUTS),
        given.get(LIMIT),
        given.get(OPERATORS),
        given.get(SCOUT).under(run.objective()),
        given.get(SWAP_PER_VEHICLE));
  }
}
