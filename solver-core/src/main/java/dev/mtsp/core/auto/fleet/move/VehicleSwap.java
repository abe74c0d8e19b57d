package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.MoveTuning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a route's stops to a vehicle of another kind, and that one's, if it has any, to the first.
 */
public final class VehicleSwap {
  private static final MoveTuning MOVES = FleetTuning.DEFAULT.moves();

  private final WorkingPlan working;
  private final FleetData data;
  private final RemovedOrders waiting;
  private final SplitMix random;
  private final Sequence one;
  private final Sequence other;

  /** The move on a plan. */
  public VehicleSwap(WorkingPlan working, RemovedOrders waiting, SplitMix random) {
    this.working = working;
    this.data = working.data();
    this.waiting = waiting;
    this.random = random;
    this.one = new Sequence(data.nodes().stops());
    this.other = new Sequence(data.nodes().stops());
  }

  /**
   * Swaps a route's vehicle for a random one, and says whether it did. What no longer fits waits.
   */
  public boolean tryOn(SearchRoute route, int stop) {
    SearchRoute second = partnerFor(stop);
    if (second == null
        || second.kind().number == route.kind().number
        || route.firstFreeLeg() + second.firstFreeLeg() > 0) {
      return false;
    }
    one.start(route.kind()).add(second, 1, second.last()).end(route.kind());
    other.start(second.kind()).add(route, 1, route.last()).end(second.kind());
    if (!one.suits(route.kind()) || !other.suits(second.kind())) {
      return false;
    }
    working.assign(route, one);
    working.assign(second, other);
    shed(route);
    shed(second);
    return true;
  }

  private @Nullable SearchRoute partnerFor(int stop) {
    List<SearchRoute> routes = working.routeSet().all();
    int[] near = data.near().of(stop);
    return switch (random.below(4)) {
      case 0 -> routes.get(random.below(routes.size()));
      case 1 -> near.length == 0 ? null : working.routeOf(near[random.below(near.length)]);
      default -> working.routeSet().idleOf(random.below(data.kinds().size()));
    };
  }

  /** Takes stops off one place of a route until it is no longer overloaded. */
  private void shed(SearchRoute route) {
    int position = 1 + random.below(Math.max(1, route.last()));
    for (int count = 0;
        count < MOVES.mostShed() && route.breaks(Limit.LOAD) && !route.isIdle();
        count++) {
      position = Math.max(1, Math.min(route.last(), position - random.below(2)));
      waiting.take(route, position, position);
    }
  }
}
