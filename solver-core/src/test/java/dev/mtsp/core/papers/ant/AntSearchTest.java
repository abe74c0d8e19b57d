package dev.mtsp.core.papers.ant;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of an iteration. */
class AntSearchTest {
  /** It costs 6 + 5 + 4 + 3 + 2 + 1 + 3 = 24, where out and back costs 12. */
  private static final int[] ZIGZAG = {0, 6, 1, 5, 2, 4, 3, 0};

  private static final int[] OUT_AND_BACK = {0, 1, 2, 3, 4, 5, 6, 0};

  private PaperRun run;

  private AntSearch search(String parameters, int iterations) {
    run = run(line(1, 6), MINSUM, "aco " + parameters, iterations);
    return new AntSearch(run, AntParameters.of(run.parameters()));
  }

  private static List<Double> totals(AntSearch search) {
    return search.ants.ranked().stream().map(Routes::total).toList();
  }

  private static List<Double> chances(AntSearch search) {
    return Stream.of(Strategies.Strategy.values()).map(search.strategies::chanceOf).toList();
  }

  /** The trails are laid once by the random plans, and then once in each iteration. */
  @Test
  void anUnusedLegKeepsTau0OverARandomPlansValueLessWhatEvaporates() {
    AntSearch search = search("tau0=80 rho=0.5", 3);
    double first = 80 / run.best().total();
    search.search();
    assertThat(search.trails.pheromone(1, 1)).isCloseTo(first / 16, within(1e-9));
  }

  @Test
  void theColonyStartsWithOneRandomPlanForEachAntAndGoesOnToSearchLocally() {
    AntSearch unstarted = search("ants=4 distinct=false", 0);
    unstarted.search();
    assertThat(unstarted.ants.ranked()).hasSize(4);

    AntSearch started = search("ants=40 distinct=false", 1);
    started.search();
    assertThat(chances(started)).anyMatch(chance -> chance > 0.25);
  }

  @Test
  void clonesJoinTheirParentsAndTheBestFifthHasTwo() {
    AntSearch search = search("ants=100 distinct=false", 1);
    IntStream.range(0, 10).forEach(unused -> search.ants.add(routes(run, ZIGZAG)));
    search.reproduce();
    assertThat(search.ants.ranked()).hasSize(10 + 10 + 2);
  }

  @Test
  void equalPlansSurviveTogetherOnlyIfThatIsAskedFor() {
    AntSearch equal = search("ants=3 distinct=false", 20);
    equal.search();
    assertThat(totals(equal)).containsExactly(12.0, 12.0, 12.0);

    AntSearch distinct = search("ants=3", 20);
    distinct.search();
    assertThat(totals(distinct)).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void aLocalSearchSucceedsOnlyByANewPlanThatSurvives() {
    AntSearch optimal = search("ants=1", 1);
    optimal.ants.add(routes(run, OUT_AND_BACK));
    IntStream.range(0, 20).forEach(unused -> optimal.searchLocally());
    assertThat(chances(optimal)).containsOnly(0.25);

    AntSearch poor = search("ants=1", 1);
    poor.ants.add(routes(run, ZIGZAG));
    IntStream.range(0, 20).forEach(unused -> poor.searchLocally());
    assertThat(totals(poor)).containsExactly(12.0);
    assertThat(chances(poor)).anyMatch(chance -> chance > 0.25);
  }

  /** Of the zigzag's seven legs, the other plan has two: from the depot to 6, and from 4 to 3. */
  @Test
  void annealingBySimilarityHasTheChanceOfTheSharedLegs() {
    AntSearch search = search("saSteps=30", 1);
    Routes plan = routes(run, ZIGZAG);
    Routes best = routes(run, 0, 6, 5, 4, 3, 2, 1, 0);
    long annealed =
        IntStream.range(0, 700)
            .filter(
                unused ->
                    !search
                        .apply(Strategies.Strategy.SIMILARITY_ANNEALING, plan, best)
                        .equals(plan))
            .count();
    assertThat(annealed).isCloseTo(200, within(40L));
  }

  @Test
  void theLegSearchesChangeAPlanEvenIfThatMakesItNoBetter() {
    AntSearch search = search("ants=1", 1);
    Routes plan = routes(run, OUT_AND_BACK);
    for (Strategies.Strategy strategy :
        List.of(Strategies.Strategy.TWO_OPT, Strategies.Strategy.THREE_OPT)) {
      assertThat(Stream.generate(() -> search.apply(strategy, plan, plan).nodes()).limit(30))
          .anyMatch(nodes -> !Arrays.equals(nodes, OUT_AND_BACK))
          .allMatch(nodes -> nodes[1] == 1, "the leg from the depot stays");
    }
  }

  /**
   * From stop 1, stop 3 is twice as far as stop 2 and has 1 + 4 / 14 times its pheromone. It is the
   * likelier where beta over alpha is below the binary logarithm of that, 0.36.
   */
  @ParameterizedTest
  @CsvSource({"0.6, 3", "0.8, 2"})
  void alphaAndBetaWeighThePheromoneAgainstTheDistance(double beta, int likeliest) {
    AntSearch search =
        search("rho=0 alpha=2 beta=" + beta + " tau0=" + run(line(1, 6), MINSUM).best().total(), 1);
    search.trails.update(List.of(routes(run, 0, 1, 3, 2, 4, 5, 6, 0)));
    int[] candidates = {2, 3};
    assertThat(candidates[search.trails.likeliest(1, candidates, 2)]).isEqualTo(likeliest);
  }
}
