package dev.mtsp.formats.draft;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.safety.Limits;
import org.jspecify.annotations.Nullable;

/** Turns rows into a cost matrix without ever holding the costs twice. */
public final class Matrices {
  private static final double[] RELEASED = {};

  private Matrices() {}

  /** Refuses a matrix of too many locations. */
  public static void requireSize(int size) {
    Limits.require(size, Limits.MATRIX_LOCATIONS, "locations in a matrix");
  }

  /** The matrix of these rows, each of which is let go as it is taken. */
  public static CostMatrix drain(double[][] rows, @Nullable Unit unit) {
    CostMatrix.Builder matrix = CostMatrix.builder();
    for (int from = 0; from < rows.length; from++) {
      matrix.addRow(rows[from]);
      rows[from] = RELEASED;
    }
    return matrix.build(unit);
  }

  /** The matrix among these indexes, which may repeat. Rows are let go after their last use. */
  public static CostMatrix drain(double[][] rows, int[] indexes, @Nullable Unit unit) {
    requireSize(indexes.length);
    int[] uses = new int[rows.length];
    for (int index : indexes) {
      uses[index]++;
    }
    for (int from = 0; from < rows.length; from++) {
      rows[from] = uses[from] == 0 ? RELEASED : rows[from];
    }
    CostMatrix.Builder matrix = CostMatrix.builder();
    double[] picked = new double[indexes.length];
    for (int from : indexes) {
      for (int to = 0; to < picked.length; to++) {
        picked[to] = rows[from][indexes[to]];
      }
      matrix.addRow(picked);
      rows[from] = --uses[from] == 0 ? RELEASED : rows[from];
    }
    return matrix.build(unit);
  }

  /** Copies the upper triangle of a square onto the lower, or the lower onto the upper. */
  public static void mirror(double[][] rows, boolean fromUpper) {
    for (int low = 0; low < rows.length; low++) {
      for (int high = low + 1; high < rows.length; high++) {
        if (fromUpper) {
          rows[high][low] = rows[low][high];
        } else {
          rows[low][high] = rows[high][low];
        }
      }
    }
  }
}
