package dev.mtsp.core.papers.deabc;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.papers.FoodSources;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each phase of a cycle, and the scouts' swaps. */
class DeabcCycleTest {
  /** No operator can improve the way out and back along a line, so every trial on it fails. */
  private static final int[] OUT_AND_BACK = {0, 1, 2, 3, 4, 5, 6, 0};

  private static List<Routes> after(int cycles, String parameters, int... start) {
    PaperRun run = run(line(1, 6), MINSUM, "deabc " + parameters, cycles);
    DeabcColony colony = new DeabcColony(run, DeabcParameters.of(run));
    FoodSources sources = colony.sources;
    IntStream.range(0, sources.count()).forEach(it -> sources.replace(it, routes(run, start)));
    colony.search();
    return IntStream.range(0, sources.count()).mapToObj(sources::get).toList();
  }

  private static long abandoned(int cycles, String parameters) {
    return after(cycles, parameters, OUT_AND_BACK).stream()
        .filter(it -> !Arrays.equals(it.nodes(), OUT_AND_BACK))
        .count();
  }

  private static Set<String> found(Problem problem, Scout.Kind kind, int... nodes) {
    PaperRun run = run(problem, MINMAX);
    Scout scout = new Scout(run, kind, false);
    return Stream.generate(() -> scout.explore(routes(run, nodes)))
        .limit(300)
        .map(
            it ->
                IntStream.of(it.nodes()).mapToObj(Integer::toString).collect(Collectors.joining()))
        .collect(Collectors.toSet());
  }

  /** The zigzag costs 6 + 5 + 4 + 3 + 2 + 1 + 3 = 24. */
  @Test
  void everyEmployedBeeImprovesItsPlan() {
    assertThat(after(2, "employed=3 onlookers=0", 0, 6, 1, 5, 2, 4, 3, 0))
        .allMatch(it -> it.total() < 24);
  }

  @Test
  void aPlanIsAbandonedAtItsFifthFailure() {
    assertThat(abandoned(4, "employed=1 onlookers=0")).isZero();
    assertThat(abandoned(5, "employed=1 onlookers=0")).isOne();
  }

  @Test
  void eachOnlookerMakesOneTrial() {
    assertThat(abandoned(1, "employed=1 onlookers=3")).isZero();
    assertThat(abandoned(1, "employed=1 onlookers=4")).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void eachScoutAbandonsOnePlan(int scouts) {
    assertThat(abandoned(1, "employed=3 onlookers=0 limit=1 scouts=" + scouts)).isEqualTo(scouts);
  }

  /** With equal fitness, 200 onlookers give no plan of ten as many as 50 trials. */
  @Test
  void onlookersSpreadOverThePlansByFitness() {
    assertThat(DeabcColony.fitnessOf(3)).isEqualTo(0.25);
    assertThat(abandoned(1, "employed=10 onlookers=200 limit=50")).isZero();
  }

  /** Of the 24 orders of four stops on a line, 8 go out and back and cost 8. */
  @Test
  void theBeesWithTheBestRandomPlansAreEmployed() {
    PaperRun run = run(line(1, 4), MINSUM, "deabc employed=10 onlookers=90", 1);
    FoodSources sources = new DeabcColony(run, DeabcParameters.of(run)).sources;
    assertThat(IntStream.range(0, sources.count()).mapToObj(sources::get))
        .hasSize(10)
        .allMatch(it -> it.total() == 8);
  }

  @Test
  void aSwapOfPointsReachesEveryPairWithinAndAcrossRoutes() {
    assertThat(found(line(2, 4), Scout.Kind.SWAP_POINTS, 0, 1, 2, 0, 3, 4, 0))
        .containsExactlyInAnyOrder(
            "0210340", "0120430", "0320140", "0420310", "0130240", "0140320");
  }

  @Test
  void subsequencesAreCutToOneLengthOnlyWhereAStopLimitRequiresIt() {
    Problem free = line(2, 3);
    assertThat(found(free, Scout.Kind.SWAP_SUBSEQUENCES, 0, 1, 2, 0, 3, 0))
        .containsExactlyInAnyOrder("021030", "032010", "013020", "030120");
    for (UnaryOperator<Vehicle> limit :
        List.<UnaryOperator<Vehicle>>of(
            it -> it.id().equals("v0") ? it.withStops(2, 9) : it,
            it -> it.id().equals("v1") ? it.withStops(1, 1) : it)) {
      assertThat(found(withFleet(free, limit), Scout.Kind.SWAP_SUBSEQUENCES, 0, 1, 2, 0, 3, 0))
          .containsExactlyInAnyOrder("021030", "032010", "013020");
    }
  }

  @ParameterizedTest
  @EnumSource
  void withOneRouteInUseEveryScoutSwapsWithinIt(Scout.Kind kind) {
    assertThat(found(line(1, 2), kind, 0, 1, 2, 0)).containsExactly("0210");
    assertThat(found(withFleet(line(2, 2), it -> it.withStops(0, 2)), kind, 0, 1, 2, 0, 0))
        .containsExactly("02100");
  }
}
