package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.MoveEvaluator;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;

/**
 * Moves a stretch of any length to where both its ends have near stops: within its route (Or-opt),
 * or to another, perhaps in exchange for a stretch of that one (CROSS exchange).
 */
public final class CrossExchange {
  private final WorkingPlan working;
  private final FleetData data;
  private final MoveEvaluator evaluator;
  private final SplitMix random;
  private final Sequence one;
  private final Sequence other;

  /** The moves on a plan. */
  public CrossExchange(WorkingPlan working, SplitMix random) {
    this.working = working;
    this.data = working.data();
    this.evaluator = working.evaluator();
    this.random = random;
    this.one = new Sequence(data.nodes().stops());
    this.other = new Sequence(data.nodes().stops());
  }

  /**
   * Moves a stretch that begins with a stop, unless that plainly raises the energy by more than a
   * threshold, and says whether it did.
   */
  public boolean tryAt(int stop, double threshold) {
    SearchRoute source = working.routeOf(stop);
    int before = anyNear(stop);
    SearchRoute target = working.routeOf(before);
    if (source == null || target == null) {
      return false;
    }
    int first = working.positionOf(stop);
    int leg = working.positionOf(before);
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
        next < data.nodes().stops() ? anyNear(next) : route.node(1 + random.below(route.last()));
    if (end >= data.nodes().stops() || working.positions().vehicleOf(end) != route.vehicle) {
      return false;
    }
    int last = working.positionOf(end);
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
    working.assign(route, one);
    return true;
  }

  private boolean exchange(
      SearchRoute source, int first, SearchRoute target, int leg, double threshold) {
    int last = first + random.below(source.last() - first + 1);
    int after =
        source.node(last) < data.nodes().stops() ? anyNear(source.node(last)) : source.node(first);
    if (working.positions().vehicleOf(after) != target.vehicle
        || working.positionOf(after) <= leg) {
      return false;
    }
    int given = working.positionOf(after) - 1;
    double rise = relink(target, leg, source, first) + relink(source, last, target, given + 1);
    rise +=
        given == leg
            ? relink(source, first - 1, source, last + 1)
            : relink(source, first - 1, target, leg + 1) + relink(target, given, source, last + 1);
    if (rise - source.savable() - target.savable() >= threshold) {
      return false;
    }
    one.replacing(source, first, last, target, leg + 1, given);
    other.replacing(target, leg + 1, given, source, first, last);
    if (!isAllowed(one, source) || !isAllowed(other, target)) {
      return false;
    }
    working.assign(source, one);
    working.assign(target, other);
    return true;
  }

  private boolean isAllowed(Sequence nodes, SearchRoute route) {
    return nodes.end(route.kind()).suits(route.kind()) && nodes.carriesWhole(data.demands());
  }

  /** About the rise if a leg led to a position of another route instead. */
  private double relink(SearchRoute route, int leg, SearchRoute to, int position) {
    return evaluator.ofLeg(route, route.node(leg), to.node(position))
        - evaluator.ofOwnLeg(route, leg);
  }

  private int anyNear(int stop) {
    return data.near().anyOf(stop, random);
  }
}
