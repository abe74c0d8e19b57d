package dev.mtsp.core.problem;

import static dev.mtsp.core.problem.RuleValuesTest.matrixOf;
import static dev.mtsp.core.problem.VehicleRule.PROFILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.StreetProblem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which table gives a vehicle its times, metres and tolls. */
class LegsOfAVehicleTest {
  @Test
  void aMatrixInMetresGivesTheDistancesToo() {
    CostMatrix metres =
        CostMatrix.builder()
            .addRow(new double[] {0, 7})
            .addRow(new double[] {7, 0})
            .build(Unit.METRES);
    Problem problem =
        new Problem(
            List.of(new Location("hub", null), new Location("a", null)),
            List.of(Vehicle.at("van", "hub")),
            metres);
    assertThat(problem.travelOf(0).distance(0, 1)).isEqualTo(7);
  }

  @Test
  void aProfileFallsBackOnTheProblemsTablesOneByOne() {
    Profile bike = new Profile(null, matrixOf(3), null);
    Problem problem =
        new StreetProblem()
            .another()
            .van(PROFILE, "bike")
            .with(
                it ->
                    it.distances(matrixOf(2)).legCosts(matrixOf(5)).profiles(Map.of("bike", bike)))
            .problem();
    Travel byBike = problem.travelOf(1);

    assertThat(List.of(byBike.time(0, 1), byBike.distance(0, 1), byBike.cost(0, 1)))
        .containsExactly(10.0, 3.0, 5.0);
    assertThat(problem.travelOf(0).distance(0, 1)).isEqualTo(2);
    assertThat(new StreetProblem().problem().travelOf(0).hasCosts()).isFalse();
  }

  @Test
  void aGapInAnyTableIsALegWithNoWay() {
    CostMatrix gaps = matrixOf(CostMatrix.NO_WAY);
    for (Profile bike :
        List.of(
            new Profile(gaps, null, null),
            new Profile(null, gaps, null),
            new Profile(null, null, gaps))) {
      Problem problem =
          new StreetProblem()
              .van(PROFILE, "bike")
              .with(it -> it.profiles(Map.of("bike", bike)))
              .problem();
      assertThat(problem.travelOf(0).hasWay(0, 1)).isFalse();
    }
  }
}
