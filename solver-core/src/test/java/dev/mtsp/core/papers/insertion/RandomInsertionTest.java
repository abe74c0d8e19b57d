package dev.mtsp.core.papers.insertion;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.Examples;
import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.plan.Objective;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RandomInsertionTest {

  /** Routes 0 1 0 and 0 2 0 on the x axis, where stop 3 is still to be placed. */
  private static int routeChosen(Objective objective, double first, double second, double third) {
    PaperRun run = run(plane(2, first, 0, second, 0, third, 0), objective);
    PartialPlan plan = new PartialPlan(run.instance());
    plan.clear();
    plan.set(0, new int[] {1}, 1);
    plan.set(1, new int[] {2}, 1);
    CheapestLeg cheapest = new CheapestLeg(run, plan);
    cheapest.start(1);
    return plan.routeOf(RandomInsertion.greedyLeg(plan, cheapest, 3, objective));
  }

  @Test
  void minsumInsertsWhereTheStopAddsLeast() {
    // The stop at 4 is on the way to 10, and adds 4 to the route to 2.
    assertThat(routeChosen(MINSUM, 10, 2, 4)).isEqualTo(0);
  }

  @Test
  void minmaxSparesTheLongestRouteWhereAnotherStaysShorter() {
    assertThat(routeChosen(MINMAX, 10, 2, 4)).isEqualTo(1);
  }

  @Test
  void minmaxUsesTheLongestRouteWhereAnyOtherWouldOutgrowIt() {
    // The other route would cost 2 * (7 + 4) = 22, against 20.
    assertThat(routeChosen(MINMAX, 10, -7, 4)).isEqualTo(0);
  }

  /** One route along the line would cost least. */
  @Test
  void constructionGivesEveryRouteAStopFirst() {
    Routes built = new RandomInsertion(run(line(3, 3), MINSUM), 1).construct();
    assertThat(IntStream.range(0, 3).map(built::size)).containsExactly(1, 1, 1);
    assertThat(built.total()).isEqualTo(2 + 4 + 6);
  }

  @Test
  void aNeighbourThatCopiesEveryStopIsItsSource() {
    PaperRun run = run(line(2, 5), MINSUM);
    RandomInsertion insertion = new RandomInsertion(run, 1);
    assertThat(insertion.neighbour(routes(run, 0, 4, 1, 5, 0, 3, 2, 0), 1).total()).isEqualTo(22);
    assertThat(insertion.routes().nodes()).containsExactly(0, 4, 1, 5, 0, 3, 2, 0);
  }

  @Test
  void aNeighbourThatCopiesNothingIsInsertedAnew() {
    PaperRun run = run(line(1, 5), MINSUM);
    Routes zigzag = routes(run, 0, 4, 1, 5, 2, 3, 0);
    assertThat(new RandomInsertion(run, 1).neighbour(zigzag, 0).total()).isEqualTo(10);
  }

  @Test
  void theCopyChanceRisesAsThePaperSetsItForEachObjective() {
    assertThat(CopyChance.rising(run(line(1, 2), MINSUM)).at(0.25)).isEqualTo(0.25);
    assertThat(CopyChance.rising(run(line(1, 2), MINMAX)).at(0.25)).isCloseTo(0.35, within(1e-12));
  }

  @Test
  void theShortcutFindsAsCheapALegAsAFullScan() {
    for (int seed = 0; seed < 60; seed++) {
      PaperRun run = run(Examples.random(seed, 120), MINSUM);
      MtspInstance instance = run.instance();
      PartialPlan plan = new PartialPlan(instance);
      plan.clear();
      IntStream.range(0, instance.routeCount()).forEach(route -> plan.set(route, new int[0], 0));
      CheapestLeg cheapest = new CheapestLeg(run, plan);
      cheapest.start(run.best().total() / run.best().legCount() / 10);
      for (int stop : run.sampler().order()) {
        double[] inward = instance.costsTo(stop, new double[instance.stopCount() + 1]);
        double[] outward = instance.costsFrom(stop, inward.clone());
        IntToDoubleFunction added = it -> plan.added(it, inward, outward);
        int leg = cheapest.anywhere(stop);
        assertCheapest(leg, plan, added, any -> true);

        int barred = plan.routeOf(leg);
        double ceiling = plan.cost(barred);
        assertCheapest(
            cheapest.avoiding(stop, barred, ceiling),
            plan,
            added,
            it ->
                plan.routeOf(it) != barred
                    && plan.cost(plan.routeOf(it)) + added.applyAsDouble(it) <= ceiling);
        cheapest.insert(stop, leg);
      }
    }
  }

  private static void assertCheapest(
      int found, PartialPlan plan, IntToDoubleFunction added, IntPredicate allowed) {
    OptionalDouble least =
        IntStream.range(0, plan.legCount())
            .filter(allowed.and(leg -> plan.hasRoom(plan.routeOf(leg))))
            .mapToDouble(added)
            .min();
    if (found == PartialPlan.NOWHERE) {
      assertThat(least).isEmpty();
    } else {
      assertThat(least).hasValueCloseTo(added.applyAsDouble(found), within(1e-9));
    }
  }

  /** Stop 3 lies on the way to stop 2, so only the random method puts it beside stop 1. */
  @ParameterizedTest
  @CsvSource({"1, 0", "0.5, 50", "0, 100"})
  void aStopGoesToARandomRouteUnlessTheObjectivesMethodIsDrawn(double greedyChance, long astray) {
    PaperRun run = run(plane(2, -5, 0, 9, 0, 8, 0), MINSUM);
    RandomInsertion insertion = new RandomInsertion(run, greedyChance);
    Routes source = routes(run, 0, 1, 0, 2, 3, 0);
    long worse =
        IntStream.range(0, 200)
            .filter(unused -> insertion.neighbour(source, 0).total() > 28)
            .count();
    assertThat(worse).isCloseTo(astray, within(astray / 3));
  }

  /**
   * The routes cost 8, 2 and 18. Stop 4 is on the way of the first, and would bring the second to
   * 8.
   */
  @Test
  void minmaxKeepsTheCheapestPlaceOnARouteThatIsNotTheLongest() {
    PaperRun run = run(plane(3, 4, 0, -1, 0, -9, 0, 3, 0), MINMAX);
    PartialPlan plan = new PartialPlan(run.instance());
    plan.clear();
    IntStream.range(0, 3).forEach(route -> plan.set(route, new int[] {route + 1}, 1));
    CheapestLeg cheapest = new CheapestLeg(run, plan);
    cheapest.start(1);
    assertThat(plan.routeOf(RandomInsertion.greedyLeg(plan, cheapest, 4, MINMAX))).isZero();
  }
}
