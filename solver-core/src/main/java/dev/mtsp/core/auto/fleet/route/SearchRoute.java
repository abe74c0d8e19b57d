package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import java.util.Arrays;

/**
 * One vehicle's route under search: its nodes from start to end, and what they add up to. Position
 * 0 is the start, and leg i leads from position i to the next. It may pass any {@link Limit}.
 */
public final class SearchRoute {
  /** The vehicle's index in the fleet. */
  public final int vehicle;

  VehicleKind kind;
  int[] nodes = new int[8];
  double[] legs = new double[nodes.length];
  int size;
  final RouteTotals totals = new RouteTotals();
  final LoadProfile loads;
  final TimeProfile times;
  double cost;
  double energy;

  final MarginalCosts marginalCosts = new MarginalCosts();

  /** The bits of the limits that it passes. */
  int broken;

  /** How many nodes at its start and its end have stayed since these were last reset. */
  int sameHead;

  int sameTail;

  /** The position of its last locked stop, or else 0. */
  private int lastLocked;

  private final Demands demands;
  private final int stops;
  private final Prices prices;
  private final TimeWalk walk;
  private final TimeSegment whole = new TimeSegment();

  SearchRoute(int vehicle, FleetData data, Prices prices, TimeWalk walk) {
    this.vehicle = vehicle;
    this.kind = data.kindOf(vehicle);
    this.demands = data.demands();
    this.stops = data.nodes().stops();
    this.prices = prices;
    this.walk = walk;
    this.loads = new LoadProfile(this, data);
    this.times = new TimeProfile(this, data);
  }

  public VehicleKind kind() {
    return kind;
  }

  /** The node at a position. */
  public int node(int position) {
    return nodes[position];
  }

  /** The time driven on a leg; 0 on the one leg of an idle route. */
  public double leg(int leg) {
    return legs[leg];
  }

  /** The position before the end, which is also the last leg. */
  public int last() {
    return size - 2;
  }

  /** The first leg that may change: the one behind the locked stops. */
  public int firstFreeLeg() {
    return lastLocked;
  }

  public boolean isIdle() {
    return size == 2;
  }

  /** Whether it may reload once more. */
  public boolean mayReload() {
    return totals.reloads < kind.maxReloads;
  }

  public double cost() {
    return cost;
  }

  public double energy() {
    return energy;
  }

  /** Whether it passes no limit. */
  public boolean isValid() {
    return broken == 0;
  }

  /** Whether it passes this limit. */
  public boolean breaks(Limit limit) {
    return (broken & limit.bit()) != 0;
  }

  /** The energy that its penalties make up. */
  public double penalty() {
    return broken == 0 ? 0 : energy - prices.ofCost(cost());
  }

  /** The energy that a change may save besides travel: its penalties and its waiting. */
  public double savable() {
    return penalty() + marginalCosts.perCost * kind.rates.waiting() * totals.waiting;
  }

  /** Its stops and reloads. */
  public int[] toArray() {
    return Arrays.copyOfRange(nodes, 1, size - 1);
  }

  /**
   * Takes these nodes. What they have in common with its own, at both ends, is not worked out
   * again.
   */
  void assign(Sequence sequence) {
    assign(sequence, headInCommonWith(sequence));
  }

  /** How many nodes at its start these have too; none where either is idle. */
  int headInCommonWith(Sequence sequence) {
    int most = size == 2 || sequence.size == 2 ? 0 : Math.min(size, sequence.size);
    int head = 0;
    while (head < most && nodes[head] == sequence.nodes[head]) {
      head++;
    }
    return head;
  }

  void assign(Sequence sequence, int head) {
    int[] given = sequence.nodes;
    int count = sequence.size;
    int most = size == 2 || count == 2 ? 0 : Math.min(size, count);
    int tail = 0;
    while (head + tail < most && nodes[size - 1 - tail] == given[count - 1 - tail]) {
      tail++;
    }
    resize(count, head, tail);
    System.arraycopy(given, head, nodes, head, count - head - tail);
    for (int leg = Math.max(0, head - 1); leg < Math.min(count - tail, count - 1); leg++) {
      legs[leg] = count == 2 ? 0 : kind.legs.time(nodes[leg], nodes[leg + 1]);
    }
    measure(Math.min(Math.max(0, head - 1), count - 2));
  }

  /** Puts a stop on a leg, where the totals that result are known. */
  void insert(int leg, int stop, RouteTotals known) {
    resize(size + 1, leg + 1, size - leg - 1);
    nodes[leg + 1] = stop;
    legs[leg] = kind.legs.timeInto(nodes[leg], stop);
    legs[leg + 1] = kind.legs.time(stop, nodes[leg + 2]);
    loads.add(stop);
    totals.copy(known);
    price();
  }

  void price() {
    cost = totals.cost(kind);
    energy = prices.ofRoute(kind, totals);
    broken = energy == cost ? 0 : prices.brokenBy(kind, totals);
    marginalCosts.measure(this, prices);
  }

  /** Keeps so many nodes at the start and at the end, and leaves those between to be filled in. */
  void resize(int count, int head, int tail) {
    if (count > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * count);
      legs = Arrays.copyOf(legs, nodes.length);
    }
    System.arraycopy(nodes, size - tail, nodes, count - tail, tail);
    System.arraycopy(legs, size - tail, legs, count - tail, tail);
    size = count;
    sameHead = Math.min(sameHead, head);
    sameTail = Math.min(sameTail, tail);
    times.keep(head, tail);
  }

  /** Adds the route up. Its times are merged on a leg where few heads and tails are missing. */
  private void measure(int leg) {
    double travel = legs[0];
    double service = size == 2 ? 0 : kind.restTime;
    int reloads = 0;
    for (int position = 1; position < size - 1; position++) {
      travel += legs[position];
      service += kind.work.service(nodes[position]);
      reloads += nodes[position] < stops ? 0 : 1;
    }
    totals.travel = travel;
    totals.service = service;
    totals.reloads = reloads;
    totals.stops = size - 2 - reloads;
    totals.overload = loads.measure();
    totals.waiting = 0;
    totals.lateness = 0;
    measureRest();
    if (size > 2 && !kind.merges) {
      walk.time(this);
    } else if (size > 2 && kind.timed) {
      times.readHead(leg, whole);
      times.appendTail(whole, legs[leg], leg + 1);
      totals.timeBy(whole);
    }
    price();
  }

  private void measureRest() {
    totals.faults = 0;
    totals.distance = 0;
    totals.tolls = 0;
    for (int leg = 0;
        leg < size - 1 && size > 2 && (kind.mindsDistance || kind.legs.hasGaps());
        leg++) {
      totals.countLeg(kind, nodes[leg], nodes[leg + 1], 1);
    }
    if (totals.reloads > 0 && demands.hasShipments()) {
      for (int position = 1, onBoard = 0; position < size - 1; position++) {
        onBoard += demands.boarding(nodes[position]);
        totals.faults += nodes[position] >= stops && onBoard > 0 ? 1 : 0;
      }
    }
    lastLocked = 0;
    for (int found = 0; found < kind.locked().length && lastLocked < size - 2; ) {
      found += nodes[++lastLocked] < stops ? 1 : 0;
    }
  }
}
