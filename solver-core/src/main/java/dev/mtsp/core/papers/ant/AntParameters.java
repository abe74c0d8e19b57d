package dev.mtsp.core.papers.ant;

import static dev.mtsp.core.papers.PaperAlgorithm.MOST_MEMBERS;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import java.util.List;

/**
 * The parameters of {@code aco}. Its paper gives the elite's share; the other defaults are ours.
 */
record AntParameters(
    int ants,
    double eliteShare,
    double alpha,
    double beta,
    double evaporation,
    double firstPheromone,
    double learningRate,
    Annealing.LinearCooling cooling,
    boolean distinct) {
  private static final Parameter<Integer> ANTS =
      Parameter.integer("ants", "Plans that survive each step", 10, 1, MOST_MEMBERS);
  private static final Parameter<Double> ELITE =
      Parameter.number("eliteShare", "The share of the plans that is cloned twice", 0.2, 0, 1);
  private static final Parameter<Double> ALPHA =
      Parameter.number("alpha", "The power of the pheromone in a choice", 1, 0.5, 10);
  private static final Parameter<Double> BETA =
      Parameter.number("beta", "The power of the visibility in a choice", 5, 0, 10);
  private static final Parameter<Double> RHO =
      Parameter.number("rho", "The share of the pheromone that evaporates", 0.1, 0, 1);
  private static final Parameter<Double> TAU =
      Parameter.number("tau0", "Pheromone at the start, times a random plan's value", 1, 0, 1e6);
  private static final Parameter<Double> MU =
      Parameter.number("mu", "How fast a local search's chance follows its success", 0.1, 0, 1);
  private static final Parameter<Integer> STEPS =
      Parameter.integer("saSteps", "Mutations in one annealing", 250, 1, 1_000_000_000);
  private static final Parameter<Double> FIRST_TEMPERATURE =
      Parameter.number("tStart", "An annealing's first temperature, in mean legs", 0.5, 0, 1000);
  private static final Parameter<Double> LAST_TEMPERATURE =
      Parameter.number("tEnd", "An annealing's last temperature, in mean legs", 0, 0, 1000);

  private static final Parameter<Boolean> DISTINCT =
      Parameter.flag(
          "distinct", "No two survivors have the same value; the paper has no such rule", true);

  static final List<Parameter<?>> ALL =
      List.of(
          ANTS,
          ELITE,
          ALPHA,
          BETA,
          RHO,
          TAU,
          MU,
          STEPS,
          FIRST_TEMPERATURE,
          LAST_TEMPERATURE,
          DISTINCT);

  static AntParameters of(Parameters given) {
    return new AntParameters(
        given.get(ANTS),
        given.get(ELITE),
        given.get(ALPHA),
        given.get(BETA),
        given.get(RHO),
        given.get(TAU),
        given.get(MU),
        new Annealing.LinearCooling(
            given.get(STEPS), given.get(FIRST_TEMPERATURE), given.get(LAST_TEMPERATURE)),
        given.get(DISTINCT));
  }
}
