package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import java.util.Arrays;

/** What is on board on each leg of a route, by the rules of deliveries, pickups and shipments. */
final class Loads {
  private final Itinerary route;

  /** By measure, and by the step that is being left. */
  private final double[][] loads;

  Loads(Itinerary route) {
    this.route = route;
    this.loads = new double[route.problem.measures()][route.steps.length];
    for (int measure = 0; measure < loads.length; measure++) {
      for (int from = 0; from < route.last(); from = route.endOfTrip(from)) {
        loadTrip(measure, from, route.endOfTrip(from));
      }
      loads[measure][route.last()] = loads[measure][route.last() - 1];
    }
  }

  /** What is on board on leaving a step, and on reaching the end. */
  Amount leaving(int step) {
    return Amount.of(Arrays.stream(loads).mapToDouble(it -> Math.min(it[step], 1e15)).toArray());
  }

  /** By how much the load on leaving a step passes a limit, or 0. */
  double excess(int step, Amount limit) {
    for (int measure = 0; measure < limit.measures(); measure++) {
      if (Breach.passes(loads[measure][step], limit.get(measure))) {
        return loads[measure][step] - limit.get(measure);
      }
    }
    return 0;
  }

  /** Each load is a sum of what is on board, so that an empty vehicle shows 0 exactly. */
  private void loadTrip(int measure, int from, int to) {
    double[] load = loads[measure];
    for (int step = to - 1; step > from; step--) {
      load[step - 1] = load[step] + route.location(step).get(StopRule.DELIVERY).get(measure);
    }
    double collected = 0;
    double shipped = 0;
    int onBoard = 0;
    for (int step = from + 1; step < to; step++) {
      collected += route.location(step).get(StopRule.PICKUP).get(measure);
      Shipment shipment = route.problem.shipmentOf(route.steps[step]);
      if (shipment != null) {
        int sign = shipment.pickup().equals(route.location(step).id()) ? 1 : -1;
        onBoard += sign;
        shipped = onBoard == 0 ? 0 : Math.max(0, shipped + sign * shipment.amount().get(measure));
      }
      load[step] += collected + shipped;
    }
  }
}
