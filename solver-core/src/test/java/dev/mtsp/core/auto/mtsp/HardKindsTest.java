package dev.mtsp.core.auto.mtsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.NoPlanException;
import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Problems with few valid plans, each built round one, and problems with shared addresses. */
class HardKindsTest {
  private static final int STOPS = 60;
  private static final int VEHICLES = 4;

  /** Vehicle v serves the stops v + 1, v + 5, v + 9 and so on. */
  private static final int[][] PLANTED =
      IntStream.rangeClosed(1, VEHICLES)
          .mapToObj(first -> IntStream.iterate(first, it -> it <= STOPS, it -> it + VEHICLES))
          .map(IntStream::toArray)
          .toArray(int[][]::new);

  private interface Way {
    boolean exists(int from, int to);
  }

  @ParameterizedTest
  @EnumSource
  void findsAPlanAtOnceWhereLegsLeadOnlyForwardAndNoVehicleCanBeSpared(Objective objective) {
    Problem problem = withWays(1, (from, to) -> from == 0 || to == 0 || to >= from + VEHICLES);

    assertThat(solve(problem, objective, 500).routes()).hasSize(VEHICLES);
  }

  @ParameterizedTest
  @CsvSource({"MINMAX, true", "MINMAX, false", "MINSUM, true", "MINSUM, false"})
  void doesAsWellAsThePlantedPlanWhereFewOtherLegsHaveAWay(Objective objective, boolean twoWay) {
    SplittableRandom random = new SplittableRandom(3);
    boolean[][] open = new boolean[STOPS + 1][STOPS + 1];
    for (int from = 1; from <= STOPS; from++) {
      open[from][from + VEHICLES <= STOPS ? from + VEHICLES : 0] = true;
      open[0][from] = from <= VEHICLES;
      open[from][random.nextInt(STOPS + 1)] = true;
      open[from][random.nextInt(STOPS + 1)] = true;
    }
    Problem problem = withWays(2, (from, to) -> open[from][to] || (twoWay && open[to][from]));

    assertThat(objective.valueOf(solve(problem, objective, 30_000)))
        .isLessThanOrEqualTo(objective.valueOf(PlanChecker.check(problem, PLANTED)));
  }

  @ParameterizedTest
  @EnumSource
  void findsAPlanWhereEachVehicleHasJustTheLimitsOfAGoodOne(Objective objective) {
    Problem plain = RandomProblems.plain(4, 50, 5);
    List<Vehicle> fleet = new ArrayList<>();
    for (int vehicle = 0; vehicle < 5; vehicle++) {
      fleet.add(plain.vehicles().get(vehicle).withStops(1, 4 + 3 * vehicle));
    }
    Plan good = solve(new Problem(plain.locations(), fleet, plain.costs()), Objective.MINSUM, 500);
    for (int vehicle = 0; vehicle < 5; vehicle++) {
      fleet.set(vehicle, fleet.get(vehicle).withMaxCost(1.02 * good.routes().get(vehicle).cost()));
    }

    assertThat(
            solve(new Problem(plain.locations(), fleet, plain.costs()), objective, 60_000).routes())
        .hasSize(5);
  }

  /** Each vehicle drives 10 out and 10 back, and serves a quarter of the 120 stops for 1 each. */
  @Test
  void vehiclesShareTheWorkAtAnAddress() {
    List<Location> locations = new ArrayList<>(List.of(new Location("L0", new Point(0, 0))));
    for (int stop = 1; stop <= 120; stop++) {
      locations.add(new Location("L" + stop, new Point(stop % 4 == 0 ? -10 : 10, 0), 1));
    }

    Plan plan = solve(new Problem(locations, fleet(), Metric.EUCLIDEAN), Objective.MINMAX, 5_000);

    assertThat(plan.longest()).isCloseTo(50, within(1e-9));
  }

  @Test
  void stopsAtOneAddressOfAMatrixCostNoMoreThanTheAddressAlone() {
    Problem addresses = RandomProblems.plain(5, 12, 1);
    double[][] rows = new double[12 * 20 + 1][12 * 20 + 1];
    for (int from = 0; from < rows.length; from++) {
      int here = from == 0 ? 0 : 1 + from % 12;
      Arrays.setAll(rows[from], to -> addresses.travel(here, to == 0 ? 0 : 1 + to % 12));
    }
    Problem crowded = new Problem(named(rows.length), addresses.vehicles(), CostMatrix.of(rows));

    assertThat(solve(crowded, Objective.MINSUM, 1).total())
        .isCloseTo(solve(addresses, Objective.MINSUM, 1).total(), within(1e-9));
  }

  /** The stops lie on a line from -n to n - 1, and the shortest route drives it twice. */
  @ParameterizedTest
  @CsvSource({"10, 1", "30, 1", "30, 3"})
  void withoutAPlanTheFaultIsThatOfTheNearestRoutes(int stops, int threads) {
    List<Location> line = new ArrayList<>(List.of(new Location("west", new Point(-stops, 0))));
    for (int x = 0; x < stops; x++) {
      line.add(new Location("L" + x, new Point(x, 0)));
    }
    Vehicle van = Vehicle.at("van", "L0").withMaxCost(3 * stops);
    Settings settings = Settings.of(Objective.MINSUM).withIterations(5_000).withThreads(threads);
    Solver solver = new Solver(new Problem(line, List.of(van), Metric.EUCLIDEAN), settings);

    assertThatThrownBy(solver::solve)
        .isInstanceOf(NoPlanException.class)
        .hasMessageContaining("cost " + (4 * stops - 2));
  }

  private static Problem withWays(long seed, Way way) {
    Problem plain = RandomProblems.plain(seed, STOPS, VEHICLES);
    double[][] rows = new double[STOPS + 1][STOPS + 1];
    for (int from = 0; from <= STOPS; from++) {
      for (int to = 0; to <= STOPS; to++) {
        boolean exists = from == to || way.exists(from, to);
        rows[from][to] = exists ? Math.rint(plain.travel(from, to)) : CostMatrix.NO_WAY;
      }
    }
    return new Problem(named(STOPS + 1), fleet(), CostMatrix.of(rows));
  }

  private static List<Location> named(int count) {
    return IntStream.range(0, count).mapToObj(index -> new Location("L" + index, null)).toList();
  }

  private static List<Vehicle> fleet() {
    return IntStream.range(0, VEHICLES).mapToObj(index -> Vehicle.at("V" + index, "L0")).toList();
  }

  private static Plan solve(Problem problem, Objective objective, long iterations) {
    return new Solver(problem, Settings.of(objective).withIterations(iterations)).solve().plan();
  }
}
