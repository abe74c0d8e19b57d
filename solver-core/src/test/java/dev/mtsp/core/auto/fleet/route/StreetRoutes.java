package dev.mtsp.core.auto.fleet.route;

import static dev.mtsp.core.problem.VehicleRule.BREAKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mtsp.core.StreetProblem;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.problem.Break;
import java.util.List;
import java.util.stream.Stream;

/** Routes under search along a {@link StreetProblem}, with one weight for every limit. */
abstract class StreetRoutes {
  static final double WEIGHT = 1000;

  FleetData data;
  Prices prices;
  MoveEvaluator evaluator;

  SearchRoute route(StreetProblem street, String ids) {
    data = new FleetData(street.problem());
    prices = new Prices(data);
    Stream.of(Limit.values()).forEach(limit -> prices.setWeight(limit, WEIGHT));
    evaluator = new WorkingPlan(data, prices).evaluator();
    return route(ids);
  }

  SearchRoute route(String ids) {
    SearchRoute route = new SearchRoute(0, data, prices, new TimeWalk(data));
    int[] nodes = Stream.of(ids.split(" ")).mapToInt(this::node).toArray();
    route.assign(new Sequence(data.nodes().stops()).of(route.kind(), nodes));
    return route;
  }

  int node(String id) {
    return data.nodes().nodeOf(id);
  }

  /** The penalty is the weight for each short leg's worth of excess. */
  void assertExcess(double penalty, double excess, double shortLeg) {
    assertThat(penalty).isCloseTo(WEIGHT * excess / shortLeg, within(1e-6));
  }

  void assertLate(double penalty, double lateness) {
    assertExcess(penalty, lateness, data.sizes().legTime());
  }

  static StreetProblem breaking(Break rest) {
    return new StreetProblem().van(BREAKS, List.of(rest));
  }
}
