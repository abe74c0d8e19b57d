package dev.mtsp.core.bounds;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.PlanFigures;
import dev.mtsp.core.problem.Problem;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds under a fleet's rules. Each prices what it counts by {@link BestOfFleet}, and leaves
 * out what only adds to a cost: windows, skills, breaks, setups and the order of shipments.
 */
final class FleetBounds {
  /** Covers the rounding of sums. */
  private static final double MARGIN = 1e-10;

  private final Problem problem;
  private final BestOfFleet fleet;
  private final Work work;
  private final int[] stops;
  private final double[] services;
  private final double fixedCosts;

  /** Under minmax the longest route bears at least an even share of the total. */
  private final int sharedAmong;

  private long legsLeft;

  private FleetBounds(
      Problem problem, Objective objective, @Nullable PlanFigures known, long legs) {
    this.problem = problem;
    this.fleet = new BestOfFleet(problem);
    this.work = new Work(problem, fleet, known);
    this.stops = work.stops();
    this.services = Arrays.stream(stops).mapToDouble(fleet::service).toArray();
    this.fixedCosts = fleet.fixedCosts(work.fewestVehicles());
    this.sharedAmong = objective == Objective.MINMAX ? problem.vehicles().size() : 1;
    this.legsLeft = legs;
  }

  /** A bound from fixed costs, service and the trips to the stops, for about so many legs. */
  static double quick(Problem problem, Objective objective, long legs) {
    return new FleetBounds(problem, objective, null, legs).ofRoundTrips() * (1 - MARGIN);
  }

  /** The same, and from the legs between stops. It bounds the plans as good as the known one. */
  static double thorough(Plan known, Objective objective, long legs, BooleanSupplier stopped) {
    FleetBounds bounds = new FleetBounds(known.problem(), objective, known.figures(), legs);
    double bound = stopped.getAsBoolean() ? 0 : bounds.ofRoundTrips();
    bound = Math.max(bound, stopped.getAsBoolean() ? 0 : bounds.ofEntries());
    bound = Math.max(bound, stopped.getAsBoolean() ? 0 : bounds.ofForest(known.total(), stopped));
    return bound * (1 - MARGIN);
  }

  /**
   * The dearest single stop, and Haimovich and Rinnooy Kan's (1985) radial bound: a trip costs at
   * least its farthest stop's round trip, so each stop pays for its own by its share of the load.
   */
  private double ofRoundTrips() {
    double[] trips = roundTrips();
    double leastFixed = fleet.leastFixedCost();
    double bound = ofShares(rank -> 0);
    for (int rank = 0; rank < stops.length; rank++) {
      bound = Math.max(bound, work.orPenalty(rank, leastFixed + services[rank] + trips[rank]));
    }
    for (double[] shares : work.shares()) {
      bound = Math.max(bound, ofShares(rank -> shares[rank] * trips[rank]));
    }
    return bound;
  }

  /** Each stop that is served is entered by some leg. */
  private double ofEntries() {
    if (!affords(stops.length * (fleet.depotLegs() + (long) stops.length * fleet.profiles()))) {
      return 0;
    }
    return ofShares(
        rank -> {
          double least = fleet.depotLeg(stops[rank], true);
          for (int from : stops) {
            least = from == stops[rank] ? least : Math.min(least, fleet.leg(from, stops[rank]));
          }
          return orZero(least);
        });
  }

  private double ofForest(double knownTotal, BooleanSupplier stopped) {
    double knownLegs = Math.max(0, knownTotal - fixedCosts - Arrays.stream(services).sum());
    double legs = new TripForest(problem, fleet, work).bound(knownLegs, legsLeft, stopped);
    return ofShares(rank -> 0) + legs / sharedAmong;
  }

  /** The bound where each stop that is served brings its service and so much for legs. */
  private double ofShares(IntToDoubleFunction legs) {
    double sum = fixedCosts / sharedAmong;
    for (int rank = 0; rank < stops.length; rank++) {
      sum += work.orPenalty(rank, (services[rank] + legs.applyAsDouble(rank)) / sharedAmong);
    }
    return sum;
  }

  /** The least cost of the legs of a trip through each stop, or 0 where that takes too long. */
  private double[] roundTrips() {
    boolean direct = TripForest.isMetric(problem);
    long detours = direct ? 0 : (long) stops.length * fleet.profiles();
    double[] trips = new double[stops.length];
    if (affords(stops.length * (fleet.depotLegs() + detours))) {
      double[] out = reach(true, direct);
      double[] back = reach(false, direct);
      Arrays.setAll(trips, rank -> orZero(out[rank] + back[rank]));
    }
    return trips;
  }

  private double[] reach(boolean outward, boolean direct) {
    double[] costs = Arrays.stream(stops).mapToDouble(it -> fleet.depotLeg(it, outward)).toArray();
    if (!direct) {
      Detours.shorten(
          costs,
          rank -> 0,
          (near, far) ->
              outward ? fleet.leg(stops[near], stops[far]) : fleet.leg(stops[far], stops[near]));
    }
    return costs;
  }

  /** A step may take half of what is left, so that the next gets some too. */
  private boolean affords(long legs) {
    boolean fits = legs <= legsLeft / 2;
    legsLeft -= fits ? legs : 0;
    return fits;
  }

  /** A stop that no vehicle can reach adds nothing, which keeps the bound finite. */
  private static double orZero(double cost) {
    return Double.isFinite(cost) ? cost : 0;
  }
}
