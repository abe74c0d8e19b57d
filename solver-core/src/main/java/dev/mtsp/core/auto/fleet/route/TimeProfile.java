package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.Hours;
import java.util.Arrays;

/**
 * The {@link TimeSegment} of each head and each tail of a route, worked out when first asked for.
 * Tails are counted from the end, so a change keeps the heads before it and the tails behind it.
 */
final class TimeProfile {
  private final SearchRoute route;
  private final Hours hours;
  private final TimeSegment segment = new TimeSegment();
  private double[] heads = new double[0];
  private double[] tails = new double[0];
  private int knownHeads;
  private int knownTails;

  TimeProfile(SearchRoute route, Hours hours) {
    this.route = route;
    this.hours = hours;
  }

  /** Forgets all but the heads and tails within so many nodes of the start and of the end. */
  void keep(int headNodes, int tailNodes) {
    knownHeads = Math.min(knownHeads, headNodes);
    knownTails = Math.min(knownTails, tailNodes);
  }

  /** Sets a segment to the route from its start up to and with a position. */
  void readHead(int position, TimeSegment into) {
    if (position >= knownHeads) {
      extendHeads(position);
    }
    into.read(heads, position);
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
      segment.set(0, route.kind.shift.from(), Double.POSITIVE_INFINITY);
      segment.write(heads, knownHeads++);
    }
    segment.read(heads, knownHeads - 1);
    for (; knownHeads <= position; knownHeads++) {
      appendNode(segment, route.legs[knownHeads - 1], route.nodes[knownHeads]);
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
      segment.set(route.kind.work.service(node), hours.opens(node), hours.closes(node));
      segment.append(route.legs[position], tails, knownTails - 1);
      segment.write(tails, knownTails);
    }
  }

  private static double[] withRoom(double[] segments, int index) {
    int needed = TimeSegment.WIDTH * (index + 1);
    return needed <= segments.length ? segments : Arrays.copyOf(segments, 2 * needed);
  }
}
