package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.LegTable;
import dev.mtsp.core.auto.fleet.data.VehicleKind;

/**
 * Tells by how much a change would raise a route's energy, without making it. Stretches are merged
 * in constant time. For rules that do not merge that gives a least rise, and the route is walked
 * only if this is below the caller's bound.
 */
public final class MoveEvaluator {
  private final Prices prices;
  private final Demands demands;
  private final RouteTotals totals = new RouteTotals();
  private final TimeSegment segment = new TimeSegment();
  private final Sequence sequence;
  private final SearchRoute trial;

  /** The route from its start to a shipment's pickup, and on to the leg that is now being tried. */
  private final TimeSegment carrying = new TimeSegment();

  private double carriedOverload;

  MoveEvaluator(FleetData data, Prices prices, TimeWalk walk) {
    this.prices = prices;
    this.demands = data.demands();
    this.sequence = new Sequence(data.nodes().stops());
    this.trial = new SearchRoute(0, data, prices, walk);
  }

  /** Any nodes as the route of a kind of vehicle. It holds until the next call of any method. */
  public SearchRoute tryOut(VehicleKind kind, Sequence nodes) {
    if (!kind.equals(trial.kind)) {
      trial.kind = kind;
      trial.size = 0;
    }
    trial.assign(nodes);
    return trial;
  }

  /** The rise from other nodes in place of a route's own. */
  public double ofNodes(SearchRoute route, Sequence nodes) {
    return tryOut(route.kind, nodes).energy - route.energy;
  }

  /** The least rise from driving one more leg. */
  public double ofLeg(SearchRoute route, int from, int to) {
    return route.marginalCosts.perCost * route.kind.costOf(from, to);
  }

  /** The same for a leg that the route has, and so what it saves without it. */
  public double ofOwnLeg(SearchRoute route, int leg) {
    return route.kind.mindsDistance && !route.isIdle()
        ? ofLeg(route, route.nodes[leg], route.nodes[leg + 1])
        : route.marginalCosts.perTravel * route.legs[leg];
  }

  /** The least rise from an order anywhere in a route, but for its travel. */
  public double leastBesidesTravel(SearchRoute route, int order) {
    MarginalCosts marginalCosts = route.marginalCosts;
    return marginalCosts.besides
        + marginalCosts.perService * route.kind.work.service(order)
        + marginalCosts.perOverload * route.loads.addedAnywhere(order);
  }

  /** The first leg in a range on which a stop's detour adds less than a rise, or one beyond it. */
  public int firstLegUnder(double rise, SearchRoute route, int stop, int first, int last) {
    if (!route.kind.mindsDistance) {
      return route.kind.legs.firstLegUnder(
          rise / route.marginalCosts.perTravel, stop, route.nodes, route.legs, first, last);
    }
    int leg = first;
    while (leg <= last && ofDetour(route, leg, stop) >= rise) {
      leg++;
    }
    return leg;
  }

  /** The least rise from the way through a stop in place of a leg. */
  public double ofDetour(SearchRoute route, int leg, int stop) {
    return ofLeg(route, route.nodes[leg], stop)
        + ofLeg(route, stop, route.nodes[leg + 1])
        - ofOwnLeg(route, leg);
  }

  /**
   * The rise from a stop on a leg; or any value from the bound up, if it is no less.
   *
   * @param least its {@link #leastBesidesTravel}
   */
  public double ofStop(SearchRoute route, int leg, int stop, double least, double bound) {
    VehicleKind kind = route.kind;
    MarginalCosts marginalCosts = route.marginalCosts;
    double there = kind.legs.timeInto(route.nodes[leg], stop);
    double onward = kind.legs.time(stop, route.nodes[leg + 1]);
    double rise =
        least
            + (kind.mindsDistance
                ? ofDetour(route, leg, stop)
                : marginalCosts.perTravel * (there + onward - route.legs[leg]));
    if (!kind.plainLoads) {
      rise += marginalCosts.perOverload * route.loads.addedOn(leg, stop);
    }
    if (kind.timed && rise < bound) {
      double lateness = route.times.latenessWith(leg, there, stop, onward);
      rise += marginalCosts.perLateness * (Limit.excess(lateness, 0) - route.totals.lateness);
    }
    return marginalCosts.exact || rise >= bound ? rise : ofStopByAllRules(route, leg, stop, bound);
  }

  private double ofStopByAllRules(SearchRoute route, int leg, int stop, double bound) {
    if (!route.isIdle()) {
      double rise = prices.ofRoute(route.kind, totalsWith(route, leg, stop)) - route.energy;
      if (route.kind.merges || rise >= bound) {
        return rise;
      }
    }
    return ofNodes(route, withStop(route, leg, stop));
  }

  /** Begins to try a shipment that is picked up on a leg. */
  public void pickUp(SearchRoute route, int leg, int pickup) {
    carriedOverload = route.loads.addedByShipment(leg, pickup);
    if (route.kind.timed) {
      route.times.readHead(leg, carrying);
      route.times.appendNode(carrying, route.kind.legs.timeInto(route.nodes[leg], pickup), pickup);
    }
  }

  /** Carries the shipment on to the next leg. */
  public void carry(SearchRoute route, int pickupLeg, int leg, int pickup) {
    carriedOverload = Math.max(carriedOverload, route.loads.addedByShipment(leg, pickup));
    if (route.kind.timed) {
      int node = route.nodes[leg];
      double travel =
          leg == pickupLeg + 1 ? route.kind.legs.time(pickup, node) : route.legs[leg - 1];
      route.times.appendNode(carrying, travel, node);
    }
  }

  /** The least penalty that the shipment adds, wherever it is delivered from here on. */
  public double leastPenaltyOfCarrying(SearchRoute route) {
    double late = route.kind.timed ? carrying.lateness - route.totals.lateness : 0;
    return route.marginalCosts.perOverload * carriedOverload
        + (late > 0 ? route.marginalCosts.perLateness * late : 0);
  }

  /**
   * As {@link #ofStop}, for the shipment if it is delivered on the leg that it has been carried to.
   */
  public double ofShipment(SearchRoute route, int pickupLeg, int leg, int pickup, double bound) {
    VehicleKind kind = route.kind;
    if (!route.isIdle()) {
      int delivery = demands.partner(pickup);
      int before = leg == pickupLeg ? pickup : route.nodes[leg];
      totals.copy(route.totals);
      totals.overload += carriedOverload;
      detour(
          kind, route.nodes[pickupLeg], pickup, route.nodes[pickupLeg + 1], route.legs[pickupLeg]);
      double replaced =
          leg == pickupLeg ? kind.legs.time(pickup, route.nodes[leg + 1]) : route.legs[leg];
      detour(kind, before, delivery, route.nodes[leg + 1], replaced);
      if (kind.timed) {
        segment.copy(carrying);
        finish(route, before, delivery, leg + 1);
      }
      double rise = prices.ofRoute(kind, totals) - route.energy;
      if (kind.merges || rise >= bound) {
        return rise;
      }
    }
    return ofNodes(route, withShipment(route, pickupLeg, leg, pickup));
  }

  /** The least penalty for lateness of one route's head joined to another's tail. */
  public double leastPenaltyOfJoining(SearchRoute head, int last, SearchRoute tail, int first) {
    if (!head.kind.timed || (last == 0 && first > tail.last())) {
      return 0;
    }
    head.times.readHead(last, segment);
    tail.times.appendTail(segment, head.kind.legs.time(head.nodes[last], tail.nodes[first]), first);
    return prices.ofLateness(Limit.excess(segment.lateness, 0));
  }

  /** The least penalty for lateness with a stop and a reload on a leg, in either order. */
  public double leastPenaltyOfDetour(SearchRoute route, int leg, int first, int second) {
    if (!route.kind.timed) {
      return 0;
    }
    route.times.readHead(leg, segment);
    route.times.appendNode(segment, route.kind.legs.time(route.nodes[leg], first), first);
    finish(route, first, second, leg + 1);
    return prices.ofLateness(Limit.excess(segment.lateness, 0));
  }

  /** A route's nodes with a shipment. They hold until the next call of any method. */
  public Sequence withShipment(SearchRoute route, int pickupLeg, int leg, int pickup) {
    sequence.start(route.kind).add(route, 1, pickupLeg).add(pickup).add(route, pickupLeg + 1, leg);
    return sequence.add(demands.partner(pickup)).add(route, leg + 1, route.last()).end(route.kind);
  }

  /** A route's nodes with a stop. They hold until the next call of any method. */
  public Sequence withStop(SearchRoute route, int leg, int stop) {
    sequence.start(route.kind).add(route, 1, leg).add(stop);
    return sequence.add(route, leg + 1, route.last()).end(route.kind);
  }

  RouteTotals totalsWith(SearchRoute route, int leg, int stop) {
    totals.copy(route.totals);
    totals.overload += route.loads.addedOn(leg, stop);
    detour(route.kind, route.nodes[leg], stop, route.nodes[leg + 1], route.legs[leg]);
    if (route.kind.timed) {
      route.times.readHeadBefore(leg, stop, segment);
      finish(route, route.nodes[leg], stop, leg + 1);
    }
    return totals;
  }

  private void detour(VehicleKind kind, int from, int stop, int to, double replaced) {
    LegTable legs = kind.legs;
    totals.stops++;
    totals.service += kind.work.service(stop);
    totals.travel += legs.timeInto(from, stop) + legs.time(stop, to) - replaced;
    if (kind.mindsDistance || legs.hasGaps()) {
      totals.countLeg(kind, from, stop, 1);
      totals.countLeg(kind, stop, to, 1);
      totals.countLeg(kind, from, to, -1);
    }
  }

  /** Takes the segment, which ends at one node, through another and on to the route's tail. */
  private void finish(SearchRoute route, int from, int node, int tail) {
    LegTable legs = route.kind.legs;
    route.times.appendNode(segment, legs.timeInto(from, node), node);
    route.times.appendTail(segment, legs.time(node, route.nodes[tail]), tail);
    totals.timeBy(segment);
  }
}
