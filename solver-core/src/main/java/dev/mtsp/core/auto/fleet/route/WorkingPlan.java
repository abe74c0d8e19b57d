package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan that one thread is changing, or its part of the plan. Changes add up until they are kept
 * or undone. Meanwhile an order may be neither on a route nor left out: it waits to be placed.
 */
public final class WorkingPlan {
  private static final Limit[] LIMITS = Limit.values();

  private final FleetData data;
  private final Prices prices;
  private final RouteSet routeSet;
  private final LeftOut leftOut;
  private final MoveEvaluator evaluator;
  private final Positions positions;
  private final int[] brokenRoutes = new int[LIMITS.length];
  private double total;

  private final List<SearchRoute> changed = new ArrayList<>();
  private final List<SavedRoute> saved = new ArrayList<>();
  private final boolean[] isChanged;
  private int[] toggled = new int[64];
  private int toggles;
  private double rise;

  /** An empty one; see {@link #load}. */
  public WorkingPlan(FleetData data, Prices prices) {
    TimeWalk walk = new TimeWalk(data);
    this.data = data;
    this.prices = prices;
    this.positions = new Positions(data);
    this.routeSet = new RouteSet(data, prices, walk, positions);
    this.leftOut = new LeftOut(data);
    this.evaluator = new MoveEvaluator(data, prices, walk);

    this.isChanged = new boolean[data.vehicles()];
  }

  /** Begins again with some vehicles, their routes among the fleet's, and orders to leave out. */
  public void load(int[] vehicles, int[][] routes, int[] orders) {
    routeSet.all().forEach(route -> positions.forget(route, 1));
    routeSet.load(vehicles, routes);
    routeSet.all().forEach(route -> positions.note(route, 1));
    leftOut.load(orders);
    reprice();
  }

  /** Takes up a change of the prices. */
  public void reprice() {
    total = 0;
    Arrays.fill(brokenRoutes, 0);
    for (SearchRoute route : routeSet.all()) {

      route.price();
      total += route.cost();
      countBroken(route.broken, 1);
    }
  }

  public FleetData data() {
    return data;
  }

  public Prices prices() {
    return prices;
  }

  public RouteSet routeSet() {
    return routeSet;
  }

  public LeftOut leftOut() {
    return leftOut;
  }

  public MoveEvaluator evaluator() {
    return evaluator;
  }

  public Positions positions() {
    return positions;
  }

  /** A stop's route, or null where it has none here. */
  public @Nullable SearchRoute routeOf(int stop) {
    return positions.routeOf(stop);
  }

  /** The position of a stop that has a route. */
  public int positionOf(int stop) {
    return positions.positionOf(stop);
  }

  /** How many routes passed a limit when changes were last kept. */
  public int routesBreaking(Limit limit) {
    return brokenRoutes[limit.index()];
  }

  /** Whether every route kept every limit when changes were last kept. */
  public boolean keepsLimits() {
    return (brokenRoutes[0] | brokenRoutes[1] | brokenRoutes[2] | brokenRoutes[3]) == 0;
  }

  /** The cost of all routes when changes were last kept. */
  public double total() {
    return total;
  }

  /** The energy of all its routes, and of what it leaves out. */
  public double energy() {
    return routeSet.all().stream().mapToDouble(SearchRoute::energy).sum()
        + Arrays.stream(leftOut.toArray()).mapToDouble(prices::ofLeavingOut).sum();
  }

  /** The routes that have changed since. */
  public List<SearchRoute> changed() {
    return changed;
  }

  /** By how much the energy has risen since. */
  public double rise() {
    return rise;
  }

  /** Gives a route other nodes. A stop that it loses has no route, unless another has taken it. */
  public void assign(SearchRoute route, Sequence sequence) {
    save(route);
    int head = route.headInCommonWith(sequence);
    positions.forget(route, Math.max(1, head));
    rise -= route.energy;
    route.assign(sequence, head);
    rise += route.energy;
    positions.note(route, Math.max(1, head));
    routeSet.note(route);
  }

  /** Puts a stop that is no part of a shipment on a leg. */
  public void insert(SearchRoute route, int leg, int stop) {
    if (route.isIdle() || !route.kind.merges) {
      assign(route, evaluator.withStop(route, leg, stop));
      return;
    }
    save(route);
    rise -= route.energy;
    route.insert(leg, stop, evaluator.totalsWith(route, leg, stop));
    rise += route.energy;
    positions.note(route, leg + 1);
  }

  /** Leaves out an order that waits, or makes one that is left out wait. */
  public void toggleLeftOut(int order) {
    if (toggles == toggled.length) {
      toggled = Arrays.copyOf(toggled, 2 * toggles);
    }
    toggled[toggles++] = order;
    leftOut.toggle(order);
    rise += (leftOut.contains(order) ? 1 : -1) * prices.ofLeavingOut(order);
  }

  /** Keeps the changes. No order may be waiting. */
  public void keep() {
    for (int index = 0; index < changed.size(); index++) {
      total += changed.get(index).cost() - saved.get(index).cost;
      countBroken(saved.get(index).broken, -1);
      countBroken(changed.get(index).broken, 1);
    }
    forgetChanges();
  }

  /** Undoes the changes. */
  public void undo() {
    for (int index = 0; index < changed.size(); index++) {
      SearchRoute route = changed.get(index);
      saved.get(index).restore(route);
      positions.note(route, Math.max(1, route.sameHead));
      routeSet.note(route);
    }
    for (int index = 0; index < toggles; index++) {
      leftOut.toggle(toggled[index]);
    }
    for (int index = 0; index < toggles; index++) {
      forgetRouteIfLeftOut(toggled[index]);
    }
    forgetChanges();
  }

  private void forgetRouteIfLeftOut(int order) {
    if (leftOut.contains(order)) {
      positions.forget(order);
      if (data.demands().boarding(order) > 0) {
        positions.forget(data.demands().partner(order));
      }
    }
  }

  private void forgetChanges() {
    for (int index = 0; index < changed.size(); index++) {
      isChanged[changed.get(index).vehicle] = false;
    }
    changed.clear();
    toggles = 0;
    rise = 0;
  }

  private void save(SearchRoute route) {
    if (!isChanged[route.vehicle]) {
      isChanged[route.vehicle] = true;
      if (saved.size() == changed.size()) {
        saved.add(new SavedRoute(data.demands().measures()));
      }
      saved.get(changed.size()).save(route);
      changed.add(route);
    }
  }

  private void countBroken(int bits, int sign) {
    for (int limit = 0; bits != 0 && limit < LIMITS.length; limit++) {
      brokenRoutes[limit] += sign * (bits >> limit & 1);
    }
  }
}
