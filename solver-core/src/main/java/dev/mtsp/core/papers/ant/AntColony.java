package dev.mtsp.core.papers.ant;

import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperAlgorithm;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.problem.Problem;

/** The modified ant colony of Oonsrikaw and Thammano. */
public final class AntColony extends PaperAlgorithm {
  /** Makes the algorithm. */
  public AntColony() {
    super(
        "aco",
        "Ant colony with four adaptive local searches (Oonsrikaw and Thammano 2018)",
        10_000,
        AntParameters.ALL);
  }

  @Override
  protected void requireOwn(Problem problem, Parameters parameters) {
    if (problem.stopCount() > MtspInstance.MOST_TABLED_STOPS) {
      throw refusal(
          "%s stops (it keeps pheromone in memory for every pair, of %s stops at most)"
              .formatted(problem.stopCount(), MtspInstance.MOST_TABLED_STOPS),
          "use auto");
    }
  }

  @Override
  protected long bytesPerNode(Parameters parameters) {
    return 3L * Integer.BYTES * AntParameters.of(parameters).ants();
  }

  @Override
  protected void solve(PaperRun run) {
    new AntSearch(run, AntParameters.of(run.parameters())).search();
  }
}
