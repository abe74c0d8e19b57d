package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.CSV;
import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.options;
import static dev.mtsp.formats.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FleetFlagsTest {
  @Test
  void theFlagsGiveEveryVehicleItsRules() {
    String flags =
        "vehicles=2&speedKmh=30&capacity=100,8&shift=08:00-17:00&maxDuration=8h"
            + "&break=12:00-13:30/30m&break=15m&reload&fixedCost=50";
    Vehicle expected =
        Vehicle.at("2", "hub")
            .withStops(0, Vehicle.ANY_STOPS)
            .with(VehicleRule.CAPACITY, Amount.of(100, 8))
            .with(VehicleRule.SHIFT, new Window(28800, 61200))
            .with(VehicleRule.MAX_DURATION, 28800.0)
            .with(
                VehicleRule.BREAKS,
                List.of(
                    new Break("break", List.of(new Window(43200, 48600)), 1800),
                    new Break("break-2", List.of(), 900)))
            .with(VehicleRule.RELOAD_AT, List.of("hub"))
            .with(VehicleRule.RATES, new Rates(50, 1, 1, 1, 0));
    assertThat(problem(CSV, flags).vehicles()).containsExactly(expected.withId("1"), expected);
  }

  @ParameterizedTest
  @CsvSource({
    "capacity=5, true, MINSUM, 0",
    "shift=08:00-17:00, true, MINSUM, 0",
    "maxDuration=8h, true, MINSUM, 0",
    "capacity=5&objective=minmax, true, MINMAX, 0",
    "capacity=5&vehicles=2, false, MINMAX, 0",
    "capacity=5&vehicles=2&minStops=1, false, MINMAX, 1",
    "maxDuration=8h&vehicles=2, false, MINMAX, 1",
    "fixedCost=9&vehicles=2, false, MINSUM, 0"
  })
  void theFleetsSizeTheObjectiveAndIdlingFollowFromTheFlags(
      String flags, boolean unlimited, Objective objective, int minStops) {
    Problem problem = problem(CSV, flags + "&speedKmh=30");
    assertThat(problem.hasUnlimitedFleet()).isEqualTo(unlimited);
    assertThat(options(flags).settingsFor(problem).objective()).isEqualTo(objective);
    assertThat(problem.vehicles()).extracting(Vehicle::minStops).containsOnly(minStops);
  }

  @Test
  void aVehiclesOwnMinStopsOutlastsACapacityFromTheFlags() {
    String fleet =
        json("[{'id': 'v', 'start': 'hub', 'minStops': 1}, {'id': 'w', 'start': 'hub'}]");
    assertThat(problem(CSV, "capacity=5&fleet=" + fleet).vehicles())
        .extracting(Vehicle::minStops)
        .containsExactly(1, 0);
  }

  @Test
  void allowingUnassignedStopsMakesEachOptional() {
    assertThat(problem(CSV, ONE).isRequired(1)).isTrue();
    assertThat(problem(CSV, ONE + "&allowUnassigned").isRequired(1)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "capacity=1,000",
        "capacity=-1",
        "capacity=lots",
        "shift=17:00-08:00",
        "shift=8-17:00",
        "shift=08:00",
        "maxDuration=long",
        "break=12:00-13:00",
        "fixedCost=-1"
      })
  void aBadFlagIsRefusedByName(String query) {
    assertThatThrownBy(() -> options(query))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(query.substring(0, query.indexOf('=')));
  }

  @Test
  void flagsThatDoNotFitTheFileAreRefused() {
    assertRefused(CSV, "shift=08:00-17:00").hasMessageContaining("give speedKmh");
    assertRefused(CSV, "shift=8-17&speedKmh=30").hasMessageContaining("shift '8' is ambiguous");
    assertRefused(CSV, "capacity=5&minStops=1").hasMessageContaining("give --vehicles");
  }

  @Test
  void eachOptionHasTheFlagThatItsNameSpells() {
    assertThat(JobOption.all())
        .extracting(JobOption::flag)
        .contains("--vehicles", "--max-duration", "--allow-unassigned", "--speed-kmh")
        .doesNotHaveDuplicates();
  }
}
