package dev.mtsp.core.papers;

import dev.mtsp.core.algorithm.Algorithm;
import dev.mtsp.core.algorithm.Parameter;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;

/** A published algorithm for one depot. This class refuses what none of the papers can take. */
public abstract class PaperAlgorithm implements Algorithm {
  /** The greatest population that a parameter may ask for. */
  public static final int MOST_MEMBERS = 100_000;

  private static final long MEGABYTE = 1_000_000;
  private static final long MOST_POPULATION_BYTES = 256 * MEGABYTE;

  private final String name;
  private final String description;
  private final long paperIterations;
  private final List<Parameter<?>> parameters;

  /** Describes an algorithm that stops after so many iterations, unless the user sets a limit. */
  protected PaperAlgorithm(
      String name, String description, long paperIterations, List<Parameter<?>> parameters) {
    this.name = name;
    this.description = description;
    this.paperIterations = paperIterations;
    this.parameters = List.copyOf(parameters);
  }

  /** The paper's method, on two stops or more. */
  protected abstract void solve(PaperRun run);

  /** What the whole population needs in memory for each stop and vehicle, in bytes. */
  protected abstract long bytesPerNode(Parameters parameters);

  /** Refuses what only this method cannot take. */
  protected void requireOwn(Problem problem, Parameters parameters) {}

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final List<Parameter<?>> parameters() {
    return parameters;
  }

  @Override
  public final void requireSupported(Problem problem, Parameters parameters) {
    if (!problem.ruleNames().isEmpty()) {
      throw refusal(String.join(", ", problem.ruleNames()), "use auto");
    }
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      requirePlain(problem, vehicle);
    }
    requireOwn(problem, parameters);
    requireEveryWay(problem);
    long bytes = bytesPerNode(parameters) * (problem.stopCount() + problem.vehicles().size());
    if (bytes > MOST_POPULATION_BYTES) {
      throw refusal(
          "a population that needs %s MB of memory for %s stops (the limit is %s MB)"
              .formatted(bytes / MEGABYTE, problem.stopCount(), MOST_POPULATION_BYTES / MEGABYTE),
          "set a smaller one, or use auto");
    }
  }

  @Override
  public final void search(Search search) {
    PaperRun run = new PaperRun(search, paperIterations);
    if (run.instance().stopCount() > 1) {
      run.phase(0, () -> solve(run));
    }
  }

  /** A refusal that names this algorithm, what it cannot take, and what to do. */
  protected final InvalidInputException refusal(String what, String advice) {
    return new InvalidInputException("algorithm " + name + " cannot take " + what + "; " + advice);
  }

  private void requirePlain(Problem problem, int index) {
    Vehicle vehicle = problem.vehicles().get(index);
    if (problem.startOf(index) != problem.startOf(0) || problem.endOf(index) != problem.endOf(0)) {
      throw refusal(
          "several depots (vehicles '%s' and '%s' differ in start or end)"
              .formatted(problem.vehicles().get(0).id(), vehicle.id()),
          "use auto");
    }
    if (vehicle.maxCost() != Vehicle.ANY_COST) {
      throw refusal("maxCost (vehicle '" + vehicle.id() + "' has one)", "use auto");
    }
    if (!vehicle.locked().isEmpty()) {
      throw refusal("locked stops (vehicle '" + vehicle.id() + "' has some)", "use auto");
    }
  }

  private void requireEveryWay(Problem problem) {
    if (!(problem.costs() instanceof CostMatrix matrix)) {
      return;
    }
    for (int from = 0; from < matrix.size(); from++) {
      for (int to = 0; to < matrix.size(); to++) {
        if (matrix.get(from, to) == CostMatrix.NO_WAY && mayBeLeg(problem, from, to)) {
          throw refusal(
              "a matrix with gaps (there is no way from '%s' to '%s')"
                  .formatted(problem.locations().get(from).id(), problem.locations().get(to).id()),
              "use auto");
        }
      }
    }
  }

  private static boolean mayBeLeg(Problem problem, int from, int to) {
    return problem.isStop(from)
        ? problem.isStop(to) || to == problem.endOf(0)
        : problem.isStop(to) && from == problem.startOf(0);
  }
}
