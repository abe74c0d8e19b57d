package dev.mtsp.core.network;

import dev.mtsp.core.problem.Problem;

/** Finds the locations that are nearest to each other by their positions, without a table. */
public final class NearPoints {
  private final KdTree tree;
  private final Shortlist found;

  /** Among these locations, which are numbered as given, finds so many for each. */
  public NearPoints(Problem problem, int[] locations, int count) {
    this.tree = new KdTree(problem, locations);
    this.found = new Shortlist(count);
  }

  /** All numbers, in an order in which near ones are mostly close together. */
  public int[] order() {
    return tree.order();
  }

  /** The numbers of a location's nearest others, the nearest first. */
  public int[] around(int number) {
    found.clear();
    tree.nearest(number, KdTree.ALL_AROUND, found);
    return found.toArray();
  }
}
