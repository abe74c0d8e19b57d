package dev.mtsp.core.papers;

import java.util.SplittableRandom;

/** Rearranges arrays of nodes in place. */
public final class Permutations {
  private Permutations() {}

  /** Exchanges two elements. */
  public static void swap(int[] order, int one, int other) {
    int kept = order[one];
    order[one] = order[other];
    order[other] = kept;
  }

  /** Reverses the elements from first to last, both included. */
  public static void reverse(int[] order, int first, int last) {
    for (int left = first, right = last; left < right; left++, right--) {
      swap(order, left, right);
    }
  }

  /** Puts the elements in a random order. */
  public static void shuffle(int[] order, SplittableRandom random) {
    for (int last = order.length - 1; last > 0; last--) {
      swap(order, last, random.nextInt(last + 1));
    }
  }

  /** Exchanges two half-open ranges of any lengths, using a spare array as long as the order. */
  public static void swapBlocks(
      int[] order, int leftFrom, int leftTo, int rightFrom, int rightTo, int[] spare) {
    int rightLength = rightTo - rightFrom;
    System.arraycopy(order, leftFrom, spare, leftFrom, rightTo - leftFrom);
    System.arraycopy(spare, rightFrom, order, leftFrom, rightLength);
    System.arraycopy(spare, leftTo, order, leftFrom + rightLength, rightFrom - leftTo);
    System.arraycopy(spare, leftFrom, order, rightTo - (leftTo - leftFrom), leftTo - leftFrom);
  }
}
