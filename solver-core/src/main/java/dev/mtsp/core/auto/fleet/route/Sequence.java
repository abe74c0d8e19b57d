package dev.mtsp.core.auto.fleet.route;

import dev.mtsp.core.auto.fleet.data.Demands;
import dev.mtsp.core.auto.fleet.data.VehicleKind;
import java.util.Arrays;
import java.util.BitSet;

/** A row of nodes that is being put together from pieces of routes, from a start to an end. */
public final class Sequence {
  private final int stops;
  private final BitSet onBoard = new BitSet();
  int[] nodes = new int[64];
  int size;

  /** An empty row for a problem of so many stops. */
  public Sequence(int stops) {
    this.stops = stops;
  }

  /** Begins again, at a vehicle's start. */
  public Sequence start(VehicleKind kind) {
    nodes[0] = kind.start;
    size = 1;
    return this;
  }

  /** Adds a stop or a reload. A reload that would close a trip without stops is left out. */
  public Sequence add(int node) {
    if (node < stops || nodes[size - 1] < stops) {
      reserve(1);
      nodes[size++] = node;
    }
    return this;
  }

  /**
   * Adds a route's nodes from one position to another, both included; none if that is backwards.
   */
  public Sequence add(SearchRoute route, int from, int to) {
    if (from > to) {
      return this;
    }
    add(route.nodes[from]);
    reserve(to - from);
    System.arraycopy(route.nodes, from + 1, nodes, size, to - from);
    size += to - from;
    return this;
  }

  /** Adds the same nodes as {@link #add(SearchRoute, int, int)}, the last first. */
  public Sequence addReversed(SearchRoute route, int from, int to) {
    for (int position = to; position >= from; position--) {
      add(route.nodes[position]);
    }
    return this;
  }

  /**
   * Starts anew as a route in which a stretch of another route takes the place of one of its own.
   */
  public void replacing(
      SearchRoute route, int from, int to, SearchRoute other, int first, int last) {
    start(route.kind())
        .add(route, 1, from - 1)
        .add(other, first, last)
        .add(route, to + 1, route.last());
  }

  /** Closes the row at a vehicle's end. */
  public Sequence end(VehicleKind kind) {
    size -= size > 1 && nodes[size - 1] >= stops ? 1 : 0;
    nodes[size++] = kind.end;
    return this;
  }

  /** A route of these stops and reloads. */
  public Sequence of(VehicleKind kind, int[] route) {
    start(kind);
    for (int node : route) {
      add(node);
    }
    return end(kind);
  }

  /** The stops and reloads of a closed row. */
  public int[] toArray() {
    return Arrays.copyOfRange(nodes, 1, size - 1);
  }

  /** Whether a vehicle has the skills for all these stops, and may reload where they do. */
  public boolean suits(VehicleKind kind) {
    int reloads = 0;
    for (int position = 1; position < size - 1; position++) {
      int node = nodes[position];
      boolean allowed =
          node < stops ? kind.mayServe(node) : ++reloads <= kind.maxReloads && kind.reloadsAt(node);
      if (!allowed) {
        return false;
      }
    }
    return true;
  }

  /** Whether each shipment that it has a stop of is picked up, and then delivered. */
  public boolean carriesWhole(Demands demands) {
    if (!demands.hasShipments()) {
      return true;
    }
    onBoard.clear();
    for (int position = 1; position < size - 1; position++) {
      int node = nodes[position];
      if (demands.boarding(node) > 0) {
        onBoard.set(demands.partner(node));
      } else if (demands.boarding(node) < 0) {
        if (!onBoard.get(node)) {
          return false;
        }
        onBoard.clear(node);
      }
    }
    return onBoard.isEmpty();
  }

  /** Keeps room for the end too. */
  private void reserve(int more) {
    if (size + more >= nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * (size + more));
    }
  }
}
