package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.NearStops;
import dev.mtsp.core.auto.fleet.data.Orders;
import dev.mtsp.core.auto.fleet.route.LeftOut;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.RuinTuning;

/**
 * The ruin: takes strings of stops off a few routes near one stop (Christiaens and Vanden Berghe,
 * 2020), and recalls the orders that are left out there.
 */
public final class StringRemoval {
  private static final RuinTuning RUIN = FleetTuning.DEFAULT.ruin();

  private final WorkingPlan working;
  private final RemovedOrders waiting;
  private final SplitMix random;
  private final NearStops near;
  private final Orders orders;
  private double longestString = RUIN.longestString();

  /** A ruin that leaves its orders waiting. */
  public StringRemoval(WorkingPlan working, RemovedOrders waiting, SplitMix random) {
    this.working = working;
    this.waiting = waiting;
    this.random = random;
    this.near = working.data().near();
    this.orders = working.data().orders();
  }

  /** Where routes are short, strings are too, and more routes are ruined. */
  public void suitRoutesOf(double meanStops) {
    longestString = Math.max(1, Math.min(RUIN.longestString(), meanStops));
  }

  /** Ruins the plan around a stop. */
  public void ruinAround(int seed) {
    double mostStrings = 4 * RUIN.meanRemoved() / (1 + longestString) - 1;
    int strings = 1 + (int) (random.fraction() * mostStrings);
    int recalls = working.leftOut().count() == 0 ? 0 : 1 + random.below(RUIN.mostRecalled());
    if (recalls > 0 && random.fraction() < RUIN.farRecallShare()) {
      recallAny(1 + random.below(RUIN.mostFarRecalled()));
    }
    int[] around = near.of(seed);
    for (int rank = -1; rank < around.length && strings > 0; rank++) {
      int stop = rank < 0 ? seed : around[rank];
      SearchRoute route = working.routeOf(stop);
      if (route != null && !working.changed().contains(route)) {
        takeString(route, working.positionOf(stop), rank < 0);
        strings--;
      } else if (route == null && recalls > 0 && working.leftOut().contains(orders.of(stop))) {
        waiting.recall(orders.of(stop));
        recalls--;
      }
    }
  }

  /** Takes a string with this position in it off a route. */
  void takeString(SearchRoute route, int position, boolean first) {
    int size = route.last();
    if (first && size <= RUIN.mostInOneString() && random.fraction() < RUIN.wholeRouteShare()) {
      waiting.take(route, 1, size);
      return;
    }
    int length = 1 + (int) (random.fraction() * Math.min(size, longestString));
    int kept = 0;
    if (length > 1 && length < size && random.fraction() < RUIN.splitShare()) {
      do {
        kept++;
      } while (length + kept < size && random.fraction() > RUIN.splitEndChance());
    }
    int span = length + kept;
    int lowest = Math.max(1, position - span + 1);
    int from = lowest + random.below(Math.min(position, size - span + 1) - lowest + 1);
    if (kept > 0) {
      int firstKept = from + 1 + random.below(length - 1);
      waiting.take(route, from, from + span - 1, firstKept, firstKept + kept - 1);
    } else if (near.hasCrowdedAddresses() && random.oneIn(2)) {
      takeWholeAddresses(route, from, from + span - 1);
    } else {
      waiting.take(route, from, from + span - 1);
    }
  }

  /** A stop leaves a crowded address only together with the others there. */
  private void takeWholeAddresses(SearchRoute route, int from, int to) {
    int first = from;
    int last = to;
    while (first > 1 && route.leg(first - 1) == 0 && last - first < RUIN.mostInOneString()) {
      first--;
    }
    while (last < route.last() && route.leg(last) == 0 && last - first < RUIN.mostInOneString()) {
      last++;
    }
    waiting.take(route, first, last);
  }

  /**
   * Where a limit decides what is served, an order may take the place of one that is far from it.
   */
  private void recallAny(int count) {
    LeftOut leftOut = working.leftOut();
    for (int recalled = 0; recalled < count && leftOut.count() > 0; recalled++) {
      waiting.recall(leftOut.get(random.below(leftOut.count())));
    }
  }
}
