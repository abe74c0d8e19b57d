package dev.mtsp.core.papers.bee;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.papers.FoodSources;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.papers.insertion.CopyChance;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each phase of a cycle, with the others set so that they change nothing. */
class BeeCycleTest {
  /**
   * It costs 6 + 5 + 4 + 3 + 2 + 1 + 3 = 24. Insertion on a line always gives the 12 of out and
   * back.
   */
  private static final int[] ZIGZAG = {0, 6, 1, 5, 2, 4, 3, 0};

  private static List<Routes> after(PaperRun run, InterTour operator, int... start) {
    BeeParameters parameters =
        BeeParameters.of(run, BeeParameters.Paper.VENKATESH, CopyChance.fixed(run));
    BeeColony colony = new BeeColony(run, parameters, operator);
    FoodSources sources = colony.sources;
    IntStream.range(0, sources.count()).forEach(it -> sources.replace(it, routes(run, start)));
    colony.search();
    return IntStream.range(0, sources.count()).mapToObj(sources::get).toList();
  }

  private static List<Double> zigzagsAfter(int cycles, String parameters) {
    PaperRun run = run(line(1, 6), MINSUM, "abc-fc " + parameters, cycles);
    return after(run, null, ZIGZAG).stream().map(Routes::total).toList();
  }

  @Test
  void everyEmployedBeeTriesANeighbour() {
    assertThat(zigzagsAfter(1, "employed=3 onlookers=0 pCopy=0")).containsExactly(12.0, 12.0, 12.0);
  }

  @Test
  void oneScoutACycleRebuildsAPlanThatHasFailedMoreOftenThanTheLimit() {
    String copying = "employed=2 onlookers=0 pCopy=1 limit=2";
    assertThat(zigzagsAfter(2, copying)).containsExactly(24.0, 24.0);
    assertThat(zigzagsAfter(3, copying)).containsExactlyInAnyOrder(12.0, 24.0);
  }

  @Test
  void aLimitOfZeroSendsNoScout() {
    assertThat(zigzagsAfter(3, "employed=1 onlookers=0 pCopy=1 limit=0")).containsExactly(24.0);
  }

  @Test
  void eachOnlookersFailureCountsTowardsTheLimit() {
    assertThat(zigzagsAfter(1, "employed=1 onlookers=3 pCopy=1 limit=4")).containsExactly(24.0);
    assertThat(zigzagsAfter(1, "employed=1 onlookers=4 pCopy=1 limit=4")).containsExactly(12.0);
  }

  /** Twelve stops round the depot. Under minmax the long route gains by giving up any of them. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theOperatorHasItsTriesAfterEachOfTheTwoPhases(int tries) {
    double[] circle =
        IntStream.range(0, 24)
            .mapToDouble(at -> Math.sin(Math.PI / 6 * (at >> 1) + Math.PI / 2 * (at & 1)))
            .toArray();
    PaperRun run =
        run(
            plane(2, circle),
            MINMAX,
            "abc-relocation onlookers=0 pCopy=1 operatorTries=" + tries,
            1);
    int[] lopsided = {0, 1, 7, 2, 8, 3, 9, 4, 10, 5, 11, 6, 0, 12, 0};

    assertThat(after(run, InterTour.RELOCATION, lopsided).stream().mapToInt(it -> it.size(1)).max())
        .hasValue(1 + 2 * tries);
  }
}
