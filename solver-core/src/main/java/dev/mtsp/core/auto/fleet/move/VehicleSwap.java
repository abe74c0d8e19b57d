package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.Sequence;
import dev.mtsp.core.auto.score.Dice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a route's stops to a vehicle of another kind, and that one's, if it has any, to the first.
 */
public final class VehicleSwap {
  private static final int MOST_SHED = 30;

  private final Routing routing;
  private final FleetData data;
  private final Waiting waiting;
  private final Dice dice;
  private final Sequence one;
  private final Sequence other;

  /** The move on a plan. */
  public VehicleSwap(Routing routing, Waiting waiting, Dice dice) {
    this.routing = routing;
    this.data = routing.data();
    this.waiting = waiting;
    this.dice = dice;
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
    routing.assign(route, one);
    routing.assign(second, other);
    shed(route);
    shed(second);
    return true;
  }

  private @Nullable SearchRoute partnerFor(int stop) {
    List<SearchRoute> routes = routing.routeSet().all();
    int[] near = data.near().of(stop);
    return switch (dice.below(4)) {
      case 0 -> routes.get(dice.below(routes.size()));
      case 1 -> near.length == 0 ? null : routing.routeOf(near[dice.below(near.length)]);
      default -> routing.routeSet().idleOf(dice.below(data.kinds().size()));
    };
  }

  /** Takes stops off one place of a route until it is no longer overloaded. */
  private void shed(SearchRoute route) {
    int position = 1 + dice.below(Math.max(1, route.last()));
    for (int count = 0; count < MOST_SHED && route.breaks(Limit.LOAD) && !route.isIdle(); count++) {
      position = Math.max(1, Math.min(route.last(), position - dice.below(2)));
      waiting.take(route, position, position);
    }
  }
}
