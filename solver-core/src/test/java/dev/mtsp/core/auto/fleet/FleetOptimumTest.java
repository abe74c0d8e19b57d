package dev.mtsp.core.auto.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.FleetBruteForce;
import dev.mtsp.core.RandomFleets;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The solver beside brute force, on tiny problems with the rules mixed at random. */
class FleetOptimumTest {
  private static final int SEEDS = Integer.getInteger("seeds", 300);

  @Test
  void solverAndCheckerAgreeWithBruteForceOnTheOptimumAndOnInfeasibility() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomFleets.of(seed, 2 + seed % 3, 1 + seed / 3 % 3);
      FleetBruteForce all = new FleetBruteForce(problem);
      for (Objective objective : Objective.values()) {
        Optional<List<Double>> optimum = all.optimum(objective).map(it -> rank(it, objective));
        assertThat(solve(problem, objective).map(it -> rank(it.plan().figures(), objective)))
            .as("seed %s, %s", seed, objective)
            .isEqualTo(optimum);
        feasible += optimum.isPresent() ? 1 : 0;
      }
    }
    assertThat(feasible).as("problems of both sorts are tried").isBetween(SEEDS / 2, SEEDS * 9 / 5);
  }

  private static Optional<Solution> solve(Problem problem, Objective objective) {
    try {
      return Optional.of(new Solver(problem, Settings.of(objective).withIterations(5_000)).solve());
    } catch (InvalidInputException noPlan) {
      return Optional.empty();
    }
  }

  private static List<Double> rank(PlanFigures figures, Objective objective) {
    double tieBreak = objective == Objective.MINMAX ? figures.total() : 0;
    return List.of(
        (double) figures.priorityLeftOut(),
        (double) figures.stopsLeftOut(),
        objective.valueOf(figures),
        tieBreak);
  }
}
