package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.Examples.implementationOf;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.settings;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.Algorithms;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.algorithm.Budget;
import dev.mtsp.core.algorithm.Incumbent;
import dev.mtsp.core.algorithm.Parameters;
import dev.mtsp.core.algorithm.Search;
import dev.mtsp.core.algorithm.Team;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperAlgorithmsTest {
  private static final Problem SCATTERED =
      plane(3, new SplittableRandom(1).doubles(60, -50, 50).toArray());

  static List<String> algorithms() {
    return List.of(
        "abc-fc", "abc-vc", "iwo", "abc-exchange", "abc-relocation", "deabc", "aco", "gal");
  }

  /** Each algorithm, and the ablations; set so that scouts and local operators act early. */
  static List<String> variants() {
    return List.of(
        "abc-fc employed=4 onlookers=4 limit=1 pMethod=0.5",
        "abc-vc employed=1 onlookers=2 finalSearch=false",
        "iwo initialWeeds=3 maxWeeds=6",
        "iwo initialWeeds=3 maxWeeds=3 breakTies=false",
        "abc-exchange employed=4 onlookers=4 operatorTries=5",
        "abc-relocation employed=4 onlookers=4 operatorTries=5 finalSearch=true",
        "deabc employed=3 onlookers=3 limit=1",
        "deabc employed=3 onlookers=3 limit=1 operators=swap scout=swap-points breakTies=false",
        "deabc employed=3 onlookers=3 limit=1 scout=swap-reverse swapPerVehicle=true",
        "aco saSteps=20",
        "aco saSteps=20 ants=1 rho=1 tau0=0",
        "gal initialPopulation=20 population=10 localEvery=2 nearestShare=0.5",
        "gal initialPopulation=1 elite=0 sweepShare=0 crossElimination=false branchAndBound=false");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void theCheckerRefusesNoPlanThatIsOffered(String variant) {
    for (int seed = 0; seed < 100; seed++) {
      for (Objective objective : Objective.values()) {
        Problem problem = Examples.random(seed, seed % 2 == 0 ? 5 : 25);
        Settings settings = settings(variant, objective);
        PaperAlgorithm algorithm = implementationOf(settings.algorithm());
        Incumbent incumbent = new Incumbent(problem, objective, plan -> {});
        Parameters parameters = new Parameters(algorithm, settings.parameters());
        Budget budget = new Budget(null, 12L, () -> false);
        algorithm.requireSupported(problem, parameters);
        algorithm.search(
            new Search(
                problem, objective, parameters, seed, budget, incumbent, Team.alone(), List.of()));
        assertThat(incumbent.lastFault()).as("seed %s, %s", seed, objective).isNull();
        assertThat(incumbent.best()).isNotNull();
      }
    }
  }

  /** Two arms of three stops: one vehicle for each is best, at 6 and 12. */
  @ParameterizedTest
  @MethodSource("algorithms")
  void withoutALimitItStopsByItsPapersRuleAtThePlainOptimum(String algorithm) {
    Problem arms = plane(2, 1, 0, -2, 0, 3, 0, -1, 0, 2, 0, -3, 0);
    assertThat(new Solver(arms, settings(algorithm, MINMAX)).solve().value()).isEqualTo(6);
    Settings brief = settings(algorithm, MINSUM).withIterations(50);
    assertThat(new Solver(arms, brief).solve().value()).isEqualTo(12);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theSeedDecidesTheStreamOfImprovements(String algorithm) {
    Settings settings = settings(algorithm, MINSUM).withIterations(3);
    List<Double> values = improvements(settings);
    assertThat(values).hasSizeGreaterThan(1).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(improvements(settings)).isEqualTo(values);
    assertThat(improvements(settings.withSeed(2))).isNotEqualTo(values);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void aCancelEndsAYearsSearchOfALargeProblemWithAPlan(String algorithm) {
    int stops = algorithm.equals("aco") ? 1000 : 20_000;
    Problem large = plane(5, new SplittableRandom(1).doubles(2L * stops).toArray());
    Solver solver = new Solver(large, settings(algorithm, MINMAX).withTime(Duration.ofDays(365)));
    solver.onImprovement(solution -> solver.cancel());
    assertThat(solver.solve().plan().routes()).hasSize(5);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theLeastTimeStillGivesAPlan(String algorithm) {
    Settings settings = settings(algorithm, MINMAX).withTime(Duration.ofNanos(1));
    assertThat(new Solver(SCATTERED, settings).solve().plan().routes()).hasSize(3);
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void theListedDefaultsGivenAsParametersChangeNothing(String algorithm) {
    Map<String, String> defaults = new HashMap<>();
    Algorithms.all().stream()
        .filter(info -> info.name().equals(algorithm))
        .flatMap(info -> info.parameters().stream())
        .forEach(parameter -> defaults.put(parameter.name(), parameter.byDefault()));
    Settings plain = settings(algorithm, MINMAX).withIterations(2);
    assertThat(defaults).isNotEmpty();
    assertThat(improvements(plain.withAlgorithm(algorithm, defaults)))
        .isEqualTo(improvements(plain));
  }

  private static List<Double> improvements(Settings settings) {
    List<Double> values = new ArrayList<>();
    new Solver(SCATTERED, settings).onImprovement(it -> values.add(it.value())).solve();
    return values;
  }

  /** One plan at the start, and no final search, so that any gain is the iterations' work. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "abc-fc employed=1 onlookers=0 finalSearch=false",
        "iwo initialWeeds=1 maxWeeds=1 maxSeeds=1 finalSearch=false",
        "deabc employed=1 onlookers=0",
        "aco ants=1",
        "gal initialPopulation=1"
      })
  void moreIterationsGiveABetterPlan(String variant) {
    Settings settings = settings(variant, MINSUM);
    assertThat(new Solver(SCATTERED, settings.withIterations(50)).solve().value())
        .isLessThan(new Solver(SCATTERED, settings.withIterations(1)).solve().value());
  }
}
