package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Orders;
import dev.mtsp.core.plan.PlanFigures;
import java.util.Arrays;

/** The orders that are on no route, and what a plan loses by them. */
public final class LeftOut {
  private final Orders orders;
  private final int[] list;

  /** For each order, its place in the list plus one, or 0. */
  private final int[] slots;

  private int count;
  private int required;
  private long priority;
  private int unpriced;
  private double penalty;

  LeftOut(FleetData data) {
    this.orders = data.orders();
    this.list = new int[data.nodes().stops()];
    this.slots = new int[list.length];
  }

  public int count() {
    return count;
  }

  /** The order at a place in the list. Any change reorders the list. */
  public int get(int index) {
    return list[index];
  }

  public boolean contains(int order) {
    return slots[order] > 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(list, count);
  }

  /** How many of them must be served. */
  public int required() {
    return required;
  }

  /** The figures of a plan that leaves these out, and whose routes cost this. */
  public PlanFigures figures(double longest, double total) {
    return new PlanFigures(priority, unpriced, count == 0 ? 0 : penalty, longest, total);
  }

  /** Adds an order that is not among them, or takes out one that is. */
  void toggle(int order) {
    int sign = contains(order) ? -1 : 1;
    if (sign > 0) {
      list[count++] = order;
      slots[order] = count;
    } else {
      int moved = list[--count];
      list[slots[order] - 1] = moved;
      slots[moved] = slots[order];
      slots[order] = 0;
    }
    required += orders.isRequired(order) ? sign : 0;
    priority += (long) sign * orders.priority(order);
    unpriced += sign * orders.unpriced(order);
    penalty += sign * orders.penalty(order);
  }

  void load(int[] given) {
    while (count > 0) {
      toggle(list[0]);
    }
    penalty = 0;
    for (int order : given) {
      toggle(order);
    }
  }
}
