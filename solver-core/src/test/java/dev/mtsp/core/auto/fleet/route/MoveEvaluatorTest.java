package dev.mtsp.core.auto.fleet.route;

import static dev.mtsp.core.problem.StopRule.DELIVERY;
import static dev.mtsp.core.problem.StopRule.PICKUP;
import static dev.mtsp.core.problem.StopRule.SETUP;
import static dev.mtsp.core.problem.StopRule.SETUP_BY_TYPE;
import static dev.mtsp.core.problem.StopRule.WINDOWS;
import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static dev.mtsp.core.problem.VehicleRule.MAX_DISTANCE;
import static dev.mtsp.core.problem.VehicleRule.MAX_DURATION;
import static dev.mtsp.core.problem.VehicleRule.MAX_TRAVEL;
import static dev.mtsp.core.problem.VehicleRule.RATES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.RandomFleets;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.plan.CheckedRoutes;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The search's arithmetic beside the plan checker's, which shares none of it. Routes grow one order
 * at a time, and every place for each order is evaluated and then tried.
 */
class MoveEvaluatorTest {
  private static final int SEEDS = 80;
  private static final double NO_BOUND = Double.POSITIVE_INFINITY;

  private Problem problem;
  private FleetData data;
  private WorkingPlan plan;
  private MoveEvaluator evaluator;
  private SearchRoute route;
  private String label;

  @Test
  void everyEvaluationIsTheRiseThatFollowsAndEveryRouteIsJudgedAsTheCheckerJudgesIt() {
    for (int seed = 0; seed < SEEDS; seed++) {
      grow(seed, RandomFleets.of(seed, 6, 2));
      grow(seed, withOneWindowAndNoBreaks(RandomFleets.of(seed, 6, 2), seed));
    }
  }

  /** Few random fleets have only rules that merge, and these take the search's fastest ways. */
  private static Problem withOneWindowAndNoBreaks(Problem any, int seed) {
    List<Location> locations = new ArrayList<>(any.locations());
    for (int stop : any.stops()) {
      Location place = locations.get(stop).with(SETUP, 0.0).with(SETUP_BY_TYPE, Map.of());
      place = place.with(WINDOWS, place.get(WINDOWS).stream().limit(1).toList());
      locations.set(
          stop,
          any.shipmentOf(stop) == null
              ? place
              : place.with(DELIVERY, Amount.NONE).with(PICKUP, Amount.NONE));
    }
    UnaryOperator<Vehicle> plainer =
        it ->
            seed % 2 == 0
                ? it
                : it.with(RATES, new Rates(5, 2, 3, 0, 0))
                    .with(MAX_DURATION, NO_BOUND)
                    .with(MAX_TRAVEL, NO_BOUND)
                    .with(MAX_DISTANCE, NO_BOUND)
                    .withMaxCost(NO_BOUND);
    return Problem.builder(locations, any.costs())
        .vehicles(
            any.vehicles().stream().map(it -> it.with(BREAKS, List.of())).map(plainer).toList())
        .shipments(any.shipments())
        .distances(any.distances())
        .legCosts(any.legCosts())
        .profiles(any.profiles())
        .build();
  }

  private void grow(int seed, Problem given) {
    problem = given;
    data = new FleetData(problem);
    Prices prices = new Prices(data);
    Stream.of(Limit.values()).forEach(limit -> prices.setWeight(limit, 100 + 10 * limit.index()));
    plan = new WorkingPlan(data, prices);
    evaluator = plan.evaluator();
    plan.load(new int[] {1}, new int[2][0], new int[0]);
    route = plan.routeSet().idleOf(data.kindOf(1).number);
    SplittableRandom random = new SplittableRandom(seed);
    for (int order = 0; order < data.nodes().stops(); order++) {
      int boarding = data.demands().boarding(order);
      label = "seed " + seed + ", order " + order;
      if (boarding >= 0 && route.kind().mayServe(order)) {
        List<int[]> grown = boarding == 0 ? tryStop(order) : tryShipment(order);
        grown.sort(Comparator.comparingDouble(nodes -> fresh(nodes).energy()));
        assign(grown.get(random.nextInt(4) > 0 ? 0 : random.nextInt(grown.size())));
        plan.keep();
        perhapsReload(random);
      }
    }
  }

  private List<int[]> tryStop(int stop) {
    List<int[]> grown = new ArrayList<>();
    double least = evaluator.leastBesidesTravel(route, stop);
    for (int leg = 0; leg <= route.last(); leg++) {
      double rise = evaluator.ofStop(route, leg, stop, least, NO_BOUND);
      double atOnce = evaluator.ofStop(route, leg, stop, least, Double.NEGATIVE_INFINITY);
      plan.insert(route, leg, stop);
      grown.add(route.toArray());
      boolean valid = route.isValid();
      assertRise(rise);
      // A stop may spare the next one its setup, which the least rise does not foresee.
      if (valid && route.isValid() && !route.kind().work.hasSetups()) {
        assertAtMost(atOnce, rise);
        assertAtMost(least + evaluator.ofDetour(route, leg, stop), rise);
        assertThat(evaluator.firstLegUnder(rise - least + 1e-6, route, stop, leg, route.last()))
            .isEqualTo(leg);
      }
    }
    return grown;
  }

  private List<int[]> tryShipment(int pickup) {
    List<int[]> grown = new ArrayList<>();
    for (int from = 0; from <= route.last(); from++) {
      evaluator.pickUp(route, from, pickup);
      for (int to = from;
          to == from || (to <= route.last() && route.node(to) < data.nodes().stops());
          to++) {
        if (to > from) {
          evaluator.carry(route, from, to, pickup);
        }
        double least = evaluator.leastPenaltyOfCarrying(route);
        double rise = evaluator.ofShipment(route, from, to, pickup, NO_BOUND);
        // Overloads of several measures or legs are not added up exactly ahead of the change.
        boolean exact = !route.breaks(Limit.LOAD) && problem.measures() < 2;
        plan.assign(route, evaluator.withShipment(route, from, to, pickup));
        grown.add(route.toArray());
        if (exact) {
          assertAtMost(least, route.penalty());
        }
        assertRise(exact || !route.breaks(Limit.LOAD) ? rise : plan.rise());
      }
    }
    return grown;
  }

  private void perhapsReload(SplittableRandom random) {
    int leg = random.nextInt(route.last() + 1);
    if (route.mayReload() && random.nextBoolean()) {
      assign(evaluator.withStop(route, leg, route.kind().reloadDepots()[0]).toArray());
      // Evaluations are only least rises on a route that reloads with a shipment on board.
      if (route.breaks(Limit.COUNT)) {
        plan.undo();
      }
      plan.keep();
    }
  }

  private void assign(int[] nodes) {
    plan.assign(route, new Sequence(data.nodes().stops()).of(route.kind(), nodes));
    assertAgreesWithChecker();
  }

  /** Checks the change that has just been made, and undoes it. */
  private void assertRise(double rise) {
    assertThat(plan.rise()).as(label).isCloseTo(rise, within(1e-4));
    assertThat(route.energy()).as(label).isCloseTo(fresh(route.toArray()).energy(), within(1e-4));
    assertAgreesWithChecker();
    plan.undo();
  }

  private void assertAtMost(double bound, double rise) {
    assertThat(bound).as(label).isLessThan(rise + 1e-4);
  }

  /** A route that is added up from nothing. */
  private SearchRoute fresh(int[] nodes) {
    SearchRoute fresh = new SearchRoute(1, data, plan.prices(), new TimeWalk(data));
    fresh.assign(new Sequence(data.nodes().stops()).of(route.kind(), nodes));
    return fresh;
  }

  private void assertAgreesWithChecker() {
    double checked =
        CheckedRoutes.costOf(
            problem, 1, IntStream.of(route.toArray()).map(data.nodes()::locationOf).toArray());
    boolean valid = Double.isFinite(checked) && route.totals.stops >= route.kind().minStops;
    assertThat(route.isValid()).as(label).isEqualTo(valid);
    if (valid) {
      assertThat(route.cost()).as(label).isCloseTo(checked, within(1e-6));
    }
  }
}
