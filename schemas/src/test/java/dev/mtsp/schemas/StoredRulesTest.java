package dev.mtsp.schemas;

import static dev.mtsp.schemas.ProblemCodecTest.bytesOf;
import static dev.mtsp.schemas.ProblemCodecTest.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Profile;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredRulesTest {
  private static final CostMatrix TIMES = matrix(1);
  private static final Location HUB = new Location("hub", null, 60);
  private static final Location STOP =
      new Location("a", null, 5)
          .with(StopRule.DELIVERY, Amount.of(1, 2))
          .with(StopRule.PICKUP, Amount.of(3, 0))
          .with(
              StopRule.WINDOWS,
              List.of(new Window(10, 20), new Window(30, Double.POSITIVE_INFINITY)))
          .with(StopRule.SKILLS, List.of("cold", "lift"))
          .with(StopRule.RELEASE, 4.0)
          .with(StopRule.PRIORITY, OptionalInt.of(0))
          .with(StopRule.PENALTY, OptionalDouble.of(7.5))
          .with(StopRule.SETUP, 2.0)
          .with(StopRule.SERVICE_BY_TYPE, Map.of("big", 9.0, "small", 8.0))
          .with(StopRule.SETUP_BY_TYPE, Map.of("big", 1.0))
          .with(StopRule.SITE, "yard");
  private static final List<Location> PLACES =
      List.of(HUB, STOP, new Location("b", null), new Location("c", null));
  private static final Vehicle VAN =
      Vehicle.at("van", "hub")
          .with(VehicleRule.CAPACITY, Amount.of(10, 20))
          .with(VehicleRule.SKILLS, List.of("cold"))
          .with(VehicleRule.SHIFT, new Window(5, 500))
          .with(VehicleRule.MAX_DURATION, 400.0)
          .with(VehicleRule.MAX_TRAVEL, 300.0)
          .with(VehicleRule.MAX_DISTANCE, 200.0)
          .with(
              VehicleRule.BREAKS,
              List.of(
                  new Break("lunch", List.of(new Window(50, 60)), 30, Amount.of(1, 1)),
                  new Break("tea", List.of(), 10)))
          .with(VehicleRule.RELOAD_AT, List.of("hub"))
          .with(VehicleRule.MAX_RELOADS, 2)
          .with(VehicleRule.RATES, new Rates(1, 2, 3, 4, 5))
          .with(VehicleRule.PROFILE, "bike")
          .with(VehicleRule.SPEED_FACTOR, 1.5)
          .with(VehicleRule.TYPE, "big");
  private static final Problem EVERYTHING =
      Problem.builder(PLACES, TIMES)
          .vehicles(List.of(VAN, Vehicle.at("hired", "hub").withStart(null)))
          .shipments(
              List.of(
                  new Shipment(
                      "s",
                      "b",
                      "c",
                      Amount.of(1, 1),
                      List.of("cold"),
                      OptionalInt.of(3),
                      OptionalDouble.of(4))))
          .distances(matrix(2))
          .legCosts(matrix(3))
          .profiles(
              Map.of(
                  "bike",
                  new Profile(matrix(4), matrix(5), null),
                  "car",
                  new Profile(TIMES, null, matrix(6))))
          .build();

  @Test
  void theSampleHasEveryRule() {
    assertThat(STOP.rules().given()).containsExactlyInAnyOrderElementsOf(StopRule.all());
    assertThat(VAN.rules().given()).containsExactlyInAnyOrderElementsOf(VehicleRule.all());
  }

  @Test
  void everyRuleAndTableComesBackAsItWas() throws IOException {
    Problem read = read(EVERYTHING.id(), bytesOf(EVERYTHING));

    assertThat(read.locations()).isEqualTo(PLACES);
    assertThat(read.vehicles()).isEqualTo(EVERYTHING.vehicles());
    assertThat(read.shipments()).isEqualTo(EVERYTHING.shipments());
    Profile bike = read.profiles().get("bike");
    Profile car = read.profiles().get("car");
    assertThat(
            Stream.of(
                car.matrix(),
                read.distances(),
                read.legCosts(),
                bike.matrix(),
                bike.distances(),
                car.costs()))
        .extracting(table -> table.get(0, 1))
        .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0);
    assertThat(car.matrix()).as("a matrix is stored once").isSameAs(read.costs());
  }

  @Test
  void anUnlimitedFleetIsStoredAsOneVehicle() throws IOException {
    Vehicle van = Vehicle.at("van", "hub").with(VehicleRule.CAPACITY, Amount.of(5, 5));
    Problem problem = Problem.builder(PLACES, TIMES).asManyAsNeeded(van).build();
    byte[] bytes = bytesOf(problem);

    assertThat(ProblemCodec.HEAD.decode(bytes).getVehicles()).hasSize(1);
    assertThat(read(problem.id(), bytes).vehicles()).hasSize(3).isEqualTo(problem.vehicles());
  }

  @Test
  void aProblemWithoutRulesIsStoredInVersion1() throws IOException {
    Problem plain =
        new Problem(
            List.of(HUB, new Location("a", null), PLACES.get(2), PLACES.get(3)),
            List.of(Vehicle.at("van", "hub")),
            TIMES);

    assertThat(FirstVersion.read(ProblemCodec.HEAD, bytesOf(plain)).get("locations").toString())
        .contains("hub");
  }

  @Test
  void anUnknownRuleOrSchemaIsLeftForALaterRelease() throws IOException {
    byte[] bytes = bytesOf(EVERYTHING);
    byte[] otherRule =
        new String(bytes, ISO_8859_1).replace("maxTravel", "maxTunnel").getBytes(ISO_8859_1);
    bytes[2] ^= 1;

    assertThatThrownBy(() -> read(EVERYTHING.id(), otherRule))
        .isInstanceOf(NewerRecordException.class)
        .hasMessage("the rule 'maxTunnel' needs a later release of mtsp");
    assertThatThrownBy(() -> read(EVERYTHING.id(), bytes)).isInstanceOf(NewerRecordException.class);
  }

  private static CostMatrix matrix(double cost) {
    double[] row = {cost, cost, cost, cost};
    return CostMatrix.of(row, row, row, row);
  }
}
