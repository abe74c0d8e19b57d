package dev.mtsp.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Inputs on which a search finds no plan, or a poor one, unless it is made for their kind. */
class HardInputsTest {

  /** The longest route is that of a plan that is known to be valid, or else the input's limit. */
  record Input(String file, String options, long iterations, double longest) {
    Problem problem() throws IOException {
      Path path = Path.of("../../shared/reports/search", file);
      assumeTrue(Files.exists(path) || System.getenv("CI") != null, "needs ../shared");
      return Samples.read(Files.readAllBytes(path), options).problem();
    }
  }

  static Stream<Input> inputs() {
    return Stream.of(
        new Input("forward-only-120.json", "", 20_000, 8757),
        new Input("sparse-near-200.json", "", 100_000, 4686),
        new Input("tight-70.json", "", 150_000, 2288.79),
        new Input("uniform-200.csv", "vehicles=8&maxCost=1691&maxStops=27", 100_000, 1691),
        new Input("same-address-300.csv", "vehicles=1", 2_000, 3623.81));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void theSearchDoesAsWellAsTheKnownPlan(Input input) throws IOException {
    assertThat(longest(input.problem(), input.iterations())).isLessThan(input.longest() + 0.005);
  }

  /** A limit that never binds hands the problem to the search for fleets. */
  @ParameterizedTest
  @MethodSource("inputs")
  void soDoesTheSearchForFleets(Input input) throws IOException {
    Problem plain = input.problem();
    List<Vehicle> fleet =
        plain.vehicles().stream().map(it -> it.with(VehicleRule.MAX_TRAVEL, 1e9)).toList();
    assertThat(longest(new Problem(plain.locations(), fleet, plain.costs()), 50_000))
        .isLessThan(input.longest() + 0.005);
  }

  private static double longest(Problem problem, long iterations) {
    Settings settings = Settings.of(Objective.MINMAX).withIterations(iterations).withSeed(2);
    return new Solver(problem, settings).solve().value();
  }
}
