package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.Examples;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.NearestStops;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.PlanCost;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BreedingTest {
  private static Chromosome single(PaperRun run, int... genes) {
    return new Chromosome(run.instance(), genes, new int[] {genes.length});
  }

  private static int[] cross(PaperRun run, int[] parent, int[] mate) {
    return new EdgeRecombination(run, new NearestStops(run, 5))
        .cross(single(run, parent), single(run, mate))
        .build()
        .genes();
  }

  private static Chromosome figureTwo() {
    MtspInstance instance = new MtspInstance(line(3, 10));
    return new Chromosome(instance, new int[] {9, 8, 1, 3, 6, 7, 2, 10, 4, 5}, new int[] {5, 3, 2});
  }

  @Test
  void theChromosomeOfFigureTwoDecodesAsInThePaper() {
    assertThat(figureTwo().routes().nodes())
        .containsExactly(0, 9, 8, 1, 3, 6, 0, 7, 2, 10, 0, 4, 5, 0);
  }

  @Test
  void randomSwapExchangesTwoGenes() {
    assertThat(new Mutations.RandomSwap(figureTwo(), 1, 6).build().genes())
        .containsExactly(9, 2, 1, 3, 6, 7, 8, 10, 4, 5);
  }

  @Test
  void reverseSwapTurnsASegmentRound() {
    assertThat(new Mutations.ReverseSwap(figureTwo(), 3, 6).build().genes())
        .containsExactly(9, 8, 1, 2, 7, 6, 3, 10, 4, 5);
  }

  @Test
  void randomDistributionMovesTheBordersBetweenRoutes() {
    assertThat(new Mutations.RandomDistribution(figureTwo(), 2, 0).build().routes().nodes())
        .containsExactly(0, 9, 8, 1, 3, 0, 6, 7, 2, 0, 10, 4, 5, 0);
  }

  /** Out to 9, 8, 1, 3 and back is 22; to 6, 7, 2 it is 14; and to 10, 4, 5 it is 22. */
  @Test
  void aRandomDistributionIsEvaluatedWithItsNewBorders() {
    assertThat(
            new Mutations.RandomDistribution(figureTwo(), 2, 0).cost(new MtspInstance(line(3, 10))))
        .isEqualTo(new PlanCost(22, 58));
  }

  @Test
  void recombinationCopiesAThirdAndPrefersEdgesOfBothParents() {
    // After 1 2, the edge to 3 is in both parents, and the mate's edge to 6 is not.
    int[] child =
        cross(run(line(1, 6), MINSUM), new int[] {1, 2, 3, 4, 5, 6}, new int[] {1, 5, 4, 3, 2, 6});
    assertThat(child).containsExactly(1, 2, 3, 4, 5, 6);
  }

  @Test
  void recombinationTakesEitherParentsEdgeAndAtADeadEndTheNearestStop() {
    PaperRun run = run(line(1, 6), MINSUM);
    Set<String> children = new HashSet<>();
    for (int draw = 0; draw < 50; draw++) {
      children.add(
          Arrays.toString(cross(run, new int[] {1, 2, 3, 4, 5, 6}, new int[] {4, 3, 1, 2, 5, 6})));
    }
    // From 2 to the parent's 3, or to the mate's 5. After 5 6 no edge is left, and 4 is nearest.
    assertThat(children).containsExactlyInAnyOrder("[1, 2, 3, 4, 5, 6]", "[1, 2, 5, 6, 4, 3]");
  }

  @Test
  void theSweepGoesClockwiseFromAnyStop() {
    PaperRun run = run(plane(1, 0, 1, 0, -1, 1, 0, -1, 0), MINSUM);
    int[] genes = new SweepStart(run, new Coordinates(run.instance()), 0).genes();
    int[] twice = IntStream.concat(IntStream.of(genes), IntStream.of(genes)).toArray();
    assertThat(twice).containsSequence(1, 3, 2, 4);
  }

  @Test
  void aSegmentIsPutInNearestNeighbourOrder() {
    PaperRun run = run(line(1, 7), MINSUM);
    int[] genes = {5, 3, 7, 1, 4, 6, 2};
    new SweepStart(run, new Coordinates(run.instance()), 0).orderByNearest(genes, 1, 6);
    assertThat(genes).containsExactly(5, 3, 4, 6, 7, 1, 2);
  }

  @Test
  void stopsAreSharedOutAsEvenlyAsTheLimitsAllow() {
    Problem problem = withFleet(line(3, 11), it -> it.id().equals("v0") ? it.withStops(0, 2) : it);
    assertThat(SweepStart.evenSizes(new MtspInstance(problem))).containsExactly(2, 5, 4);
  }

  @Test
  void aChildIsEvaluatedAsItCostsOnceBuilt() {
    for (int seed = 0; seed < 200; seed++) {
      PaperRun run = run(Examples.random(seed, 20), MINSUM);
      if (run.instance().stopCount() > 1) {
        assertCostsHold(run);
      }
    }
  }

  private static void assertCostsHold(PaperRun run) {
    MtspInstance instance = run.instance();
    EdgeRecombination recombination = new EdgeRecombination(run, new NearestStops(run, 2));
    Chromosome parent = Chromosome.of(instance, run.best());
    for (int step = 0; step < 20; step++) {
      int right = run.random().nextInt(1, parent.length());
      int left = run.random().nextInt(right);
      Genome reversed = new Mutations.ReverseSwap(parent, left, right);
      Genome crossed = recombination.cross(reversed.build(), parent);
      Genome swapped = new Mutations.RandomSwap(crossed.build(), left, right);
      for (Genome child : List.of(reversed, crossed, swapped)) {
        Routes built = child.build().routes();
        assertThat(child.build().genes()).doesNotHaveDuplicates();
        assertThat(child.cost(instance).total()).isCloseTo(built.total(), within(1e-6));
        assertThat(new CostedGenome(instance, child).longest())
            .isCloseTo(built.longest(), within(1e-6));
      }
      parent = swapped.build();
    }
  }

  /**
   * On a line from the depot every bearing is the same, and the stops are at 1, 8, 2, 32, 4 and 16.
   */
  @Test
  void aSweepsSegmentStartsAtAnyOfItsStopsAndGoesOnToTheNearest() {
    PaperRun run = run(plane(1, 1, 0, 8, 0, 2, 0, 32, 0, 4, 0, 16, 0), MINSUM);
    SweepStart sweep = new SweepStart(run, new Coordinates(run.instance()), 1);
    assertThat(Stream.generate(sweep::genes).limit(60).map(Arrays::toString).distinct())
        .containsExactlyInAnyOrder(
            "[1, 3, 5, 2, 6, 4]",
            "[3, 1, 5, 2, 6, 4]",
            "[5, 3, 1, 2, 6, 4]",
            "[2, 5, 3, 1, 6, 4]",
            "[6, 2, 5, 3, 1, 4]",
            "[4, 6, 2, 5, 3, 1]");
  }

  @Test
  void recombinationFollowsAnEdgeBackwardsToo() {
    // After 1 2, the mate has the edges 2 6, which it reads backwards, and then 6 5 of both
    // parents.
    PaperRun run = run(line(1, 6), MINSUM);
    assertThat(
            Stream.generate(
                    () ->
                        Arrays.toString(
                            cross(run, new int[] {1, 2, 3, 4, 5, 6}, new int[] {3, 4, 5, 6, 2, 1})))
                .limit(30)
                .distinct())
        .containsExactlyInAnyOrder("[1, 2, 3, 4, 5, 6]", "[1, 2, 6, 5, 4, 3]");
  }
}
