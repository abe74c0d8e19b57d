package dev.mtsp.formats.stated;

import dev.mtsp.core.plan.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A route as a file has it. What the file leaves out is null or empty.
 *
 * @param open whether the file says that it ends at its last stop
 * @param stops the authority on which stops it serves, and in which order
 * @param visits its reloads, breaks and times; stale if a program has edited only the stops
 */
public record StatedRoute(
    @Nullable String vehicle,
    @Nullable String start,
    @Nullable String end,
    boolean open,
    List<String> stops,
    List<StatedVisit> visits) {

  /** The ids of the visits of one type, in order. */
  public static List<String> idsOf(List<StatedVisit> visits, Visit.Type type) {
    return visits.stream().filter(visit -> visit.type() == type).map(StatedVisit::id).toList();
  }

  /** Whether the visits are of these very stops. */
  public boolean visitsAgree() {
    return idsOf(visits, Visit.Type.STOP).equals(stops);
  }

  /**
   * The stops with the reloads between them. Where the visits are stale, a reload comes before the
   * first stop that used to follow it, unless no stop is left before it, or the stops name reloads
   * themselves.
   */
  public List<String> stopsAndReloads() {
    if (visitsAgree()) {
      return visits.stream()
          .filter(visit -> visit.type() == Visit.Type.STOP || visit.type() == Visit.Type.RELOAD)
          .map(StatedVisit::id)
          .toList();
    }
    List<String> reloads = new ArrayList<>();
    Map<String, Integer> trips = new HashMap<>();
    for (StatedVisit visit : visits) {
      if (visit.type() == Visit.Type.RELOAD) {
        reloads.add(visit.id());
      } else if (visit.type() == Visit.Type.STOP) {
        trips.put(visit.id(), reloads.size());
      }
    }
    if (stops.stream().anyMatch(Set.copyOf(reloads)::contains)) {
      return stops;
    }
    List<String> route = new ArrayList<>();
    int trip = 0;
    for (String stop : stops) {
      int own = trips.getOrDefault(stop, trip);
      if (own > trip && !route.isEmpty()) {
        route.add(reloads.get(own - 1));
      }
      trip = Math.max(trip, own);
      route.add(stop);
    }
    return route;
  }
}
