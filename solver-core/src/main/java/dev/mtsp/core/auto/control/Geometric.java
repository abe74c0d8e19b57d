package dev.mtsp.core.auto.control;

/** The course by which temperatures fall. */
public final class Geometric {
  private Geometric() {}

  /** The value at a share of the way from the first to the last. It is alike on every machine. */
  public static double between(double first, double last, double share) {
    return first * StrictMath.pow(last / first, share);
  }
}
