package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.FleetData;
import dev.mtsp.core.auto.fleet.data.Hours;
import java.util.Arrays;

/**
 * The {@link TimeSegment} of each head and each tail of a route, worked out when first asked for.
 * Tails are counted from the end, so a change keeps the heads before it and the tails behind it.
 */
final class TimeProfile {
  private final SearchRoute route;
  private final Hours hours;
  private final int stops;
  private final boolean releases;
  private final TimeSegment segment = new TimeSegment();
  private final TimeSegment probe = new TimeSegment();
  private double[] heads = new double[0];
  private double[] tails = new double[0];
  private int knownHeads;
  private int knownTails;

  TimeProfile(SearchRoute route, FleetData data) {
    this.route = route;
    this.hours = data.hours();
    this.stops = data.nodes().stops();
    this.releases = hours.hasReleases();
  }

  /** Forgets all but the heads and tails within so many nodes of the start and of the end. */
  void keep(int headNodes, int tailNodes) {
    knownHeads =
        Math.min(
            knownHeads,
            releases && headNodes > 0 && knownHeads > 0
                ? lastDepotUpTo(Math.min(headNodes, route.size) - 1)
                : headNodes);
    knownTails = Math.min(knownTails, tailNodes);
  }

  /** Sets a segment to the route from its start up to and with a position. */
  void readHead(int position, TimeSegment into) {
    if (position >= knownHeads) {
      extendHeads(position);
    }
    into.read(heads, position);
  }

  /** As {@link #readHead}, for a stop that is to come next: its trip may have to wait for it. */
  void readHeadBefore(int position, int stop, TimeSegment into) {
    if (!releases || hours.release(stop) == 0) {
      readHead(position, into);
      return;
    }
    int depot = lastDepotUpTo(position);
    readHead(depot, into);
    into.append(0, 0, hours.release(stop), Double.POSITIVE_INFINITY);
    for (int next = depot + 1; next <= position; next++) {
      appendNode(into, route.legs[next - 1], route.nodes[next]);
    }
  }

  /** The route's lateness with a stop on a leg, which takes so long to reach and to leave. */
  double latenessWith(int leg, double there, int stop, double onward) {
    int index = route.size - 2 - leg;
    if (index >= knownTails) {
      extendTails(index);
    }
    readHeadBefore(leg, stop, probe);
    double start = Math.max(probe.firstEnd() + there, hours.opens(stop));
    double late = Math.max(0, start - hours.closes(stop));
    double arrival = start - late + route.kind.work.service(stop) + onward;
    return probe.lateness + late + TimeSegment.latenessFrom(arrival, tails, index);
  }

  /** Takes a segment on to a node. */
  void appendNode(TimeSegment to, double travel, int node) {
    to.append(travel, route.kind.work.service(node), hours.opens(node), hours.closes(node));
  }

  /** Takes a segment on to a position, and from there to the route's end. */
  void appendTail(TimeSegment to, double travel, int position) {
    int index = route.size - 1 - position;
    if (index >= knownTails) {
      extendTails(index);
    }
    to.append(travel, tails, index);
  }

  private void extendHeads(int position) {
    heads = withRoom(heads, position);
    if (knownHeads == 0) {
      segment.set(
          0,
          Math.max(route.kind.shift.from(), releases ? releaseOfTrip(0) : 0),
          Double.POSITIVE_INFINITY);
      segment.write(heads, knownHeads++);
    }
    segment.read(heads, knownHeads - 1);
    for (; knownHeads <= position; knownHeads++) {
      int node = route.nodes[knownHeads];
      segment.append(
          route.legs[knownHeads - 1],
          route.kind.work.service(node),
          opens(knownHeads),
          hours.closes(node));
      segment.write(heads, knownHeads);
    }
  }

  private void extendTails(int index) {
    tails = withRoom(tails, index);
    if (knownTails == 0) {
      segment.set(0, 0, route.kind.shift.to());
      segment.write(tails, knownTails++);
    }
    for (; knownTails <= index; knownTails++) {
      int position = route.size - 1 - knownTails;
      int node = route.nodes[position];
      segment.set(route.kind.work.service(node), opens(position), hours.closes(node));
      segment.append(route.legs[position], tails, knownTails - 1);
      segment.write(tails, knownTails);
    }
  }

  /** A reload ends no sooner than the goods of its trip are ready. */
  private double opens(int position) {
    int node = route.nodes[position];
    return releases && node >= stops
        ? releaseOfTrip(position) - route.kind.work.service(node)
        : hours.opens(node);
  }

  private double releaseOfTrip(int depot) {
    double release = 0;
    for (int position = depot + 1; route.nodes[position] < stops; position++) {
      release = Math.max(release, hours.release(route.nodes[position]));
    }
    return release;
  }

  /** The position of the last depot up to a position. */
  private int lastDepotUpTo(int position) {
    int depot = position;
    while (route.nodes[depot] < stops) {
      depot--;
    }
    return depot;
  }

  private static double[] withRoom(double[] segments, int index) {
    int needed = TimeSegment.WIDTH * (index + 1);
    return needed <= segments.length ? segments : Arrays.copyOf(segments, 2 * needed);
  }
}
