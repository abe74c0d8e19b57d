package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Orders;
import dev.mtsp.core.auto.fleet.data.TypicalSizes;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.OptionalOrderTuning;
import java.util.Arrays;

/**
 * Turns routes into the energy that the search lowers: their costs, a penalty for each {@link
 * Limit} that they pass, and a price for each order that is left out.
 *
 * <p>The longest route alone gives a search no slope. So under minmax a route's cost counts for the
 * more, the further it is above a level just under the longest.
 */
public final class Prices {
  private static final OptionalOrderTuning OPTIONAL = FleetTuning.DEFAULT.optionalOrders();

  /** The rank of a required order, which is above that of any priority. */
  private static final double REQUIRED_ORDER = 1e4 * OPTIONAL.priorityPoint();

  private final Orders orders;
  private final TypicalSizes sizes;
  private final double perTime;
  private final double[] weights = new double[Limit.values().length];
  private double level = Double.POSITIVE_INFINITY;
  private double stiffness;
  private double valueWeight = 1;
  private double eagerness = 1;
  private double highestRank = Double.POSITIVE_INFINITY;

  /** Prices for the least total, with no limit ever worth passing. */
  public Prices(FleetData data) {
    this.orders = data.orders();
    this.sizes = data.sizes();
    this.perTime = 1 / sizes.legTime();

    Arrays.fill(weights, highestWeight());
  }

  /** The weight at which a small excess costs more than leaving out any optional order. */
  public double highestWeight() {
    return 1e7 * sizes.routeCost();
  }

  /**
   * What passing a limit costs: by an average stop's load, by a short leg, or by one in a count.
   */
  public double weight(Limit limit) {
    return weights[limit.index()];
  }

  /** Changes {@link #weight}. */
  public void setWeight(Limit limit, double weight) {
    weights[limit.index()] = Math.min(weight, highestWeight());
  }

  /**
   * Makes long routes dear.
   *
   * @param level the cost above which a route counts for more
   * @param stiffness by how much each unit of cost above that steepens the slope
   * @param valueWeight the energy of one unit of the plan's value, and so of a penalty
   */
  public void balance(double level, double stiffness, double valueWeight) {
    this.level = level;
    this.stiffness = stiffness;
    this.valueWeight = valueWeight;
  }

  /** Counts the penalty for leaving an order out so many times. */
  public void setEagerness(double eagerness) {
    this.eagerness = eagerness;
  }

  /** Lets no optional order count for more than so many without a priority or a penalty. */
  public void setHighestRank(double highestRank) {
    this.highestRank = highestRank;
  }

  /** The energy of leaving an order out. */
  public double ofLeavingOut(int order) {
    double rank =
        Math.min(
            highestRank,
            orders.unpriced(order) + OPTIONAL.priorityPoint() * orders.priority(order));
    return valueWeight
        * (orders.isRequired(order)
            ? REQUIRED_ORDER * OPTIONAL.routesPerOrder() * sizes.routeCost()
            : eagerness * orders.penalty(order)
                + rank * OPTIONAL.routesPerOrder() * sizes.routeCost());
  }

  /** By how much the energy rises with a route's cost. */
  public double slopeAt(double cost) {
    return cost > level ? 1 + stiffness * (cost - level) : 1;
  }

  /** The energy of a route's cost alone. */
  public double ofCost(double cost) {
    return cost > level ? cost + stiffness / 2 * (cost - level) * (cost - level) : cost;
  }

  double ofLateness(double lateness) {
    return weights[Limit.TIME.index()] * perTime * lateness;
  }

  boolean balances() {
    return stiffness > 0;
  }

  double ofRoute(VehicleKind kind, RouteTotals totals) {
    double cost = totals.cost(kind);
    double penalties =
        penalty(Limit.LOAD, totals.overload) + penalty(Limit.COUNT, countExcess(kind, totals));
    if (kind.timed || kind.mindsWaiting) {
      penalties += penalty(Limit.TIME, timeExcess(kind, totals));
    }
    if (kind.limitedInLength) {
      penalties += penalty(Limit.LENGTH, lengthExcess(kind, totals, cost));
    }
    return ofCost(cost) + penalties;
  }

  /** The bits of the limits that a route passes. */
  int brokenBy(VehicleKind kind, RouteTotals totals) {
    boolean tooLong = kind.limitedInLength && lengthExcess(kind, totals, totals.cost(kind)) > 0;
    return (totals.overload > 1e-12 ? Limit.LOAD.bit() : 0)
        | (timeExcess(kind, totals) > 0 ? Limit.TIME.bit() : 0)
        | (tooLong ? Limit.LENGTH.bit() : 0)
        | (countExcess(kind, totals) > 0 ? Limit.COUNT.bit() : 0);
  }

  /** The part of a route's penalties that one more stop may take away. */
  double mendable(VehicleKind kind, RouteTotals totals) {
    return penalty(Limit.COUNT, Math.min(2, Math.max(0, kind.minStops - totals.stops)));
  }

  private double penalty(Limit limit, double excess) {
    return excess > 1e-12 ? weights[limit.index()] * excess : 0;
  }

  private double timeExcess(VehicleKind kind, RouteTotals totals) {
    return perTime
        * (Limit.excess(totals.lateness, 0) + Limit.excess(totals.duration(), kind.maxDuration));
  }

  private double lengthExcess(VehicleKind kind, RouteTotals totals, double cost) {
    return Limit.excess(cost, kind.maxCost) / sizes.legCost()
        + Limit.excess(totals.travel, kind.maxTravel) * perTime
        + Limit.excess(totals.distance, kind.maxDistance) / sizes.legDistance();
  }

  private static int countExcess(VehicleKind kind, RouteTotals totals) {
    return totals.faults
        + Math.max(0, Math.max(kind.minStops - totals.stops, totals.stops - kind.maxStops));
  }
}
