package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
  private static final Problem LINE = line(2, 4);

  private static void assertRefused(Problem problem, String variant, String... words) {
    Settings settings = Examples.settings(variant, MINSUM);
    assertThatThrownBy(() -> new Solver(problem, settings))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  private static Problem matrix(double[]... rows) {
    List<Location> locations =
        IntStream.range(0, rows.length).mapToObj(id -> new Location("" + id, null)).toList();
    return new Problem(locations, List.of(Vehicle.at("v", "0")), CostMatrix.of(rows));
  }

  @ParameterizedTest
  @MethodSource("dev.mtsp.core.papers.PaperAlgorithmsTest#algorithms")
  void whatNoPaperCoversIsRefusedByName(String name) {
    List<Vehicle> apart = List.of(Vehicle.at("a", "0"), Vehicle.at("b", "1"));
    assertRefused(new Problem(LINE.locations(), apart, LINE.costs()), name, name, "several depots");
    assertRefused(withFleet(LINE, it -> it.withMaxCost(100)), name, name, "maxCost", "'v0'");
    assertRefused(withFleet(line(1, 4), it -> it.withLocked(List.of("2"))), name, name, "locked");
    assertRefused(LINE, name + " colour=red", name, "'colour'");
  }

  @Test
  void aMissingWayIsNamed() {
    Problem gap =
        matrix(
            new double[] {0, 1, 1}, new double[] {1, 0, CostMatrix.NO_WAY}, new double[] {1, 1, 0});
    assertRefused(gap, "deabc", "no way from '1' to '2'");
  }

  @Test
  void galTakesABareMatrixOnlyWithoutItsGeometricParts() {
    Problem oneWay = matrix(new double[] {0, 1, 9}, new double[] {9, 0, 1}, new double[] {1, 9, 0});
    assertRefused(oneWay, "gal", "coordinates", "sweepShare=0");
    Settings blind = Examples.settings("gal sweepShare=0 crossElimination=false", MINSUM);
    assertThat(new Solver(oneWay, blind.withIterations(1)).solve().value()).isEqualTo(3);
  }

  @Test
  void whatWouldNotFitInMemoryIsRefused() {
    Problem large = line(2, 2501);
    assertRefused(large, "aco", "2501 stops", "memory");
    for (String variant : List.of("iwo maxWeeds=", "abc-fc employed=", "deabc employed=")) {
      // Two arrays of 4 bytes for each of 2,503 nodes, in 100,000 plans.
      assertRefused(large, variant + 100_000, "population", "2002 MB");
    }
    assertRefused(large, "gal population=100000", "10012 MB", "the limit is 256 MB");
    assertRefused(line(2, 998), "aco ants=100000", "1200 MB");
  }

  @Test
  void valuesThatMakeNoSenseAreRefusedByName() {
    assertRefused(LINE, "iwo minSeeds=6", "minSeeds", "maxSeeds");
    assertRefused(LINE, "iwo pMethod=1/2", "pMethod", "'1/2'");
    assertRefused(LINE, "deabc operators=reverse-jump", "operators", "reverse, insert, swap");
    assertRefused(LINE, "gal localRanks=0/1", "localRanks");
    assertRefused(
        LINE, "gal randomSwapRate=0 reverseSwapRate=0 distributionRate=0 crossoverRate=0", "rates");
  }

  @Test
  void aMissingWayFromOrToTheDepotIsNamedToo() {
    assertRefused(
        matrix(new double[] {0, CostMatrix.NO_WAY}, new double[] {1, 0}),
        "deabc",
        "from '0' to '1'");
    assertRefused(
        matrix(new double[] {0, 1}, new double[] {CostMatrix.NO_WAY, 0}),
        "deabc",
        "from '1' to '0'");
  }
}
