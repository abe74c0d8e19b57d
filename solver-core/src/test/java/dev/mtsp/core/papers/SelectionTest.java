package dev.mtsp.core.papers;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINMAX;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SelectionTest {
  private final PaperRun run = run(line(1, 3), MINSUM);

  private List<Double> totalsKept(Survivors<PlanCost> survivors) {
    Stream.of(5, 3, 9, 3, 4).forEach(total -> survivors.add(new PlanCost(total, total)));
    return survivors.ranked().stream().map(PlanCost::total).toList();
  }

  @Test
  void competitiveExclusionKeepsTheBest() {
    assertThat(totalsKept(Survivors.withTies(run, 3))).containsExactly(3.0, 3.0, 4.0);
  }

  @Test
  void distinctSurvivorsHoldEachValueOnce() {
    assertThat(totalsKept(Survivors.distinct(run, 3))).containsExactly(3.0, 4.0, 5.0);
  }

  @Test
  void theTotalDecidesBetweenEqualLongestRoutesUnlessThatIsSwitchedOff() {
    PlanCost lean = new PlanCost(5, 8);
    PlanCost wasteful = new PlanCost(5, 9);
    assertThat(run(line(2, 3), MINMAX).isBetter(lean, wasteful)).isTrue();

    PaperRun strict = run(line(2, 3), MINMAX, "iwo breakTies=false", 1);
    assertThat(strict.isBetter(lean, wasteful)).isFalse();
    assertThat(strict.isBetter(wasteful, new PlanCost(6, 6))).isTrue();
  }

  @Test
  void theSourceThatFailedMostIsExhaustedOnceItPassesTheLimit() {
    Routes poor = routes(run, 0, 2, 1, 3, 0);
    Routes good = routes(run, 0, 1, 2, 3, 0);
    FoodSources sources = new FoodSources(run, List.of(poor, poor));
    IntStream.of(0, 0, 1, 1, 1).forEach(source -> sources.tryOut(source, poor, () -> poor));
    assertThat(sources.exhausted(3)).isEqualTo(Sampler.NONE);
    assertThat(sources.exhausted(1)).isEqualTo(1);

    sources.tryOut(1, good, () -> good);
    assertThat(sources.get(1)).isSameAs(good);
    assertThat(sources.exhausted(1)).isEqualTo(0);
  }

  @Test
  void theRouletteWheelFollowsTheWeights() {
    int[] counts = new int[3];
    for (int spin = 0; spin < 4000; spin++) {
      counts[run.sampler().byWeight(new double[] {1, 0, 3})]++;
    }
    assertThat(counts[0]).isCloseTo(1000, within(100));
    assertThat(counts[1]).isZero();
    assertThat(
            IntStream.range(0, 300)
                .filter(unused -> run.sampler().byWeight(new double[] {1, 1, 1}) == 1)
                .count())
        .isCloseTo(100, within(30L));
  }

  @Test
  void aShuffleGivesEveryOrderAlike() {
    Map<String, Long> counts =
        Stream.generate(run.sampler()::order)
            .limit(1200)
            .collect(Collectors.groupingBy(Arrays::toString, Collectors.counting()));
    assertThat(counts)
        .hasSize(6)
        .allSatisfy((order, count) -> assertThat(count).isCloseTo(200, within(50L)));
  }

  @Test
  void aRandomPlanMayHaveAnySizesWithinTheLimits() {
    Sampler sampler = run(withFleet(line(2, 6), it -> it.withStops(2, 9)), MINSUM).sampler();
    assertThat(Stream.generate(sampler::routes).limit(50).map(it -> it.size(0)).distinct())
        .containsExactlyInAnyOrder(2, 3, 4);
  }

  @Test
  void theNearestStopsComeNearestFirst() {
    NearestStops nearest =
        new NearestStops(run(plane(1, 16, 0, 1, 0, 4, 0, 2, 0, 8, 0), MINSUM), 3);
    assertThat(nearest.to(3)).containsExactly(4, 2, 5);
    assertThat(nearest.to(1)).containsExactly(5, 3, 4);
  }

  @Test
  void survivorsAdmitOnlyWhatWouldStay() {
    Survivors<PlanCost> survivors = Survivors.distinct(run, 3);
    totalsKept(survivors);
    assertThat(Stream.of(2.0, 4.0, 4.5, 6.0).map(it -> survivors.admits(new PlanCost(it, it))))
        .containsExactly(true, false, true, false);
  }
}
