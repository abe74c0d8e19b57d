package dev.mtsp.core.papers.ant;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.PaperRun;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrailsTest {

  @Test
  void aPlansWeightFallsWithItsDistanceFromTheShortest() {
    assertThat(Trails.weight(100, 100, 200)).isCloseTo(4, within(1e-12));
    assertThat(Trails.weight(119.98, 100, 200)).isCloseTo(1, within(1e-12));
  }

  @Test
  void trailsEvaporateAndPlansLayTheirWeightOverTheirLength() {
    PaperRun run = run(line(1, 4), MINSUM);
    Trails trails = new Trails(run, 1, 0.25, 2);
    trails.update(List.of(routes(run, 0, 1, 2, 3, 4, 0)));
    assertThat(trails.pheromone(2, 1)).isCloseTo(0.75 + 4.0 / 8, within(1e-12));
    assertThat(trails.pheromone(1, 3)).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void pheromoneSettlesInsteadOfOverflowingInALongRun() {
    PaperRun run = run(line(1, 4), MINSUM);
    Trails trails = new Trails(run, 1, 0.5, 2);
    IntStream.range(0, 5000)
        .forEach(unused -> trails.update(List.of(routes(run, 0, 1, 2, 3, 4, 0))));
    assertThat(trails.pheromone(1, 2)).isCloseTo(0.5 / 0.5, within(1e-9));
  }

  @Test
  void aStrongTrailOutweighsANearerStop() {
    PaperRun run = run(line(1, 3), MINSUM);
    Trails trails = new Trails(run, 0.01, 0, 2);
    assertThat(trails.likeliest(1, new int[] {3, 2}, 2)).isEqualTo(1);
    trails.update(List.of(routes(run, 0, 1, 3, 2, 0)));
    assertThat(trails.likeliest(1, new int[] {3, 2}, 2)).isEqualTo(0);
  }

  @Test
  void theBestFifthOfThePlansIsClonedTwice() {
    assertThat(IntStream.range(0, 10).map(rank -> AntSearch.cloneCount(rank, 10, 0.2)))
        .containsExactly(2, 2, 1, 1, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void aCloneKeepsTheHeadAndTheSwappedStopsAndRefillsTheRest() {
    PaperRun run = run(line(1, 7), MINSUM);
    Cloning cloning = new Cloning(run, new Trails(run, 1, 0, 2));
    // 7 and 2 change places; from 7 the nearest is 6, then 5; from 2 it is 3, then 4.
    assertThat(cloning.cloneOf(routes(run, 0, 1, 2, 4, 3, 7, 5, 6, 0), 2, 5).nodes())
        .containsExactly(0, 1, 7, 6, 5, 2, 3, 4, 0);
  }

  @Test
  void aCloneAcrossRoutesGoesOnFromTheFirstRoutesLastStop() {
    PaperRun run = run(line(3, 8), MINSUM);
    Cloning cloning = new Cloning(run, new Trails(run, 1, 0, 2));
    // 7 and 8 change places; from 8 the nearest is 5, then 4 (not 3, which is nearer the depot).
    assertThat(cloning.cloneOf(routes(run, 0, 2, 7, 3, 0, 1, 6, 0, 5, 8, 4, 0), 2, 9).nodes())
        .containsExactly(0, 2, 8, 5, 0, 1, 6, 0, 4, 7, 3, 0);
  }

  @Test
  void aCloneSwapsTwoDifferentStops() {
    PaperRun run = run(line(1, 2), MINSUM);
    Cloning cloning = new Cloning(run, new Trails(run, 1, 0, 2));
    assertThat(Stream.generate(() -> cloning.cloneOf(routes(run, 0, 1, 2, 0)).node(1)).limit(20))
        .containsOnly(2);
  }

  @Test
  void aPlanThatCostsNothingLaysAFiniteAmount() {
    PaperRun run = run(plane(1, 0, 0, 0, 0), MINSUM);
    Trails trails = new Trails(run, 1, 0, 2);
    trails.update(List.of(run.best()));
    assertThat(trails.pheromone(1, 2)).isCloseTo(1 + 4, within(1e-9));
  }
}
