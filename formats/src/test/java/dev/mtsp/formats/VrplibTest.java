package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.problem;
import static dev.mtsp.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VrplibTest {
  static final String WINDOWS =
      """
      NAME : tiny
      TYPE : VRPTW
      DIMENSION : 3
      VEHICLES : 2
      CAPACITY : 10
      SERVICE_TIME : 9
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 3 4
      3 3 0
      DEMAND_SECTION
      1 0
      2 4
      3 5
      TIME_WINDOW_SECTION
      1 0 100
      2 0 20
      3 50 60
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  static final String SOLOMON =
      """
      tiny

      VEHICLE
      NUMBER     CAPACITY
        2         10

      CUSTOMER
      CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

          1      0      0      0      0    100      0
          2      3      4      4      0     20      9
          3      3      0      5     50     60      9
      """;

  static final String LI_AND_LIM =
      """
      2\t10\t1
      0\t0\t0\t0\t0\t100\t0\t0\t0
      1\t3\t0\t-4\t50\t60\t9\t2\t0
      2\t3\t4\t4\t0\t20\t9\t0\t1
      """;

  @Test
  void aRouteCostsItsDistanceAloneAndAVehicleMayIdle() {
    Problem problem = problem(WINDOWS, "");
    assertThat(PlanChecker.check(problem, new int[][] {{1, 2}, {}}).total()).isEqualTo(5 + 4 + 3);
    assertThat(problem.vehicles().get(1).get(VehicleRule.SHIFT)).isEqualTo(new Window(0, 100));
    assertThat(problem.vehicles().get(1).get(VehicleRule.CAPACITY)).isEqualTo(Amount.of(10));
    assertThat(problem.locations().get(2).get(StopRule.DELIVERY)).isEqualTo(Amount.of(5));
    assertThat(problem.locations()).extracting(Location::service).containsExactly(0.0, 9.0, 9.0);
    assertThatThrownBy(() -> PlanChecker.check(problem, new int[][] {{2, 1}, {}}))
        .hasMessageContaining("'2'");
  }

  @Test
  void withoutANumberOfVehiclesThereAreAsManyAsItTakes() {
    assertThat(problem(WINDOWS.replace("VEHICLES : 2\n", ""), "").hasUnlimitedFleet()).isTrue();
  }

  @Test
  void anotherNumberOfVehiclesKeepsTheirCapacityAndShift() {
    ProblemFile file = read(WINDOWS, "vehicles=3");
    assertThat(file.problem().id())
        .isEqualTo(problem(WINDOWS.replace("VEHICLES : 2", "VEHICLES : 3"), "").id());
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void sectionsOfVehiclesGiveEachItsOwnRules() {
    String sections =
        "CAPACITY_SECTION\n1 7\n2 8\nVEHICLES_FIXED_COST_SECTION\n1 0\n2 40\n"
            + "VEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2 2 3\nVEHICLES_RELOAD_DEPOT_SECTION\n1\n2 1\nEOF";
    Problem problem = problem(WINDOWS.replace("EOF", sections), "");
    Vehicle second = problem.vehicles().get(1);
    assertThat(second.get(VehicleRule.CAPACITY)).isEqualTo(Amount.of(8));
    assertThat(second.get(VehicleRule.RELOAD_AT)).containsExactly("1");
    assertThat(PlanChecker.check(problem, new int[][] {{1}, {2}}).total()).isEqualTo(10 + 40 + 6);
    assertThatThrownBy(() -> PlanChecker.check(problem, new int[][] {{2}, {1}}))
        .hasMessageContaining("skill");
  }

  @Test
  void solomonsLayoutIsItsUnroundedVrplibTwin() {
    assertThat(problem(SOLOMON, "").id()).isEqualTo(problem(WINDOWS, "rounding=none").id());
  }

  @Test
  void liAndLimsPairsAreShipments() {
    Problem problem = problem(LI_AND_LIM, "");
    assertThat(problem.shipments()).containsExactly(new Shipment("s2", "2", "1", Amount.of(4)));
    assertThat(PlanChecker.check(problem, new int[][] {{2, 1}, {}}).total()).isEqualTo(5 + 4 + 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          DEMAND_SECTION|BACKHAUL_SECTION|line 12: 'BACKHAUL_SECTION' is not a supported keyword
          3 50 60|3 50|line 19: node 3 needs 2 values in TIME_WINDOW_SECTION, but has 1
          3 50 60|3 50 40|the time window of node 3: it ends at 40, before it starts at 50
          3 50 60|COMMENT|TIME_WINDOW_SECTION has no line for node 3
          2 4|2 -4|line 14: DEMAND -4 is negative
          CAPACITY : 10|COMMENT|there is no CAPACITY
          """)
  void aFaultIsRefusedWithItsPlaceAndCause(String good, String bad, String message) {
    assertRefused(WINDOWS.replace(good, bad), "").hasMessageContaining(message);
  }

  @Test
  void aCutFileOfEitherOlderLayoutIsRefused() {
    assertRefused(SOLOMON.replace("60      9", ""), "")
        .hasMessageContaining("line 12: a node needs 7 numbers");
    assertRefused(LI_AND_LIM.substring(0, LI_AND_LIM.indexOf("\n2\t3")), "")
        .hasMessageContaining("line 3: node 1 is paired with node 2, which is no stop");
  }
}
