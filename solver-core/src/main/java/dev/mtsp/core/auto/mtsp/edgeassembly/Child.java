package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * A parent with some legs cut and their ports joined anew. Only the changes are stored, so making
 * and pricing a child takes time by their number, not by the number of stops.
 */
final class Child {
  private static final int UNCHANGED = -1;

  private final Network network;
  private final int[] mates;

  /** The positions whose leg to the next is cut. */
  private final int[] cuts;

  private int cutCount;
  private Individual parent;

  Child(Network network, Individual parent) {
    this.network = network;
    this.parent = parent;
    this.mates = new int[2 * network.nodes()];
    this.cuts = new int[network.nodes()];
    Arrays.fill(mates, UNCHANGED);
  }

  /** Starts again as a copy of a parent. */
  void reset(Individual parent) {
    this.parent = parent;
    for (; cutCount > 0; cutCount--) {
      mates[2 * cuts[cutCount - 1] + 1] = UNCHANGED;
      mates[2 * cuts[cutCount - 1] + 2] = UNCHANGED;
    }
  }

  /** Starts again as a copy of another child. */
  void copy(Child other) {
    reset(other.parent);
    for (int index = 0; index < other.cutCount; index++) {
      int port = 2 * other.cuts[index] + 1;
      join(port, other.mates[port]);
      join(port + 1, other.mates[port + 1]);
    }
  }

  Individual parent() {
    return parent;
  }

  /** Joins two ports by a new leg. The caller joins up their former mates as well. */
  void join(int port, int other) {
    setMate(port, other);
    setMate(other, port);
  }

  /** The port at the other end of a port's leg. */
  int mate(int port) {
    return mates[port] == UNCHANGED ? Individual.across(port) : mates[port];
  }

  /** The cost of a leg between two ports, in the direction that their sides give it. */
  double cost(int port, int other) {
    int from = (port & 1) == 1 ? port : other;
    return network.cost(parent.nodeOfPort(from), parent.nodeOfPort(port + other - from));
  }

  int cutCount() {
    return cutCount;
  }

  int cut(int index) {
    return cuts[index];
  }

  void sortCuts() {
    Arrays.sort(cuts, 0, cutCount);
  }

  private void setMate(int port, int mate) {
    if (mates[port] == UNCHANGED && mates[Individual.across(port)] == UNCHANGED) {
      cuts[cutCount++] = (port - 1) >> 1;
    }
    mates[port] = mate;
  }
}
