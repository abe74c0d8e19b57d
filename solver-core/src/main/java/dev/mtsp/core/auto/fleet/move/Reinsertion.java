package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Hours;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import dev.mtsp.core.auto.fleet.route.Limit;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.route.WorkingPlan;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.InsertionTuning;
import dev.mtsp.core.auto.fleet.tuning.OptionalOrderTuning;
import dev.mtsp.core.network.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Places the waiting orders one by one, each where it is cheapest, or leaves them out. */
public final class Reinsertion {
  private static final OptionalOrderTuning OPTIONAL = FleetTuning.DEFAULT.optionalOrders();
  private static final InsertionTuning INSERTION = FleetTuning.DEFAULT.insertion();

  private final WorkingPlan working;
  private final FleetData data;
  private final RemovedOrders waiting;
  private final SplitMix random;
  private final OrderInsertion insertion;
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
  public Reinsertion(WorkingPlan working, RemovedOrders waiting, SplitMix random) {
    this.working = working;
    this.data = working.data();
    this.waiting = waiting;
    this.random = random;
    this.insertion = new OrderInsertion(working, random);
    this.keys = new double[data.nodes().stops()];
    sortings.addAll(Collections.nCopies(INSERTION.randomWeight(), Sorting.RANDOM));
    sortings.addAll(Collections.nCopies(INSERTION.bulkyWeight(), Sorting.BULKY_FIRST));
    sortings.addAll(Collections.nCopies(INSERTION.farWeight(), Sorting.FAR_FIRST));
    sortings.addAll(Collections.nCopies(INSERTION.nearWeight(), Sorting.NEAR_FIRST));
    for (Sorting timed : List.of(Sorting.NARROW_FIRST, Sorting.EARLY_FIRST, Sorting.LATE_FIRST)) {
      sortings.addAll(Collections.nCopies(data.hours().bind() ? INSERTION.timeWeight() : 0, timed));
    }
    sortings.addAll(
        Collections.nCopies(
            data.orders().hasOptional() ? INSERTION.penaltyWeight() : 0, Sorting.DEAR_FIRST));
  }

  /**
   * Places every order that waits or is left out and can be placed, trying all routes where it
   * must.
   */
  public void placeAll() {
    while (working.leftOut().count() > 0) {
      waiting.recall(working.leftOut().get(0));
    }
    int[] orders = Arrays.copyOf(waiting.list, waiting.count);
    waiting.count = 0;
    random.shuffle(orders, orders.length);
    Arrays.setAll(
        keys, index -> index < orders.length ? keyOf(Sorting.FAR_FIRST, orders[index]) : 0);
    int[] ranks = Ranking.ascending(keys, orders.length);
    for (boolean required : new boolean[] {true, false}) {
      for (int rank : ranks) {
        int order = orders[rank];
        if (data.orders().isRequired(order) == required) {
          if (!insertion.place(order, working.prices().ofLeavingOut(order), true)) {
            working.toggleLeftOut(order);
          }
          working.keep();
        }
      }
    }
    working.keep();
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
    boolean generous = data.orders().hasOptional() && random.fraction() < OPTIONAL.generousShare();
    double generosity = generous ? 1 + OPTIONAL.generosity() * random.fraction() : 1;
    for (int index = 0; index < count; index++) {
      int order = waiting.list[index];
      double price = working.prices().ofLeavingOut(order);
      double room = threshold - working.rise() + (index + 1 < count ? mendable() : 0);
      if (!insertion.place(
          order,
          Math.min(room, price * generosity),
          price > 0 && room > price && data.orders().isRequired(order))) {
        if (price >= room) {
          return false;
        }
        working.toggleLeftOut(order);
      }
    }
    return working.rise() < threshold;
  }

  /** The penalties that placing more orders may yet take away. */
  private double mendable() {
    double sum = 0;
    List<SearchRoute> changed = working.changed();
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
    random.shuffle(orders, count);
    Sorting sorting = sortings.get(random.below(sortings.size()));
    for (int index = 0; index < count && sorting != Sorting.RANDOM; index++) {
      Ranking.insert(orders, keys, index, keyOf(sorting, orders[index]));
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
      case DEAR_FIRST -> -working.prices().ofLeavingOut(order);
    };
  }
}
