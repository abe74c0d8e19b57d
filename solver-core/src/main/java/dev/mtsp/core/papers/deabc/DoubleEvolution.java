package dev.mtsp.core.papers.deabc;

import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.PaperAlgorithm;
import dev.mtsp.core.papers.PaperRun;

/** DEABC, the double evolutional bee colony of Xue, Wang and Mao. */
public final class DoubleEvolution extends PaperAlgorithm {
  /** Makes the algorithm. */
  public DoubleEvolution() {
    super(
        "deabc",
        "Double evolutional bee colony with half-stochastic optimal operators",
        1000,
        DeabcParameters.ALL);
  }

  @Override
  protected long bytesPerNode(Parameters parameters) {
    return 2L * Integer.BYTES * parameters.get(DeabcParameters.EMPLOYED);
  }

  @Override
  protected void solve(PaperRun run) {
    new DeabcColony(run, DeabcParameters.of(run)).search();
  }
}
