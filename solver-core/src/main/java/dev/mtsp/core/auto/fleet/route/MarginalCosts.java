package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.problem.Rates;

/** The least by which a route's energy rises with each thing that one more order adds to it. */
final class MarginalCosts {
  double perCost;
  double perTravel;
  double perService;
  double perOverload;
  double perLateness;

  /** The least rise besides those, which is below 0 where an order may mend the route. */
  double besides;

  /** Whether they give the very rise, since no other rule can have a say. */
  boolean exact;

  void measure(SearchRoute route, Prices prices) {
    VehicleKind kind = route.kind;
    RouteTotals totals = route.totals;
    Rates rates = kind.rates;
    double slope = prices.slopeAt(route.cost);
    perCost = slope;
    perTravel = slope * rates.travel();
    perService = slope * rates.service();
    perOverload = prices.weight(Limit.LOAD);
    perLateness = prices.ofLateness(1);
    double fixed = route.isIdle() ? rates.fixed() : 0;
    besides = slope * (fixed - rates.waiting() * totals.waiting);
    if (route.breaks(Limit.COUNT)) {
      besides -= totals.faults > 0 ? route.penalty() : prices.mendable(kind, totals);
    }
    exact =
        kind.linear
            && !prices.balances()
            && totals.stops >= kind.minStops
            && totals.stops < kind.maxStops;
  }
}
