package dev.mtsp.cli.bench;

import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * One timed solve. The clock leaves out reading the file.
 *
 * @param improvements each change of the value, in order. It rises where more stops are served
 */
record TimedSolve(long seed, Solution solution, double seconds, List<Improvement> improvements) {

  record Improvement(double seconds, double value) {}

  static TimedSolve of(Problem problem, Settings settings) {
    long start = System.nanoTime();
    List<Improvement> improvements = new ArrayList<>();
    Solution solution =
        new Solver(problem, settings)
            .onImprovement(better -> note(improvements, secondsSince(start), better.value()))
            .solve();
    return new TimedSolve(settings.seed(), solution, secondsSince(start), improvements);
  }

  /** Under minmax a better plan may have the same value, which is no news here. */
  private static void note(List<Improvement> improvements, double seconds, double value) {
    if (improvements.isEmpty() || value != improvements.get(improvements.size() - 1).value()) {
      improvements.add(new Improvement(seconds, value));
    }
  }

  private static double secondsSince(long startNanos) {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
