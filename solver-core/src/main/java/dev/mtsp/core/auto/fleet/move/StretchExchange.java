package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Tuning;
import dev.mtsp.core.auto.fleet.route.Appraiser;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.score.Dice;

/**
 * Moves a stretch of any length to where both its ends have near stops: within its route (Or-opt),
 * or to another, perhaps in exchange for a stretch of that one (CROSS exchange).
 */
public final class StretchExchange {
  private final Routing routing;
  private final FleetData data;
  private final Appraiser appraiser;
  private final Dice dice;
  private final Sequence one;
  private final Sequence other;

  /** The moves on a plan. */
  public StretchExchange(Routing routing, Dice dice) {
    this.routing = routing;
    this.data = routing.data();
    this.appraiser = routing.appraiser();
    this.dice = dice;
    this.one = new Sequence(data.nodes().stops());
    this.other = new Sequence(data.nodes().stops());
  }

  /**
   * Moves a stretch that begins with a stop, unless that plainly raises the energy by more than a
   * threshold, and says whether it did.
   */
  public boolean tryAt(int stop, double threshold) {
    SearchRoute source = routing.routeOf(stop);
    int before = anyNear(stop);
    SearchRoute target = routing.routeOf(before);
    if (source == null || target == null) {
      return false;
    }
    int first = routing.positionOf(stop);
    int leg = routing.positionOf(before);
    if (first <= source.firstFreeLeg() || leg < target.firstFreeLeg()) {
      return false;
    }
    return source.vehicle == target.vehicle
        ? move(source, first, leg, threshold)
        : exchange(source, first, target, leg, threshold);
  }

  private boolean move(SearchRoute route, int first, int leg, double threshold) {
    int next = route.node(leg + 1);
    int end =
        next < data.nodes().stops() ? anyNear(next) : route.node(1 + dice.below(route.last()));
    if (end >= data.nodes().stops() || routing.positions().vehicleOf(end) != route.vehicle) {
      return false;
    }
    int last = routing.positionOf(end);
    if (last < first || (leg >= first - 1 && leg <= last)) {
      return false;
    }
    double rise =
        relink(route, leg, route, first)
            + relink(route, last, route, leg + 1)
            + relink(route, first - 1, route, last + 1);
    if (rise - route.savable() >= threshold) {
      return false;
    }
    int low = Math.min(leg + 1, first);
    int middle = leg < first ? first : last + 1;
    int high = Math.max(leg, last);
    one.start(route.kind())
        .add(route, 1, low - 1)
        .add(route, middle, high)
        .add(route, low, middle - 1);
    if (!one.add(route, high + 1, route.last()).end(route.kind()).carriesWhole(data.demands())) {
      return false;
    }
    routing.assign(route, one);
    return true;
  }

  private boolean exchange(
      SearchRoute source, int first, SearchRoute target, int leg, double threshold) {
    int last = first + dice.below(source.last() - first + 1);
    int after =
        source.node(last) < data.nodes().stops() ? anyNear(source.node(last)) : source.node(first);
    if (routing.positions().vehicleOf(after) != target.vehicle
        || routing.positionOf(after) <= leg) {
      return false;
    }
    int given = routing.positionOf(after) - 1;
    double rise = relink(target, leg, source, first) + relink(source, last, target, given + 1);
    rise +=
        given == leg
            ? relink(source, first - 1, source, last + 1)
            : relink(source, first - 1, target, leg + 1) + relink(target, given, source, last + 1);
    if (rise - source.savable() - target.savable() >= threshold) {
      return false;
    }
    one.start(source.kind())
        .add(source, 1, first - 1)
        .add(target, leg + 1, given)
        .add(source, last + 1, source.last());
    other
        .start(target.kind())
        .add(target, 1, leg)
        .add(source, first, last)
        .add(target, given + 1, target.last());
    if (!isAllowed(one, source) || !isAllowed(other, target)) {
      return false;
    }
    routing.assign(source, one);
    routing.assign(target, other);
    return true;
  }

  private boolean isAllowed(Sequence nodes, SearchRoute route) {
    return nodes.end(route.kind()).suits(route.kind()) && nodes.carriesWhole(data.demands());
  }

  /** About the rise if a leg led to a position of another route instead. */
  private double relink(SearchRoute route, int leg, SearchRoute to, int position) {
    return appraiser.ofLeg(route, route.node(leg), to.node(position))
        - appraiser.ofOwnLeg(route, leg);
  }

  /** A near stop, or the stop itself if it has none. */
  private int anyNear(int stop) {
    int[] near = data.near().of(stop);
    return near.length == 0 ? stop : near[dice.below(Math.min(Tuning.NEAR_JOINED, near.length))];
  }
}
