package dev.mtsp.schemas;

import static dev.mtsp.core.problem.CostMatrix.NO_WAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProblemCodecTest {
  private static final List<Vehicle> FLEET =
      List.of(
          Vehicle.at("van", "hub").withStops(0, 7).withMaxCost(9.5).withLocked(List.of("ä")),
          Vehicle.at("bike", "hub").withEnd(null));
  private static final Problem MATRIX =
      new Problem(
          List.of(new Location("hub", null), new Location("ä", null, 2)),
          FLEET,
          CostMatrix.builder()
              .addRow(new double[] {0, 0.1})
              .addRow(new double[] {NO_WAY, 0})
              .build(Unit.SECONDS));

  static Stream<Problem> problems() {
    return Stream.of(
        MATRIX,
        new Problem(
            at(new Position.Point(1, 2, 3), new Position.Point(4, 5)), FLEET, Metric.MANHATTAN),
        new Problem(
            at(new Position.LatLon(48, 11), new Position.LatLon(-1, 2)), FLEET, new Speed(30)));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aProblemComesBackAsItWas(Problem problem) throws IOException {
    Problem read = read(problem.id(), bytesOf(problem));

    assertThat(read.locations()).isEqualTo(problem.locations());
    assertThat(read.vehicles()).isEqualTo(problem.vehicles());
    assertThat(read.unit()).isEqualTo(problem.unit());
    assertThat(read.travel(0, 1)).isEqualTo(problem.travel(0, 1));
    assertThat(read.travel(1, 0)).isEqualTo(problem.travel(1, 0));
  }

  @Test
  void aChangedOrMissingCellIsNoticed() throws IOException {
    byte[] bytes = bytesOf(MATRIX);
    assertThatThrownBy(() -> read(MATRIX.id(), Arrays.copyOf(bytes, bytes.length - 1)))
        .isInstanceOf(UnreadableException.class);

    bytes[bytes.length - 3 * Double.BYTES] ^= 1;
    assertThatThrownBy(() -> read(MATRIX.id(), bytes)).hasMessageContaining("does not match");
  }

  private static List<Location> at(Position hub, Position stop) {
    return List.of(new Location("hub", hub), new Location("ä", stop, 2));
  }

  static byte[] bytesOf(Problem problem) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ProblemCodec.write(problem, bytes);
    return bytes.toByteArray();
  }

  static Problem read(String id, byte[] bytes) {
    return ProblemCodec.read(id, new ByteArrayInputStream(bytes));
  }
}
