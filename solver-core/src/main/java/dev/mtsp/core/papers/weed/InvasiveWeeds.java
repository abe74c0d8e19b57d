package dev.mtsp.core.papers.weed;

import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.PaperAlgorithm;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.Survivors;
import dev.mtsp.core.papers.insertion.FinalSearch;
import dev.mtsp.core.papers.insertion.RandomInsertion;
import dev.mtsp.core.problem.Problem;
import java.util.List;

/** Invasive weed optimisation: algorithm 5 of Venkatesh and Singh. */
public final class InvasiveWeeds extends PaperAlgorithm {
  /** Makes the algorithm. */
  public InvasiveWeeds() {
    super("iwo", "Invasive weed optimisation (Venkatesh and Singh 2015)", 1000, WeedParameters.ALL);
  }

  /** Algorithm 4: the ranks fall into equal groups, one for each number of seeds. */
  static int seedCount(int rank, int weeds, int fewest, int most) {
    return most - rank * (most - fewest + 1) / weeds;
  }

  @Override
  protected void requireOwn(Problem problem, Parameters parameters) {
    if (parameters.get(WeedParameters.FEWEST_SEEDS) > parameters.get(WeedParameters.MOST_SEEDS)) {
      throw refusal("minSeeds above maxSeeds", "lower the one or raise the other");
    }
  }

  @Override
  protected long bytesPerNode(Parameters parameters) {
    return 2L * Integer.BYTES * parameters.get(WeedParameters.MOST);
  }

  @Override
  protected void solve(PaperRun run) {
    WeedParameters parameters = WeedParameters.of(run);
    FinalSearch.after(
        () -> search(run, parameters), run, parameters.finalSearch(), parameters.longestTries());
  }

  private static void search(PaperRun run, WeedParameters parameters) {
    RandomInsertion insertion = new RandomInsertion(run, parameters.greedyChance());
    Survivors<Routes> colony = Survivors.withTies(run, parameters.maxWeeds());
    for (int left = parameters.initialWeeds(); left > 0; left--) {
      colony.add(insertion.construct());
    }
    for (long iteration = 0; run.goesOn(iteration); iteration++) {
      spreadSeeds(
          parameters, colony, insertion, parameters.copyChance().at(run.progress(iteration)));
    }
  }

  /** Competitive exclusion happens as the seeds are added; only the old weeds bear any. */
  static void spreadSeeds(
      WeedParameters parameters,
      Survivors<Routes> colony,
      RandomInsertion insertion,
      double copyChance) {
    List<Routes> weeds = colony.ranked();
    for (int rank = 0; rank < weeds.size(); rank++) {
      int seeds = seedCount(rank, weeds.size(), parameters.minSeeds(), parameters.maxSeeds());
      for (int seed = 0; seed < seeds; seed++) {
        if (colony.admits(insertion.neighbour(weeds.get(rank), copyChance))) {
          colony.add(insertion.routes());
        }
      }
    }
  }
}
