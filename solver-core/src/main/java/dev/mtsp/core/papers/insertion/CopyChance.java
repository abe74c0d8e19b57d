package dev.mtsp.core.papers.insertion;

import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.papers.ByObjective;
import dev.mtsp.core.papers.PaperRun;

/** The paper's Pcopy, which runs in a straight line from the first iteration to the last. */
public record CopyChance(double first, double last) {
  /** The chance where it is fixed. */
  public static final Parameter<Double> FIXED =
      Parameter.number("pCopy", "The chance that a neighbour keeps a stop in place", 0.5, 0, 1);

  /** Where a rising chance starts. */
  public static final Parameter<ByObjective<Double>> FIRST =
      ByObjective.parameter(
          Parameter.number(
              "pCopyMin", "The chance that a neighbour keeps a stop in place, at first", 0, 0, 1),
          0.2);

  /** Where a rising chance ends. */
  public static final Parameter<ByObjective<Double>> LAST =
      ByObjective.parameter(
          Parameter.number(
              "pCopyMax", "The chance that a neighbour keeps a stop in place, at last", 1, 0, 1),
          0.8);

  /** The fixed chance that a run's parameters give. */
  public static CopyChance fixed(PaperRun run) {
    double chance = run.parameters().get(FIXED);
    return new CopyChance(chance, chance);
  }

  /** The rising chance that a run's parameters give. */
  public static CopyChance rising(PaperRun run) {
    return new CopyChance(
        run.parameters().get(FIRST).under(run.objective()),
        run.parameters().get(LAST).under(run.objective()));
  }

  /** The chance when a share of the budget is used. */
  public double at(double progress) {
    return first + (last - first) * progress;
  }
}
