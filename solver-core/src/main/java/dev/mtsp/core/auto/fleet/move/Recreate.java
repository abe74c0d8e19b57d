package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Hours;
import dev.mtsp.core.auto.fleet.data.Tuning;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.Routing;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.network.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Places the waiting orders one by one, each where it is cheapest, or leaves them out. */
public final class Recreate {
  private static final int W_RANDOM = 4;
  private static final int W_BULK = 4;
  private static final int W_FAR = 2;
  private static final int W_NEAR = 1;
  private static final int W_TIME = 2;

  private final Routing routing;
  private final FleetData data;
  private final Waiting waiting;
  private final Dice dice;
  private final Insertion insertion;
  private final double[] keys;

  /** The orders in which the waiting are placed. */
  private enum Sorting {
    RANDOM,
    BULKY_FIRST,
    FAR_FIRST,
    NEAR_FIRST,
    NARROW_FIRST,
    EARLY_FIRST,
    LATE_FIRST,
    DEAR_FIRST
  }

  private final List<Sorting> sortings = new ArrayList<>();

  /** A recreate for these waiting orders. */
  public Recreate(Routing routing, Waiting waiting, Dice dice) {
    this.routing = routing;
    this.data = routing.data();
    this.waiting = waiting;
    this.dice = dice;
    this.insertion = new Insertion(routing, dice);
    this.keys = new double[data.nodes().stops()];
    sortings.addAll(Collections.nCopies(W_RANDOM, Sorting.RANDOM));
    sortings.addAll(Collections.nCopies(W_BULK, Sorting.BULKY_FIRST));
    sortings.addAll(Collections.nCopies(W_FAR, Sorting.FAR_FIRST));
    sortings.addAll(Collections.nCopies(W_NEAR, Sorting.NEAR_FIRST));
    for (Sorting timed : List.of(Sorting.NARROW_FIRST, Sorting.EARLY_FIRST, Sorting.LATE_FIRST)) {
      sortings.addAll(Collections.nCopies(data.hours().bind() ? W_TIME : 0, timed));
    }
    sortings.addAll(Collections.nCopies(data.orders().hasOptional() ? 4 : 0, Sorting.DEAR_FIRST));
  }

  /**
   * Places every order that waits or is left out and can be placed, trying all routes where it
   * must.
   */
  public void placeAll() {
    while (routing.leftOut().count() > 0) {
      waiting.recall(routing.leftOut().get(0));
    }
    int[] orders = Arrays.copyOf(waiting.list, waiting.count);
    waiting.count = 0;
    dice.shuffle(orders, orders.length);
    Arrays.setAll(
        keys, index -> index < orders.length ? keyOf(Sorting.FAR_FIRST, orders[index]) : 0);
    int[] ranks = Ranking.ascending(keys, orders.length);
    for (boolean required : new boolean[] {true, false}) {
      for (int rank : ranks) {
        int order = orders[rank];
        if (data.orders().isRequired(order) == required) {
          if (!insertion.place(order, routing.prices().ofLeavingOut(order), true)) {
            routing.toggleLeftOut(order);
          }
          routing.keep();
        }
      }
    }
    routing.keep();
    insertion.startBlinking();
  }

  /**
   * Says whether all were dealt with, and the energy has risen by less than a threshold. It gives
   * up as soon as that is out of reach: placing an order seldom lowers the energy.
   */
  public boolean run(double threshold) {
    int count = waiting.count;
    waiting.count = 0;
    sort(waiting.list, count);
    // Optional stops may pay only together, so now and then each may cost more than it brings.
    boolean generous = data.orders().hasOptional() && dice.fraction() < Tuning.GENEROUS;
    double generosity = generous ? 1 + Tuning.GENEROSITY * dice.fraction() : 1;
    for (int index = 0; index < count; index++) {
      int order = waiting.list[index];
      double price = routing.prices().ofLeavingOut(order);
      double room = threshold - routing.rise() + (index + 1 < count ? mendable() : 0);
      if (!insertion.place(
          order,
          Math.min(room, price * generosity),
          price > 0 && room > price && data.orders().isRequired(order))) {
        if (price >= room) {
          return false;
        }
        routing.toggleLeftOut(order);
      }
    }
    return routing.rise() < threshold;
  }

  /** The penalties that placing more orders may yet take away. */
  private double mendable() {
    double sum = 0;
    List<SearchRoute> changed = routing.changed();
    for (int index = 0; index < changed.size(); index++) {
      SearchRoute route = changed.get(index);
      sum +=
          route.breaks(Limit.COUNT) || (!route.isValid() && route.mayReload())
              ? route.penalty()
              : 0;
    }
    return sum;
  }

  private void sort(int[] orders, int count) {
    dice.shuffle(orders, count);
    Sorting sorting = sortings.get(dice.below(sortings.size()));
    for (int index = 0; index < count && sorting != Sorting.RANDOM; index++) {
      int order = orders[index];
      double key = keyOf(sorting, order);
      int slot = index;
      for (; slot > 0 && keys[slot - 1] > key; slot--) {
        keys[slot] = keys[slot - 1];
        orders[slot] = orders[slot - 1];
      }
      keys[slot] = key;
      orders[slot] = order;
    }
  }

  private double keyOf(Sorting sorting, int order) {
    VehicleKind kind = data.kindOf(0);
    Hours hours = data.hours();
    return switch (sorting) {
      case RANDOM -> 0;
      case BULKY_FIRST -> -data.demands().bulk(order);
      case FAR_FIRST -> -kind.legs.time(kind.start, order);
      case NEAR_FIRST -> kind.legs.time(kind.start, order);
      case NARROW_FIRST -> hours.closes(order) - hours.opens(order);
      case EARLY_FIRST -> hours.opens(order);
      case LATE_FIRST -> -hours.closes(order);
      case DEAR_FIRST -> -routing.prices().ofLeavingOut(order);
    };
  }
}
