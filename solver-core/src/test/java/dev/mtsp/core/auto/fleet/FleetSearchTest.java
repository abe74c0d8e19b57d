package dev.mtsp.core.auto.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.RandomFleets;
import dev.mtsp.core.RandomProblems;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.auto.Searches;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.Prices;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FleetSearchTest {
  private static final int SEEDS = 120;
  private static final int VAN_LOAD = 10;

  /** Under minmax it keeps too many stops that have a penalty, as the manual says. */
  @ParameterizedTest
  @EnumSource
  void annealingFindsTheOptimumOfNearlyEverySmallProblemUnderAnyRules(Objective objective) {
    List<Integer> missed = new ArrayList<>();
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomFleets.of(seed, 5, 1 + seed % 3);
      if (objective == Objective.MINMAX && problem.ruleNames().contains("penalty")) {
        continue;
      }
      Search exact = Searches.of(problem, objective, 10_000);
      Search annealed = Searches.of(problem, objective, 10_000);
      FleetSearch.run(exact, exact.budget(), List::of);
      FleetSearch.anneal(new FleetData(problem), annealed, annealed.budget(), List::of);
      Plan optimum = exact.incumbent().best();
      Plan found = annealed.incumbent().best();
      if (optimum != null) {
        feasible++;
        if (found == null || objective.improves(optimum, found)) {
          missed.add(seed);
        }
      }
    }
    assertThat(feasible).isGreaterThan(SEEDS / 4);
    assertThat(missed).hasSizeLessThanOrEqualTo(feasible / 25);
  }

  /** The best plan gives each village one van. 2,000 stops are more than one region holds. */
  @ParameterizedTest
  @CsvSource({
    "12, 1, MINSUM",
    "12, 3, MINSUM",
    "12, 2, MINMAX",
    "200, 1, MINSUM",
    "200, 2, MINSUM"
  })
  void eachVillageGetsOneFullVanOnAnyNumberOfThreads(
      int villages, int threads, Objective objective) {
    Problem problem = villages(villages);
    Settings settings = Settings.of(objective).withIterations(500L * villages).withThreads(threads);
    List<List<String>> mixedUp =
        IntStream.range(0, villages)
            .mapToObj(
                van ->
                    IntStream.range(0, VAN_LOAD)
                        .mapToObj(it -> (van ^ (it % 2)) + "/" + it)
                        .toList())
            .toList();

    Plan plan = new Solver(problem, settings).startFrom(mixedUp).solve().plan();

    assertThat(plan.total()).isCloseTo(villages * 2000.0, within(1e-6));
  }

  @Test
  void aSearchFromAGoodPlanEndsNoWorse() {
    Problem problem = withLoads(RandomProblems.plain(3, 120, 1).locations(), 14);
    Plan good =
        new Solver(problem, Settings.of(Objective.MINSUM).withIterations(40_000)).solve().plan();
    List<List<String>> routes =
        Arrays.stream(good.stopIndexes())
            .map(
                route ->
                    Arrays.stream(route).mapToObj(it -> problem.locations().get(it).id()).toList())
            .toList();
    Settings brief = Settings.of(Objective.MINSUM).withIterations(100).withSeed(2);

    assertThat(new Solver(problem, brief).solve().value()).isGreaterThan(good.total() + 1e-6);
    assertThat(new Solver(problem, brief).startFrom(routes).solve().value())
        .isLessThan(good.total() + 1e-6);
  }

  @Test
  void theSameSeedAndIterationsGiveTheSamePlan() {
    Problem problem = withLoads(RandomProblems.plain(4, 80, 1).locations(), 9);
    Settings settings = Settings.of(Objective.MINSUM).withIterations(2_000);

    assertThat(new Solver(problem, settings).solve().plan().stopIndexes())
        .isDeepEqualTo(new Solver(problem, settings).solve().plan().stopIndexes());
  }

  @Test
  void recombinationTakesEachPartFromThePlanThatIsBetterThere() {
    Problem problem = villages(4);
    FleetData data = new FleetData(problem);
    FleetPlan one = FleetPlan.of(data, withTwoVansMixedUp(problem, 0));
    FleetPlan other = FleetPlan.of(data, withTwoVansMixedUp(problem, 2));

    FleetPlan both = Recombination.of(data, new WorkingPlan(data, new Prices(data)), one, other);

    assertThat(PlanChecker.check(problem, both.toLocations(data)).total())
        .isCloseTo(8000, within(1e-6));
  }

  private static Plan withTwoVansMixedUp(Problem villages, int van) {
    int[][] routes = new int[villages.vehicles().size()][];
    Arrays.setAll(
        routes, it -> IntStream.rangeClosed(1 + it * VAN_LOAD, (it + 1) * VAN_LOAD).toArray());
    int stop = routes[van][0];
    routes[van][0] = routes[van + 1][0];
    routes[van + 1][0] = stop;
    return PlanChecker.check(villages, routes);
  }

  /** Villages on a circle of radius 1,000 round the depot, each with a van's load of stops. */
  private static Problem villages(int count) {
    List<Location> locations = new ArrayList<>(List.of(new Location("depot", new Point(0, 0))));
    for (int village = 0; village < count; village++) {
      double angle = 2 * Math.PI * village / count;
      for (int stop = 0; stop < VAN_LOAD; stop++) {
        locations.add(
            new Location(
                village + "/" + stop, new Point(1000 * Math.cos(angle), 1000 * Math.sin(angle))));
      }
    }
    return withLoads(locations, count);
  }

  /** The first location is the depot, and each other takes one unit. */
  private static Problem withLoads(List<Location> places, int vans) {
    List<Location> locations = new ArrayList<>(places);
    locations
        .subList(1, locations.size())
        .replaceAll(it -> it.with(StopRule.DELIVERY, Amount.of(1)));
    Vehicle van =
        Vehicle.at("van", places.get(0).id())
            .withStops(0, Vehicle.ANY_STOPS)
            .with(VehicleRule.CAPACITY, Amount.of(VAN_LOAD));
    return new Problem(
        locations,
        IntStream.range(0, vans).mapToObj(it -> van.withId("van-" + it)).toList(),
        Metric.EUCLIDEAN);
  }
}
