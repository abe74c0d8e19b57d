package dev.mtsp.core.auto.mtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.BruteForce;
import dev.mtsp.core.BruteForce.Optimum;
import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.Auto;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MtspSearchTest {

  @ParameterizedTest
  @EnumSource
  void equalsBruteForceAcrossTheWholeModel(Objective objective) {
    int solved = 0;
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = RandomProblems.any(seed, seed % 8, 3);
      Optional<Optimum> optimum = BruteForce.solve(problem, objective);
      if (optimum.isEmpty()) {
        assertThatThrownBy(() -> solve(problem, objective, 1), "seed %s", seed)
            .isInstanceOf(InvalidInputException.class);
        continue;
      }
      Solution solution = solve(problem, objective, 1);
      assertThat(solution.value())
          .as("seed %s", seed)
          .isCloseTo(optimum.get().value(), within(1e-7));
      assertThat(solution.plan().total())
          .as("seed %s", seed)
          .isCloseTo(optimum.get().total(), within(1e-7));
      assertThat(solution.gap()).as("seed %s", seed).isCloseTo(0, within(1e-12));
      solved++;
    }
    assertThat(solved).isBetween(250, 390);
  }

  @ParameterizedTest
  @EnumSource
  void theHeuristicsAloneEqualBruteForceToo(Objective objective) {
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = RandomProblems.any(seed, 7, 3);
      Optional<Optimum> optimum = BruteForce.solve(problem, objective);
      if (optimum.isPresent()) {
        assertThat(byHeuristics(problem, objective, 20_000))
            .as("seed %s", seed)
            .isCloseTo(optimum.get().value(), within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theHeuristicsEqualTheExactSearchOnTwelveStops(Objective objective) {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomProblems.any(1000 + seed, 12, 4);
      Search exact = Searches.of(problem, objective, 1);
      new Auto().search(exact);
      Plan optimum = exact.incumbent().best();
      if (optimum != null) {
        assertThat(byHeuristics(problem, objective, 60_000))
            .as("seed %s", seed)
            .isCloseTo(objective.valueOf(optimum), within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsAPlanOnAnyBudgetWhereOnlyStopsAreLimited(Objective objective) {
    for (int seed = 0; seed < 120; seed++) {
      Problem drawn = RandomProblems.any(seed, 20 + seed, 9);
      List<Vehicle> fleet =
          drawn.vehicles().stream().map(it -> it.withMaxCost(Vehicle.ANY_COST)).toList();
      if (!(drawn.costs() instanceof CostMatrix matrix) || matrix.isComplete()) {
        Problem problem = new Problem(drawn.locations(), fleet, drawn.costs());
        Solution solution = solve(problem, objective, seed % 2 == 0 ? 1 : 8_000);
        assertThat(solution.plan().routes()).as("seed %s", seed).hasSameSizeAs(fleet);
      }
    }
  }

  @Test
  void walksAGridAtOneUnitAStop() {
    List<Location> grid = new ArrayList<>();
    for (int cell = 0; cell < 900; cell++) {
      grid.add(new Location("c" + cell, new Point(cell % 30, Math.floorDiv(cell, 30))));
    }
    Collections.shuffle(grid, new Random(1));
    Problem problem = new Problem(grid, List.of(Vehicle.at("v", "c0")), Metric.EUCLIDEAN);

    assertThat(solve(problem, Objective.MINSUM, 300_000).value()).isCloseTo(900, within(1e-9));
  }

  @Test
  void findsTheOneWayRoundThatAMatrixAllows() {
    List<Integer> ring = new ArrayList<>(IntStream.range(0, 60).boxed().toList());
    Collections.shuffle(ring, new Random(2));
    double[][] rows = new double[60][60];
    for (int index = 0; index < 60; index++) {
      double[] row = rows[ring.get(index)];
      Arrays.fill(row, CostMatrix.NO_WAY);
      row[ring.get((index + 1) % 60)] = 5;
      row[ring.get((index + 59) % 60)] = index % 2 == 0 ? 1 : CostMatrix.NO_WAY;
    }
    List<Location> locations =
        IntStream.range(0, 60).mapToObj(i -> new Location("L" + i, null)).toList();
    Problem problem = new Problem(locations, List.of(Vehicle.at("v", "L0")), CostMatrix.of(rows));

    assertThat(solve(problem, Objective.MINSUM, 100_000).value()).isEqualTo(300);
  }

  @Test
  void visitsTheStopsAtOneAddressTogether() {
    List<Location> locations = new ArrayList<>();
    for (int index = 0; index < 240; index++) {
      double angle = 2 * Math.PI * (index % 6) / 6;
      locations.add(new Location("L" + index, new Point(Math.cos(angle), Math.sin(angle))));
    }
    Problem hexagon = new Problem(locations, List.of(Vehicle.at("v", "L0")), Metric.EUCLIDEAN);

    assertThat(solve(hexagon, Objective.MINSUM, 20_000).value()).isCloseTo(6, within(1e-9));
  }

  @Test
  void keepsTheOtherRoutesShortWhereOneFarStopFixesTheLongest() {
    Problem town = RandomProblems.plain(3, 80, 1);
    List<Location> locations = new ArrayList<>(town.locations());
    locations.add(new Location("far", new Point(40_000, 40_000)));
    List<Vehicle> fleet = List.of(Vehicle.at("a", "L0"), Vehicle.at("b", "L0"));

    Solution solution =
        solve(new Problem(locations, fleet, Metric.EUCLIDEAN), Objective.MINMAX, 150_000);

    double tourOfTown = solve(town, Objective.MINSUM, 100_000).value();
    assertThat(solution.gap()).isCloseTo(0, within(1e-9));
    assertThat(solution.plan().total() - solution.value()).isLessThan(tourOfTown * 1.002);
  }

  @Test
  void noRouteCrossesItselfEvenOnASmallBudget() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomProblems.plain(seed, 300, 2 + seed);
      for (int[] route : solve(problem, Objective.MINMAX, 1 + 1000L * seed).plan().stopIndexes()) {
        assertThat(crossings(problem, route)).as("seed %s", seed).isZero();
      }
    }
  }

  private static int crossings(Problem problem, int[] route) {
    List<Line2D> legs = new ArrayList<>();
    for (int index = 0; index <= route.length; index++) {
      Point from = (Point) problem.locations().get(index == 0 ? 0 : route[index - 1]).position();
      Point to =
          (Point) problem.locations().get(index == route.length ? 0 : route[index]).position();
      legs.add(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }
    int crossings = 0;
    for (int one = 0; one < legs.size(); one++) {
      for (int other = one + 2; other < legs.size() - (one == 0 ? 1 : 0); other++) {
        crossings += legs.get(one).intersectsLine(legs.get(other)) ? 1 : 0;
      }
    }
    return crossings;
  }

  private static Solution solve(Problem problem, Objective objective, long iterations) {
    return new Solver(problem, Settings.of(objective).withIterations(iterations)).solve();
  }

  private static double byHeuristics(Problem problem, Objective objective, long iterations) {
    Search search = Searches.of(problem, objective, iterations);
    MtspSearch.searchByHeuristics(search, SearchContext.of(search, search.budget()));
    Plan plan = search.incumbent().best();
    return plan == null ? Double.POSITIVE_INFINITY : objective.valueOf(plan);
  }
}
