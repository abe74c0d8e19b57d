package dev.mtsp.core.papers.genetic;

import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperAlgorithm;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import java.util.function.UnaryOperator;

/** GAL, the genetic algorithm with local operators, of Lo et al. */
public final class GeneticAlgorithm extends PaperAlgorithm {
  /** The paper stops by patience, not after a number of generations. */
  private static final long ANY_GENERATIONS = Long.MAX_VALUE;

  /** Makes the algorithm. */
  public GeneticAlgorithm() {
    super(
        "gal",
        "Genetic algorithm with cross elimination and branch and bound (Lo et al. 2018)",
        ANY_GENERATIONS,
        GalParameters.ALL);
  }

  @Override
  protected void requireOwn(Problem problem, Parameters given) {
    GalParameters parameters = GalParameters.of(given);
    if (parameters.rates().areAllZero()) {
      throw refusal("four rates of 0", "raise one, such as crossoverRate");
    }
    if (parameters.sweepShare() > 0 || parameters.crossElimination()) {
      requirePositions(problem);
    }
  }

  /** Two generations of chromosomes, each with three arrays of nodes and one of costs. */
  @Override
  protected long bytesPerNode(Parameters given) {
    return 2L * (3 * Integer.BYTES + Double.BYTES) * GalParameters.of(given).population();
  }

  @Override
  protected void solve(PaperRun run) {
    GalParameters parameters = GalParameters.of(run.parameters());
    Generation generation = start(run, parameters);
    UnaryOperator<Routes> localOperators = localOperators(run, parameters);
    boolean stopsByPatience = !run.isLimitedByUser() || parameters.patienceGiven();
    long patience = stopsByPatience ? parameters.patience() : ANY_GENERATIONS;
    long stale = 0;
    for (long done = 0; stale < patience && run.goesOn(done); done++) {
      Routes best = run.best();
      generation.breed();
      if ((done + 1) % parameters.localEvery() == 0) {
        generation.improve(parameters.localRanks(), localOperators);
      }
      stale = run.isBetter(run.best(), best) ? 0 : stale + 1;
    }
  }

  /**
   * The paper selects "by diversity and fitness": here, the best chromosomes of different values.
   */
  static Generation start(PaperRun run, GalParameters parameters) {
    MtspInstance instance = run.instance();
    Generation generation = new Generation(run, parameters);
    int[] sizes = SweepStart.evenSizes(instance);
    long swept = Math.round(parameters.sweepShare() * parameters.initialPopulation());
    if (swept > 0) {
      SweepStart sweep = new SweepStart(run, new Coordinates(instance), parameters.nearestShare());
      for (long made = 0; made < swept; made++) {
        generation.add(new Chromosome(instance, sweep.genes(), sizes));
      }
    }
    for (long made = swept; made < parameters.initialPopulation(); made++) {
      generation.add(new Chromosome(instance, run.sampler().order(), sizes));
    }
    return generation;
  }

  /** Cross elimination and then branch and bound, each if it is switched on. */
  private static UnaryOperator<Routes> localOperators(PaperRun run, GalParameters parameters) {
    UnaryOperator<Routes> first =
        parameters.crossElimination()
            ? new CrossElimination(
                    run,
                    new Coordinates(run.instance()),
                    parameters.crossCycles(),
                    parameters.crossGain())
                ::improve
            : UnaryOperator.identity();
    UnaryOperator<Routes> second =
        parameters.branchAndBound()
            ? new BranchAndBound(run, parameters.pieceShare(), parameters.pieceLength())::improve
            : UnaryOperator.identity();
    return routes -> second.apply(first.apply(routes));
  }

  private void requirePositions(Problem problem) {
    Position depot = problem.locations().get(problem.startOf(0)).position();
    for (Location location : problem.locations()) {
      Position position = location.position();
      if (position == null || (depot != null && position.getClass() != depot.getClass())) {
        throw refusal(
            "location '%s' without coordinates of the depot's kind, for its sweep and its crossings"
                .formatted(location.id()),
            "give coordinates, or set sweepShare=0 and crossElimination=false");
      }
    }
  }
}
