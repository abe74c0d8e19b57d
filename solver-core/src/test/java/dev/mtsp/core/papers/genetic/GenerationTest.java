package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.settings;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.Solver;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Selection, the share of each operator, and the rule that ends the search. */
class GenerationTest {
  private static final String NO_RATES =
      "gal randomSwapRate=0 reverseSwapRate=0 distributionRate=0 crossoverRate=0 ";

  private PaperRun run;

  /** Stops at random places, so that different plans have different values. */
  private static Problem scattered(int vehicles, int stops) {
    return plane(vehicles, new SplittableRandom(1).doubles(2L * stops, -9, 9).toArray());
  }

  private Generation generation(Problem problem, String variant, int[]... members) {
    run = run(problem, MINSUM, variant, 1);
    Generation generation = new Generation(run, GalParameters.of(run.parameters()));
    for (int[] nodes : members) {
      generation.add(Chromosome.of(run.instance(), routes(run, nodes)));
    }
    return generation;
  }

  private Generation randomGeneration(String variant, int members) {
    Generation generation = generation(scattered(1, 40), variant);
    IntStream.range(0, members)
        .forEach(unused -> generation.add(Chromosome.of(run.instance(), run.sampler().routes())));
    return generation;
  }

  private static List<String> plans(Generation generation) {
    return generation.ranked().stream()
        .map(
            it ->
                IntStream.of(it.chromosome().routes().nodes())
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining()))
        .toList();
  }

  private List<String> childrenBy(String rate, int... parent) {
    Generation generation =
        generation(
            withFleet(scattered(2, 4), it -> it.withEnd(null)),
            NO_RATES + rate + "=1 elite=0 population=200",
            parent);
    generation.breed();
    return plans(generation);
  }

  @Test
  void eachRateBearsTheChildrenOfItsOwnMutation() {
    int[] parent = {0, 1, 2, 0, 3, 4, 0};
    // Of the six pairs of genes, two give the same routes in another order, and so one value.
    assertThat(childrenBy("randomSwapRate", parent))
        .hasSize(5)
        .isSubsetOf("0210340", "0320140", "0420310", "0130240", "0140320", "0120430");
    assertThat(childrenBy("reverseSwapRate", parent))
        .hasSize(5)
        .isSubsetOf("0210340", "0320140", "0430210", "0130240", "0140320", "0120430");
    assertThat(childrenBy("distributionRate", parent))
        .containsExactlyInAnyOrder("0102340", "0123040");
    assertThat(childrenBy("crossoverRate", parent)).containsExactly("0120340");
  }

  @Test
  void aDistributionThatWouldBreakAStopLimitGivesTheParent() {
    assertThat(childrenBy("distributionRate", 0, 1, 0, 2, 3, 4, 0))
        .containsExactlyInAnyOrder("0102340", "0120340");
  }

  /**
   * A crossover of one parent with itself gives that parent, and a swap in 40 stops seldom repeats.
   */
  @Test
  void aCrossoversTwoChildrenCountAsTwoOfTheGeneration() {
    Generation generation =
        randomGeneration(
            NO_RATES + "randomSwapRate=0.5 crossoverRate=0.5 elite=0 population=200", 1);
    generation.breed();
    assertThat(generation.ranked().size()).isBetween(80, 110);
  }

  @Test
  void recombinationTakesItsHeadFromEitherParent() {
    Generation generation = randomGeneration(NO_RATES + "crossoverRate=1 elite=0 tournament=1", 2);
    List<Integer> heads = generation.ranked().stream().map(it -> it.chromosome().gene(0)).toList();
    generation.breed();
    assertThat(generation.ranked())
        .hasSizeGreaterThan(2)
        .map(it -> it.chromosome().gene(0))
        .hasSameElementsAs(heads);
  }

  @Test
  void theEliteLivesOnAndTheOtherParentsDoNot() {
    Generation generation = randomGeneration(NO_RATES + "randomSwapRate=1 elite=2", 5);
    List<CostedGenome> parents = generation.ranked();
    generation.breed();
    assertThat(generation.ranked())
        .containsAll(parents.subList(0, 2))
        .doesNotContainAnyElementsOf(parents.subList(2, 5));
  }

  /** The worse of two members wins only if every entrant is that one. */
  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 500", "3, 250"})
  void theBestEntrantWinsATournament(int entrants, long winsOfTheWorse) {
    Generation generation = randomGeneration("gal tournament=" + entrants, 2);
    List<CostedGenome> ranked = generation.ranked();
    assertThat(
            Stream.generate(() -> generation.select(ranked))
                .limit(2000)
                .filter(ranked.get(1).chromosome()::equals)
                .count())
        .isCloseTo(winsOfTheWorse, within(70L));
  }

  @Test
  void theLocalOperatorsReplaceTheMembersOfTheGivenRanks() {
    Generation generation = randomGeneration("gal", 4);
    List<CostedGenome> before = generation.ranked();
    generation.improve(List.of(1, 2, 4, 5), plan -> run.sampler().routes());
    assertThat(generation.ranked())
        .hasSize(4)
        .filteredOn(before::contains)
        .containsExactly(before.get(2));
  }

  @Test
  void aMemberThatIsBetterThanAnyBeforeIsTheRunsBestPlan() {
    generation(line(1, 9), "gal", new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0});
    assertThat(run.best().total()).isEqualTo(18);
  }

  /** Two sweeps of 200 stops seldom begin at one stop, and a random order is far longer. */
  @Test
  void theSweptShareOfTheStartIsSweptAndTheRestIsRandom() {
    run =
        run(scattered(1, 200), MINSUM, "gal initialPopulation=10 sweepShare=0.3 nearestShare=0", 1);
    Coordinates coordinates = new Coordinates(run.instance());
    List<CostedGenome> start =
        GeneticAlgorithm.start(run, GalParameters.of(run.parameters())).ranked();
    assertThat(start)
        .hasSize(10)
        .filteredOn(it -> turnsBack(coordinates, it.chromosome()) <= 1)
        .hasSize(3);
  }

  private static long turnsBack(Coordinates coordinates, Chromosome genes) {
    return IntStream.range(1, genes.length())
        .filter(at -> coordinates.bearing(genes.gene(at)) < coordinates.bearing(genes.gene(at - 1)))
        .count();
  }

  /** With one vehicle a change of sizes gives the parent, so only a local operator can gain. */
  private static double withoutBreeding(String parameters, int generations) {
    String variant =
        NO_RATES + "distributionRate=1 initialPopulation=1 population=1 sweepShare=0 " + parameters;
    return new Solver(scattered(1, 30), settings(variant, MINSUM).withIterations(generations))
        .solve()
        .value();
  }

  @Test
  void eachLocalOperatorActsEverySoManyGenerationsIfItIsOn() {
    String neither = "crossElimination=false branchAndBound=false pieceShare=1 localEvery=5 ";
    double start = withoutBreeding(neither, 1);
    assertThat(withoutBreeding(neither, 5)).isEqualTo(start);
    for (String operator : List.of("crossElimination=true", "branchAndBound=true")) {
      assertThat(withoutBreeding(neither + operator, 4)).isEqualTo(start);
      assertThat(withoutBreeding(neither + operator, 5)).isLessThan(start);
    }
  }

  @Test
  void patienceCountsTheGenerationsSinceTheLastGain() {
    String local = "crossCycles=1 localEvery=5 ";
    assertThat(withoutBreeding(local + "patience=4", 10)).isEqualTo(withoutBreeding(local, 4));
    assertThat(withoutBreeding(local + "patience=5", 10))
        .isEqualTo(withoutBreeding(local, 10))
        .isLessThan(withoutBreeding(local, 5));
  }

  @Test
  void besideALimitThePapersPatienceDoesNotEndTheSearch() {
    assertThat(withoutBreeding("localEvery=10001", 10_001))
        .isLessThan(withoutBreeding("localEvery=10001", 1));
  }

  @Test
  void oneCrossoverBearsAChildOfEachParent() {
    int[] one = {0, 1, 2, 3, 4, 5, 6, 0};
    int[] other = {0, 4, 2, 6, 1, 3, 5, 0};
    Generation generation =
        generation(
            scattered(1, 6),
            NO_RATES + "crossoverRate=1 elite=0 population=2 tournament=1",
            one,
            other);
    List<CostedGenome> parents = generation.ranked();
    Set<Integer> sizes = new HashSet<>();
    for (int tries = 0; tries < 20; tries++) {
      Generation pair = new Generation(run, GalParameters.of(run.parameters()));
      parents.forEach(parent -> pair.add(parent.chromosome()));
      pair.breed();
      sizes.add(pair.ranked().size());
    }
    // A parent that is drawn twice has two equal children, of which one stays.
    assertThat(sizes).containsExactlyInAnyOrder(1, 2);
  }
}
