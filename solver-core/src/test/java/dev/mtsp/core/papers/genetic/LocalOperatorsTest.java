package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.Examples.line;
import static dev.mtsp.core.papers.Examples.plane;
import static dev.mtsp.core.papers.Examples.routes;
import static dev.mtsp.core.papers.Examples.run;
import static dev.mtsp.core.papers.Examples.withFleet;
import static dev.mtsp.core.plan.Objective.MINSUM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LocalOperatorsTest {
  /** Stops 1 and 2 lie left of the depot, 3 and 4 right; the legs 1 4 and 3 2 cross. */
  private static final Problem TWO_COLUMNS = plane(2, -3, 4, -3, 8, 3, 4, 3, 8);

  private static CrossElimination elimination(PaperRun run) {
    return new CrossElimination(run, new Coordinates(run.instance()), 5, 0.01);
  }

  @Test
  void aCrossingWithinARouteIsUndone() {
    PaperRun run = run(plane(1, 0, 1, 1, 1, 1, 0), MINSUM);
    assertThat(elimination(run).improve(routes(run, 0, 2, 1, 3, 0)).nodes())
        .containsExactly(0, 1, 2, 3, 0);
  }

  @Test
  void crossingsBetweenRoutesAreUndoneTheCheaperWay() {
    PaperRun run = run(withFleet(TWO_COLUMNS, it -> it.withStops(2, 2)), MINSUM);
    Routes undone = elimination(run).improve(routes(run, 0, 1, 4, 0, 3, 2, 0));
    assertThat(undone.total()).isCloseTo(2 * (5 + 4 + Math.sqrt(73)), within(1e-9));
  }

  @Test
  void theSweepLineFindsTheCrossingsThatTestingEveryPairFinds() {
    PaperRun run = run(plane(4, new SplittableRandom(1).doubles(120, -1, 1).toArray()), MINSUM);
    Routes plan = run.best();
    Coordinates coordinates = new Coordinates(run.instance());
    int crossings = 0;
    for (int one = 0; one < plan.legCount(); one++) {
      for (int other = 0; other < one; other++) {
        boolean cross =
            coordinates.cross(
                plan.node(one), plan.node(one + 1), plan.node(other), plan.node(other + 1));
        crossings += cross ? 1 : 0;
      }
    }
    assertThat(elimination(run).crossings(plan))
        .isNotEmpty()
        .hasSize(crossings)
        .map(CrossElimination.Crossing::totalAfter)
        .isSorted();
  }

  @Test
  void branchAndBoundOrdersAPieceBetweenItsFixedNeighbours() {
    PaperRun run = run(line(1, 8), MINSUM);
    int[] nodes = {0, 8, 1, 5, 3, 6, 2, 4, 7, 0};
    new BranchAndBound(run, 0.1, 5).reorder(nodes, 3, 8);
    assertThat(nodes).containsExactly(0, 8, 1, 2, 3, 4, 5, 6, 7, 0);
  }

  @Test
  void crossEliminationGoesOnWhileACycleGainsEnough() {
    PaperRun run = run(plane(3, new SplittableRandom(1).doubles(80, -1, 1).toArray()), MINSUM);
    Routes tangled = run.best();
    Coordinates coordinates = new Coordinates(run.instance());
    CrossElimination oneCycle = new CrossElimination(run, coordinates, 1, 0);
    Routes once = oneCycle.improve(tangled);
    double gain = 1 - once.total() / tangled.total();

    assertThat(new CrossElimination(run, coordinates, 2, gain - 0.01).improve(tangled).total())
        .isEqualTo(oneCycle.improve(once).total())
        .isLessThan(once.total());
    assertThat(new CrossElimination(run, coordinates, 2, gain + 0.01).improve(tangled).total())
        .isEqualTo(once.total());
  }

  /** Undoing the lower crossing of a 1 by 5 rectangle turns round the legs of the upper one. */
  @Test
  void oneCycleUndoesEveryCrossingThatIsStillThere() {
    PaperRun run = run(plane(1, 0, 1, 0, 2, 0, 5, 1, 5, 1, 2, 1, 1, 1, 0), MINSUM);
    Routes crossed = routes(run, 0, 1, 5, 3, 4, 2, 6, 7, 0);
    assertThat(
            new CrossElimination(run, new Coordinates(run.instance()), 1, 0)
                .improve(crossed)
                .total())
        .isEqualTo(12);
  }

  /** Nodes 1, 2 and 3 lie north, east and south-west of a depot that is away from the origin. */
  @Test
  void bearingsAreTakenFromTheDepotOnAPlaneAndAcrossTheDateLine() {
    List<Position> flat =
        List.of(
            new Position.Point(5, 7),
            new Position.Point(5, 8),
            new Position.Point(6, 7),
            new Position.Point(4, 6));
    // At 60 degrees north, two degrees of longitude are as long as one of latitude.
    List<Position> globe =
        List.of(
            new Position.LatLon(60, 179),
            new Position.LatLon(61, 179),
            new Position.LatLon(60, -179),
            new Position.LatLon(59, 177));
    for (List<Position> positions : List.of(flat, globe)) {
      List<Location> places =
          IntStream.range(0, 4).mapToObj(id -> new Location("" + id, positions.get(id))).toList();
      Metric metric = positions.equals(flat) ? Metric.EUCLIDEAN : Metric.GREAT_CIRCLE;
      Coordinates coordinates =
          new Coordinates(
              new MtspInstance(new Problem(places, List.of(Vehicle.at("v", "0")), metric)));
      assertThat(
              IntStream.of(1, 2, 3)
                  .mapToObj(it -> Math.round(Math.toDegrees(coordinates.bearing(it)))))
          .containsExactly(0L, 90L, -135L);
    }
  }

  /** Each route is one piece, and is out of order. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 1"})
  void branchAndBoundReordersItsShareOfTheStops(double share, int pieces) {
    PaperRun run = run(line(2, 6), MINSUM);
    BranchAndBound search = new BranchAndBound(run, share, 3);
    for (int tries = 0; tries < 10; tries++) {
      // In order they cost 6 and 12; the step back adds 2 to each.
      assertThat(search.improve(routes(run, 0, 2, 1, 3, 0, 5, 4, 6, 0)).total())
          .isEqualTo(22 - 2 * pieces);
    }
  }
}
