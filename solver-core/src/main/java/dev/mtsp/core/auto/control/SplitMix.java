package dev.mtsp.core.auto.control;

/** SplitMix64 (Steele, Lea and Flood 2014), with bounded draws that need no division. */
public final class SplitMix {
  private long state;

  /** The same seed gives the same draws on every machine. */
  public SplitMix(long seed) {
    this.state = seed;
    this.state = next();
  }

  /** 64 random bits. */
  public long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** A whole number from 0 up to, but without, the bound. */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** True once in so many draws. */
  public boolean oneIn(int draws) {
    return below(draws) == 0;
  }

  /** A number from 0 up to, but without, 1. */
  public double fraction() {
    return (double) (next() >>> 11) * 0x1p-53;
  }

  /** Shuffles the first {@code count} items. */
  public void shuffle(int[] items, int count) {
    for (int index = count - 1; index > 0; index--) {
      int other = below(index + 1);
      int moved = items[index];
      items[index] = items[other];
      items[other] = moved;
    }
  }
}
