package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.NearStops;
import dev.mtsp.core.auto.fleet.data.Orders;
import dev.mtsp.core.auto.fleet.data.Tuning;
import dev.mtsp.core.auto.fleet.route.LeftOut;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.score.Dice;

/**
 * The ruin: takes strings of stops off a few routes near one stop (Christiaens and Vanden Berghe,
 * 2020), and recalls the orders that are left out there.
 */
public final class StringRemoval {
  private static final int MOST_FAR_RECALLS = 3;
  private static final int MOST_IN_ONE_STRING = 50;

  private final Routing routing;
  private final Waiting waiting;
  private final Dice dice;
  private final NearStops near;
  private final Orders orders;
  private double longestString = Tuning.LONGEST;

  /** A ruin that leaves its orders waiting. */
  public StringRemoval(Routing routing, Waiting waiting, Dice dice) {
    this.routing = routing;
    this.waiting = waiting;
    this.dice = dice;
    this.near = routing.data().near();
    this.orders = routing.data().orders();
  }

  /** Where routes are short, strings are too, and more routes are ruined. */
  public void suitRoutesOf(double meanStops) {
    longestString = Math.max(1, Math.min(Tuning.LONGEST, meanStops));
  }

  /** Ruins the plan around a stop. */
  public void ruinAround(int seed) {
    double mostStrings = 4 * Tuning.MEAN_REMOVED / (1 + longestString) - 1;
    int strings = 1 + (int) (dice.fraction() * mostStrings);
    int recalls = routing.leftOut().count() == 0 ? 0 : 1 + dice.below(Tuning.RECALLED);
    if (recalls > 0 && dice.fraction() < Tuning.FAR_RECALLS) {
      recallAny(1 + dice.below(MOST_FAR_RECALLS));
    }
    int[] around = near.of(seed);
    for (int rank = -1; rank < around.length && strings > 0; rank++) {
      int stop = rank < 0 ? seed : around[rank];
      SearchRoute route = routing.routeOf(stop);
      if (route != null && !routing.changed().contains(route)) {
        takeString(route, routing.positionOf(stop), rank < 0);
        strings--;
      } else if (route == null && recalls > 0 && routing.leftOut().contains(orders.of(stop))) {
        waiting.recall(orders.of(stop));
        recalls--;
      }
    }
  }

  /** Takes a string with this position in it off a route. */
  void takeString(SearchRoute route, int position, boolean first) {
    int size = route.last();
    if (first && size <= MOST_IN_ONE_STRING && dice.fraction() < Tuning.WHOLE) {
      waiting.take(route, 1, size);
      return;
    }
    int length = 1 + (int) (dice.fraction() * Math.min(size, longestString));
    int kept = 0;
    if (length > 1 && length < size && dice.fraction() < Tuning.SPLIT) {
      do {
        kept++;
      } while (length + kept < size && dice.fraction() > Tuning.SPLIT_STOP);
    }
    int span = length + kept;
    int lowest = Math.max(1, position - span + 1);
    int from = lowest + dice.below(Math.min(position, size - span + 1) - lowest + 1);
    if (kept > 0) {
      int firstKept = from + 1 + dice.below(length - 1);
      waiting.take(route, from, from + span - 1, firstKept, firstKept + kept - 1);
    } else if (near.hasCrowdedAddresses() && dice.oneIn(2)) {
      takeWholeAddresses(route, from, from + span - 1);
    } else {
      waiting.take(route, from, from + span - 1);
    }
  }

  /** A stop leaves a crowded address only together with the others there. */
  private void takeWholeAddresses(SearchRoute route, int from, int to) {
    int first = from;
    int last = to;
    while (first > 1 && route.leg(first - 1) == 0 && last - first < MOST_IN_ONE_STRING) {
      first--;
    }
    while (last < route.last() && route.leg(last) == 0 && last - first < MOST_IN_ONE_STRING) {
      last++;
    }
    waiting.take(route, first, last);
  }

  /**
   * Where a limit decides what is served, an order may take the place of one that is far from it.
   */
  private void recallAny(int count) {
    LeftOut leftOut = routing.leftOut();
    for (int recalled = 0; recalled < count && leftOut.count() > 0; recalled++) {
      waiting.recall(leftOut.get(dice.below(leftOut.count())));
    }
  }
}
