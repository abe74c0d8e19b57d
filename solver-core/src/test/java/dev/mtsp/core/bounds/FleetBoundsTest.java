package dev.mtsp.core.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.FleetBruteForce;
import dev.mtsp.core.NoPlanException;
import dev.mtsp.core.RandomFleets;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The hand cases have six stops 10 from the hub, each of load 1, and vans that hold 2. */
class FleetBoundsTest {
  private static final Vehicle VAN =
      Vehicle.at("van", "hub")
          .withStops(0, Vehicle.ANY_STOPS)
          .with(VehicleRule.CAPACITY, Amount.of(2))
          .with(VehicleRule.RATES, Rates.DURATION.withFixed(100));

  private static final int SEEDS = Integer.getInteger("seeds", 500);

  @Test
  void noBoundEverExceedsTheBruteForceOptimum() {
    int near = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem drawn = RandomFleets.of(seed, 2 + seed % 3, 1 + seed / 3 % 3);
      Problem problem = seed % 2 == 0 ? drawn : withoutTables(drawn);
      FleetBruteForce all = new FleetBruteForce(problem);
      for (Objective objective : Objective.values()) {
        Optional<PlanFigures> optimum = all.optimum(objective);
        if (optimum.isPresent()) {
          double limit = objective.valueOf(optimum.get()) + 1e-9;
          double thorough = thorough(problem, objective);
          assertThat(LowerBounds.quick(problem, objective))
              .as("seed %s", seed)
              .isBetween(0.0, limit);
          assertThat(thorough).as("seed %s", seed).isBetween(0.0, limit);
          near += thorough > 0.8 * limit ? 1 : 0;
        }
      }
    }
    assertThat(near).as("bounds within a fifth of the optimum").isGreaterThan(SEEDS / 10);
  }

  @Test
  void theLoadsNeedThreeVansAndThreeRoundTrips() {
    assertThat(quick(sixStops(it -> it).asManyAsNeeded(VAN))).isCloseTo(360, within(1e-4));
  }

  @Test
  void aVanThatReloadsPaysItsFixedCostOnce() {
    Vehicle van = VAN.with(VehicleRule.RELOAD_AT, List.of("hub"));

    assertThat(quick(sixStops(it -> it).asManyAsNeeded(van))).isCloseTo(160, within(1e-4));
  }

  @Test
  void legsCostTheLeastRatesAtTheGreatestSpeed() {
    Vehicle van =
        VAN.with(VehicleRule.RATES, new Rates(0, 3, 1, 1, 1)).with(VehicleRule.SPEED_FACTOR, 2.0);

    assertThat(quick(sixStops(it -> it).asManyAsNeeded(van)))
        .isCloseTo(60 * (3 / 2.0 + 1), within(1e-4));
  }

  @Test
  void anOptionalStopCostsItsPenaltyIfThatIsLess() {
    ProblemBuilder stops = sixStops(it -> it.with(StopRule.PENALTY, OptionalDouble.of(4)));

    assertThat(quick(stops.asManyAsNeeded(VAN))).isCloseTo(6 * 4, within(1e-4));
  }

  @Test
  void theLongestRouteCostsAtLeastTheDearestStopAlone() {
    Problem problem = sixStops(it -> it).asManyAsNeeded(VAN).build();

    assertThat(LowerBounds.quick(problem, Objective.MINMAX)).isCloseTo(120, within(1e-4));
  }

  @Test
  void stopsThatMayBeLeftOutCountOnceAPlanServesThemAll() {
    Problem problem = sixStops(it -> it).asManyAsNeeded(VAN).allowUnassigned().build();
    Plan all = PlanChecker.check(problem, new int[][] {{1, 2}, {3, 4}, {5, 6}, {}, {}, {}});

    assertThat(LowerBounds.quick(problem, Objective.MINSUM)).isZero();
    assertThat(LowerBounds.thorough(all, Objective.MINSUM, 1_000_000, () -> false))
        .isCloseTo(360, within(1e-4));
  }

  /** From the plan of a very short search, which need not be the best; 0 if that finds none. */
  private static double thorough(Problem problem, Objective objective) {
    try {
      Plan known = new Solver(problem, Settings.of(objective).withIterations(20)).solve().plan();
      return LowerBounds.thorough(known, objective, 100_000, () -> false);
    } catch (NoPlanException none) {
      return 0;
    }
  }

  /** Bounds take other ways where no detour can be a short cut. */
  private static Problem withoutTables(Problem problem) {
    return Problem.builder(problem.locations(), Metric.MANHATTAN)
        .vehicles(problem.vehicles().stream().map(it -> it.with(VehicleRule.PROFILE, "")).toList())
        .shipments(problem.shipments())
        .build();
  }

  private static ProblemBuilder sixStops(UnaryOperator<Location> change) {
    List<Location> locations = new ArrayList<>(List.of(new Location("hub", new Point(0, 0))));
    for (int stop = 1; stop <= 6; stop++) {
      Location plain = new Location("s" + stop, new Point(10, 0));
      locations.add(change.apply(plain.with(StopRule.DELIVERY, Amount.of(1))));
    }
    return Problem.builder(locations, Metric.EUCLIDEAN);
  }

  private static double quick(ProblemBuilder problem) {
    return LowerBounds.quick(problem.build(), Objective.MINSUM);
  }
}
