package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.network.Network;
import java.util.HashMap;
import java.util.Map;

/**
 * The places where one parent's leg may give way to the other's. A stop is a junction, and so are
 * all terminals at one location together. With asymmetric costs each has one junction for the legs
 * in and one for the legs out, so that no exchange turns a stretch around.
 */
final class Junctions {
  private final int[] placeOf;
  private final int directed;
  private final int[] firstSlots;

  Junctions(Network network) {
    this.directed = network.problem().isSymmetric() ? 0 : 1;
    this.placeOf = new int[network.nodes()];
    Map<Integer, Integer> depots = new HashMap<>();
    int[] slots = new int[network.nodes() << directed];
    for (int node = 0; node < placeOf.length; node++) {
      int terminal = node;
      placeOf[node] =
          network.isStop(node)
              ? node
              : depots.computeIfAbsent(network.locationOf(node), location -> terminal);
      slots[of(node, 0)]++;
      slots[of(node, 1)]++;
    }
    this.firstSlots = new int[slots.length + 1];
    for (int junction = 0; junction < slots.length; junction++) {
      firstSlots[junction + 1] = firstSlots[junction] + slots[junction];
    }
  }

  int count() {
    return firstSlots.length - 1;
  }

  int ports() {
    return firstSlots[count()];
  }

  /** Where a junction's ports begin in an array that has room for those of all. */
  int firstSlot(int junction) {
    return firstSlots[junction];
  }

  boolean isDirected() {
    return directed == 1;
  }

  /** The same number for all nodes that are the same place. */
  int placeOf(int node) {
    return placeOf[node];
  }

  int of(Individual parent, int port) {
    return of(parent.nodeOfPort(port), port & 1);
  }

  private int of(int node, int side) {
    return (placeOf[node] << directed) + (side & directed);
  }
}
