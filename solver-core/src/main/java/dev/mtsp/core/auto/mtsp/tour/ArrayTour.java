package dev.mtsp.core.auto.mtsp.tour;

import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * One route as a ring in an array, closed from its end terminal to its start. The ring has no
 * direction of its own: an exchange reverses whichever side is shorter. Reversals can be undone.
 */
final class ArrayTour {
  private final int[] nodes;
  private final int[] positions;
  private int size;
  private int start;
  private int end;

  /** The first position and the length of each reversal since the last {@link #commit()}. */
  private int[] journal = new int[64];

  private int journalSize;

  ArrayTour(Network network) {
    this.nodes = new int[network.stops() + 2];
    this.positions = new int[network.nodes()];
    Arrays.fill(positions, -1);
  }

  void load(int start, int[] stops, int end) {
    for (int position = 0; position < size; position++) {
      positions[nodes[position]] = -1;
    }
    this.start = start;
    this.end = end;
    size = stops.length + 2;
    nodes[0] = start;
    System.arraycopy(stops, 0, nodes, 1, stops.length);
    nodes[size - 1] = end;
    for (int position = 0; position < size; position++) {
      positions[nodes[position]] = position;
    }
    commit();
  }

  /** The stops from the start to the end. */
  int[] stops() {
    int direction = step(start, 1) == end ? -1 : 1;
    int[] stops = new int[size - 2];
    for (int index = 0; index < stops.length; index++) {
      stops[index] = step(start, direction * (index + 1));
    }
    return stops;
  }

  int size() {
    return size;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int at(int position) {
    return nodes[position];
  }

  boolean contains(int node) {
    return positions[node] >= 0;
  }

  /** The node so many places on, or back; less than once around. */
  int step(int node, int places) {
    return nodes[wrap(positions[node] + places)];
  }

  /** How many places one node lies past another, in direction 1 or -1. */
  int places(int from, int to, int direction) {
    return wrap(direction * (positions[to] - positions[from]));
  }

  /** The 2-opt move: legs a-b and c-d, which point the same way round, become a-c and b-d. */
  void exchange(int a, int b, int c, int d) {
    boolean forward = step(a, 1) == b;
    int first = positions[forward ? b : c];
    int length = wrap(positions[forward ? c : b] - first) + 1;
    if (2 * length > size) {
      first = positions[forward ? d : a];
      length = size - length;
    }
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = first;
    journal[journalSize++] = length;
    reverse(first, length);
  }

  void commit() {
    journalSize = 0;
  }

  void rollBack() {
    for (; journalSize > 0; journalSize -= 2) {
      reverse(journal[journalSize - 2], journal[journalSize - 1]);
    }
  }

  private void reverse(int first, int length) {
    int left = first;
    int right = wrap(first + length - 1);
    for (int swaps = length / 2; swaps > 0; swaps--) {
      int leftNode = nodes[left];
      int rightNode = nodes[right];
      nodes[left] = rightNode;
      positions[rightNode] = left;
      nodes[right] = leftNode;
      positions[leftNode] = right;
      left = left + 1 == size ? 0 : left + 1;
      right = right == 0 ? size - 1 : right - 1;
    }
  }

  private int wrap(int position) {
    return position < 0 ? position + size : position >= size ? position - size : position;
  }
}
