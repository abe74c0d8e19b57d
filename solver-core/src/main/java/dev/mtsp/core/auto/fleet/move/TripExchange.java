package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;

/**
 * Changes between two vehicles that reload, which leave their later trips where they are: a trip
 * moves, two trips are swapped, or their tails are.
 */
public final class TripExchange {
  private final WorkingPlan working;
  private final FleetData data;
  private final SplitMix random;
  private final int stops;
  private final Sequence one;
  private final Sequence other;

  /** The moves on a plan. */
  public TripExchange(WorkingPlan working, SplitMix random) {
    this.working = working;
    this.data = working.data();
    this.random = random;
    this.stops = data.nodes().stops();
    this.one = new Sequence(stops);
    this.other = new Sequence(stops);
  }

  /** Makes a move with the trip of a stop, if one suits, and says whether it did. */
  public boolean tryAt(int stop) {
    if (data.near().of(stop).length == 0 || data.demands().hasShipments()) {
      return false;
    }
    boolean tails = random.oneIn(2);
    int second = tails ? data.near().anyOf(stop, random) : random.below(stops);
    SearchRoute route = working.routeOf(stop);
    SearchRoute partner = working.routeOf(second);
    if (route == null
        || partner == null
        || route.vehicle == partner.vehicle
        || route.firstFreeLeg() + partner.firstFreeLeg() > 0) {
      return false;
    }
    int position = working.positionOf(stop);
    int place = working.positionOf(second);
    if (tails) {
      swap(route, position + 1, tripEnd(route, position), partner, place);
    } else if (random.oneIn(2)) {
      swap(
          route,
          tripStart(route, position),
          tripEnd(route, position),
          partner,
          tripStart(partner, place));
    } else if (partner.mayReload()) {
      move(
          route,
          position,
          partner,
          random.oneIn(2) ? tripStart(partner, place) - 1 : tripEnd(partner, place));
    } else {
      return false;
    }
    if (!one.end(route.kind()).suits(route.kind())
        || !other.end(partner.kind()).suits(partner.kind())) {
      return false;
    }
    working.assign(route, one);
    working.assign(partner, other);
    return true;
  }

  /** Swaps a stretch of a route for the partner's from a place to the end of that trip. */
  private void swap(SearchRoute route, int from, int to, SearchRoute partner, int place) {
    int end = tripEnd(partner, place);
    one.replacing(route, from, to, partner, place, end);
    other.replacing(partner, place, end, route, from, to);
  }

  /** Moves the trip at a position to the partner's leg, which leaves or reaches a depot. */
  private void move(SearchRoute route, int position, SearchRoute partner, int leg) {
    int from = tripStart(route, position);
    int to = tripEnd(route, position);
    int[] depots = partner.kind().reloadDepots();
    int depot = depots[random.below(depots.length)];
    one.start(route.kind()).add(route, 1, from - 1).add(route, to + 1, route.last());
    other.start(partner.kind()).add(partner, 1, leg).add(depot).add(route, from, to).add(depot);
    other.add(partner, leg + 1, partner.last());
  }

  private int tripStart(SearchRoute route, int position) {
    int first = position;
    while (route.node(first - 1) < stops) {
      first--;
    }
    return first;
  }

  private int tripEnd(SearchRoute route, int position) {
    int last = position;
    while (route.node(last + 1) < stops) {
      last++;
    }
    return last;
  }
}
