package dev.mtsp.core.plan;

import dev.mtsp.core.cost.Omission;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.Vehicle;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds out why stops are on no route, by trying each alone on every kind of vehicle. */
final class Reasons {
  /**
   * How many steps may be checked to tell a penalty from a lack of room: about a second's worth.
   */
  private static final long MOST_STEPS = 2_000_000;

  private final Problem problem;
  private final int[][] routes;

  /** One vehicle of each kind: an idle one, if there is one. */
  private final Collection<Integer> kinds;

  private long stepsLeft = MOST_STEPS;

  Reasons(Problem problem, int[][] routes) {
    this.problem = problem;
    this.routes = routes;
    Map<Vehicle, Integer> byKind = new LinkedHashMap<>();
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      Vehicle kind = problem.vehicles().get(vehicle).withId("any").withLocked(List.of());
      byKind.merge(kind, vehicle, (first, later) -> isIdle(first) ? first : later);
    }
    this.kinds = byKind.values();
  }

  Unassigned of(int stop) {
    Location location = problem.locations().get(stop);
    int[] order = orderOf(stop);
    Breach nearest = null;
    boolean servable = false;
    boolean idleCould = false;
    for (int vehicle : kinds) {
      Breach breach = breachOf(vehicle, order);
      servable |= breach == null;
      idleCould |= breach == null && isIdle(vehicle);
      nearest = breach != null && (nearest == null || isNearer(breach, nearest)) ? breach : nearest;
      if (idleCould) {
        break;
      }
    }
    if (!servable && nearest != null) {
      return new Unassigned(
          location, nearest.reason, "no vehicle can serve it even alone: " + nearest.getMessage());
    }
    if (isOnlyPriced(order) && (idleCould || mayFit(order))) {
      return new Unassigned(
          location, Unassigned.Reason.PENALTY, "leaving it out costs less than serving it");
    }
    return new Unassigned(
        location,
        Unassigned.Reason.NO_ROOM,
        "no vehicle was found with room and time for it beside the other stops");
  }

  /** The stop, or both stops of its shipment. */
  private int[] orderOf(int stop) {
    Shipment shipment = problem.shipmentOf(stop);
    return shipment == null
        ? new int[] {stop}
        : new int[] {problem.indexOf(shipment.pickup()), problem.indexOf(shipment.delivery())};
  }

  private boolean isOnlyPriced(int[] order) {
    return Arrays.stream(order)
        .mapToObj(stop -> Omission.of(problem, stop))
        .allMatch(loss -> loss.filter(it -> !it.unpriced() && it.priority() == 0).isPresent());
  }

  /**
   * Whether some route has a place for the stops, or there is no time left to show that none has.
   */
  private boolean mayFit(int[] order) {
    for (int vehicle = 0; vehicle < routes.length; vehicle++) {
      int[] route = routes[vehicle];
      int locked = problem.vehicles().get(vehicle).locked().size();
      for (int first = locked; first <= route.length; first++) {
        int[] one = inserted(route, first, order[0]);
        for (int second = first + 1;
            second <= (order.length > 1 ? one.length : first + 1);
            second++) {
          stepsLeft -= one.length;
          int[] both = order.length > 1 ? inserted(one, second, order[1]) : one;
          if (stepsLeft < 0 || breachOf(vehicle, both) == null) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isIdle(int vehicle) {
    return vehicle >= routes.length || routes[vehicle].length == 0;
  }

  private @Nullable Breach breachOf(int vehicle, int[] route) {
    try {
      new RouteChecker(problem, vehicle, route);
      return null;
    } catch (Breach breach) {
      return breach;
    }
  }

  private static boolean isNearer(Breach one, Breach other) {
    int further = one.reason.compareTo(other.reason);
    return further > 0 || (further == 0 && one.excess < other.excess);
  }

  private static int[] inserted(int[] route, int position, int stop) {
    int[] longer = Arrays.copyOf(route, route.length + 1);
    System.arraycopy(route, position, longer, position + 1, route.length - position);
    longer[position] = stop;
    return longer;
  }
}
