package dev.mtsp.core.papers.ant;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.RouteEditor;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LocalSearchTest {

  @Test
  void theTemperatureFallsInAStraightLine() {
    assertThat(new Annealing.LinearCooling(100, 10, 2).at(25)).isEqualTo(8);
  }

  @Test
  void aRiseOfOneTemperatureIsAcceptedOnceInE() {
    SplittableRandom random = new SplittableRandom(1);
    long accepted =
        IntStream.range(0, 100_000).filter(unused -> Annealing.accepts(3, 3, random)).count();
    assertThat(accepted).isCloseTo(36_788, within(500L));
    assertThat(Annealing.accepts(0, 0, random)).isTrue();
    assertThat(Annealing.accepts(1, 0, random)).isFalse();
  }

  @Test
  void annealingStraightensAZigzag() {
    PaperRun run = run(line(1, 6), MINSUM);
    Annealing annealing =
        new Annealing(run, new RouteEditor(run.instance()), new Annealing.LinearCooling(500, 1, 0));
    assertThat(annealing.anneal(routes(run, 0, 6, 1, 5, 2, 4, 3, 0)).total()).isEqualTo(12);
  }

  /** The paper's figure 4, whose cities are our nodes plus one. */
  @Test
  void similarityCountsTheLegsSharedWithTheBestPlan() {
    PaperRun run = run(line(1, 4), MINSUM);
    assertThat(AntSearch.similarity(routes(run, 0, 2, 3, 1, 4, 0), routes(run, 0, 2, 1, 4, 3, 0)))
        .isEqualTo(2.0 / 5);
  }

  @Test
  void twoOptReversesUpToTheBestInnerLegOfTheOtherRoute() {
    PaperRun run = run(line(2, 6), MINSUM);
    LegSearch search = new LegSearch(run, new RouteEditor(run.instance()));
    // Cutting after 2 gives 4 + 12; cutting after 6 would give 12 + 10.
    assertThat(search.twoOpt(routes(run, 0, 1, 5, 4, 0, 2, 6, 3, 0), 1, 1).nodes())
        .containsExactly(0, 1, 2, 0, 4, 5, 6, 3, 0);
  }

  /**
   * As in figure 8: the first leg's end goes to the third, that to the second, that to the first.
   */
  @Test
  void threeOptRotatesTheEndsOfThreeLegs() {
    PaperRun run = run(line(3, 6), MINSUM);
    LegSearch search = new LegSearch(run, new RouteEditor(run.instance()));
    assertThat(search.threeOpt(routes(run, 0, 1, 6, 0, 3, 2, 0, 5, 4, 0), 1, 4, 2).nodes())
        .containsExactly(0, 1, 2, 0, 3, 4, 0, 5, 6, 0);
  }

  @Test
  void aStrategysChanceGrowsWithItsSuccessRate() {
    Strategies strategies = new Strategies(0.5);
    strategies.count(Strategies.Strategy.TWO_OPT, true);
    strategies.count(Strategies.Strategy.TWO_OPT, false);
    strategies.count(Strategies.Strategy.THREE_OPT, false);
    strategies.adapt();
    assertThat(strategies.chanceOf(Strategies.Strategy.TWO_OPT)).isEqualTo(0.5 / 1.25);
    assertThat(strategies.chanceOf(Strategies.Strategy.THREE_OPT)).isEqualTo(0.25 / 1.25);
  }

  @Test
  void aStrategysSuccessesCountInOneIterationOnly() {
    Strategies strategies = new Strategies(1);
    for (int iteration = 0; iteration < 2; iteration++) {
      strategies.count(Strategies.Strategy.TWO_OPT, true);
      strategies.adapt();
    }
    strategies.adapt();
    // From 1/4 to (1/4 + 1) / 2, and then to (5/8 + 1) / 2.
    assertThat(strategies.chanceOf(Strategies.Strategy.TWO_OPT)).isEqualTo(13.0 / 16);
  }

  /** One vehicle could serve both arms for 12; two serve them for the same total, and 6 each. */
  @Test
  void underMinmaxAnnealingEvensTheRoutesOut() {
    PaperRun run =
        run(
            withFleet(plane(2, 1, 0, 2, 0, 3, 0, -1, 0, -2, 0, -3, 0), it -> it.withStops(0, 9)),
            MINMAX);
    assertThat(annealed(run, 300, 0, 0, 1, 2, 3, 4, 5, 6, 0, 0).longest()).isEqualTo(6);
  }

  /**
   * The stops are 5 from the depot and 8 apart. Parting them saves 8 on the longest route and adds
   * 2 to the total, so it is a fall under minmax and a rise under minsum.
   */
  @Test
  void aColdAnnealingTakesOnlyWhatItsObjectiveCallsAFall() {
    Problem pair = withFleet(plane(2, 3, 4, 3, -4), it -> it.withStops(0, 2));
    assertThat(annealed(run(pair, MINMAX), 50, 0, 0, 1, 2, 0, 0).longest()).isEqualTo(10);
    assertThat(annealed(run(pair, MINSUM), 50, 0, 0, 1, 0, 2, 0).total()).isEqualTo(18);
    PaperRun run = run(pair, MINSUM);
    assertThat(Stream.generate(() -> annealed(run, 1, 0, 0, 1, 2, 0, 0).total()).limit(50))
        .containsOnly(18.0);
  }

  @Test
  void theTemperatureScalesWithTheLegsSoThatTheUnitDoesNotMatter() {
    List<int[]> plans = new ArrayList<>();
    for (double unit : new double[] {1, 1024}) {
      PaperRun run =
          run(plane(2, new SplittableRandom(1).doubles(40).map(it -> it * unit).toArray()), MINSUM);
      plans.add(annealed(run, 200, 0.5, run.best().nodes()).nodes());
    }
    assertThat(plans.get(1)).isEqualTo(plans.get(0));
  }

  @Test
  void twoOptJoinsAnyTwoRoutes() {
    PaperRun run = run(line(3, 6), MINSUM);
    LegSearch search = new LegSearch(run, new RouteEditor(run.instance()));
    Routes plan = routes(run, 0, 1, 2, 0, 3, 4, 0, 5, 6, 0);
    assertThat(
            Stream.generate(() -> search.twoOpt(plan))
                .limit(30)
                .map(it -> List.of(it.node(2), it.node(5)))
                .distinct())
        .containsExactlyInAnyOrder(List.of(3, 4), List.of(5, 4), List.of(2, 5));
  }

  private static Routes annealed(PaperRun run, int steps, double temperature, int... nodes) {
    return new Annealing(
            run,
            new RouteEditor(run.instance()),
            new Annealing.LinearCooling(steps, temperature, 0))
        .anneal(routes(run, nodes));
  }
}
