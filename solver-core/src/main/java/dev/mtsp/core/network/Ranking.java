package dev.mtsp.core.network;

import java.util.Arrays;

/** Sorts indexes by their keys without boxing them. */
public final class Ranking {
  private Ranking() {}

  /**
   * The first {@code count} indexes, least key first. Each index takes the place of its key's last
   * bits, so keys that agree to about nine digits may come in either order.
   */
  public static int[] ascending(double[] keys, int count) {
    long indexBits = (Long.highestOneBit(count) << 1) - 1;
    long[] packed = new long[count];
    for (int index = 0; index < count; index++) {
      long bits = Double.doubleToRawLongBits(keys[index]);
      long ordered = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
      packed[index] = (ordered & ~indexBits) | index;
    }
    Arrays.sort(packed);
    int[] indexes = new int[count];
    for (int rank = 0; rank < count; rank++) {
      indexes[rank] = (int) (packed[rank] & indexBits);
    }
    return indexes;
  }

  /**
   * One step of an insertion sort, for short lists: moves the item at an index to its place among
   * those before it, which are in the order of their keys.
   */
  public static void insert(int[] items, double[] keys, int index, double key) {
    int item = items[index];
    int slot = index;
    for (; slot > 0 && keys[slot - 1] > key; slot--) {
      keys[slot] = keys[slot - 1];
      items[slot] = items[slot - 1];
    }
    keys[slot] = key;
    items[slot] = item;
  }
}
