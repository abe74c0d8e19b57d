package dev.mtsp.core.problem;

import static dev.mtsp.core.ThreeStopsInARow.BIKE;
import static dev.mtsp.core.ThreeStopsInARow.VAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.ThreeStopsInARow;
import dev.mtsp.core.problem.Position.LatLon;
import dev.mtsp.core.problem.Position.Point;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {

  /** Ids are stored in users' topics. This one was hashed apart, from the layout of the bytes. */
  @Test
  void aProblemKeepsItsIdInEveryRelease() {
    assertThat(ThreeStopsInARow.with(VAN).id()).isEqualTo("3a979cac47a384db7fa87adf2f2d1f38");
  }

  @Test
  void everyLimitIsPartOfTheId() {
    Stream<Vehicle> variants =
        Stream.of(
            VAN,
            VAN.withEnd(null),
            VAN.withStops(0, Vehicle.ANY_STOPS),
            VAN.withStops(1, 5),
            VAN.withMaxCost(99),
            VAN.withLocked(List.of("a")));

    assertThat(variants.map(vehicle -> ThreeStopsInARow.with(vehicle).id()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "EUCLIDEAN, 6.5", "EUCLIDEAN_ROUNDED, 7", "EUCLIDEAN_CEILING, 7", "MANHATTAN, 9.5",
    "MANHATTAN_ROUNDED, 10", "MAXIMUM, 6", "MAXIMUM_ROUNDED, 6", "ATT, 3"
  })
  void eachMetricHasItsFormula(Metric metric, double cost) {
    assertThat(travel(new Point(0, 0, 0), new Point(1.5, -2, 6), metric)).isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource({"0.001", "1", "90", "179"})
  void aDegreeAlongTheEquatorIsItsShareOfTheCircumference(double degrees) {
    assertThat(travel(new LatLon(0, 0), new LatLon(0, degrees), Metric.GREAT_CIRCLE))
        .isCloseTo(2 * Math.PI * 6_371_008.8 * degrees / 360, within(1e-6));
  }

  @Test
  void aSpeedTurnsMetresIntoSecondsAcrossTheDateLine() {
    assertThat(travel(new LatLon(0, 179.5), new LatLon(0, -179.5), new Speed(36)))
        .isCloseTo(11_119.5, within(0.1));
  }

  @Test
  void refusesPartsThatDoNotFit() {
    assertThatThrownBy(() -> ThreeStopsInARow.with(Vehicle.at("van", "home")))
        .hasMessage("vehicle 'van': start 'home' is not a location");
    assertThatThrownBy(() -> ThreeStopsInARow.with(VAN, VAN))
        .hasMessage("two vehicles have the id 'van'");
    assertThatThrownBy(
            () ->
                ThreeStopsInARow.with(VAN.withLocked(List.of("a")), BIKE.withLocked(List.of("a"))))
        .hasMessage("vehicle 'bike': stop 'a' is locked twice");
    assertThatThrownBy(() -> travel(new Point(0, 0), new LatLon(0, 0), Metric.EUCLIDEAN))
        .hasMessageContaining("location 'to' has no x and y");
    assertThatThrownBy(() -> CostMatrix.of(new double[] {0, -1}, new double[] {1, 0}))
        .hasMessageContaining("matrix row 1, column 2");
  }

  private static double travel(Position from, Position to, Costs costs) {
    List<Location> locations = List.of(new Location("hub", from), new Location("to", to));
    return new Problem(locations, List.of(VAN), costs).travel(0, 1);
  }
}
