package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourMoveTuning;
import dev.mtsp.core.network.Neighbours;

/**
 * Joins a child's subtours to the rest, smallest first, each by its cheapest exchange of two legs.
 */
final class SubtourMerger {
  private static final TourMoveTuning TOUR_MOVES = MtspTuning.DEFAULT.tourMoves();
  private static final double ITERATIONS_PER_STOP = 0.02;

  private final SearchContext context;
  private final Neighbours neighbours;
  private final Child child;
  private final Pieces pieces;
  private final boolean symmetric;
  private final int[] positions;
  private final boolean[] inSubtour;
  private double bestPrice;
  private int bestInner;
  private int bestOuter;

  SubtourMerger(SearchContext context, Child child, Pieces pieces) {
    this.context = context;
    this.neighbours = context.neighbours();
    this.child = child;
    this.pieces = pieces;
    this.symmetric = context.network().problem().isSymmetric();
    this.positions = new int[context.network().stops()];
    this.inSubtour = new boolean[context.network().stops()];
  }

  /** Leaves the child traced and without subtours. False if one has no neighbour outside itself. */
  boolean mergeAll() {
    pieces.trace();
    for (int subtour; (subtour = pieces.smallestSubtour()) >= 0; pieces.trace()) {
      if (!merge(subtour)) {
        return false;
      }
    }
    return true;
  }

  private boolean merge(int subtour) {
    int count = pieces.positionsOf(subtour, positions);
    context.clock().spend(count * ITERATIONS_PER_STOP);
    mark(count, true);
    bestPrice = Double.POSITIVE_INFINITY;
    searchExchanges(subtour, count, TOUR_MOVES.mergeNeighbours());
    if (bestPrice == Double.POSITIVE_INFINITY) {
      searchExchanges(subtour, count, Integer.MAX_VALUE);
    }
    mark(count, false);
    if (bestPrice == Double.POSITIVE_INFINITY) {
      return false;
    }
    int innerMate = child.mate(bestInner);
    int outerMate = child.mate(bestOuter);
    child.join(bestInner, bestOuter);
    child.join(innerMate, outerMate);
    return true;
  }

  private void searchExchanges(int subtour, int count, int reach) {
    Individual parent = child.parent();
    for (int index = 0; index < count; index++) {
      int[] near = neighbours.of(parent.nodeAt(positions[index]));
      for (int rank = 0; rank < Math.min(reach, near.length); rank++) {
        if (!inSubtour[near[rank]]) {
          tryExchanges(subtour, positions[index], parent.positionOf(near[rank]));
        }
      }
    }
  }

  /** Tries to link two stops by each pair of their ports, and their mates to each other. */
  private void tryExchanges(int subtour, int inside, int outside) {
    double leastDetour = Double.POSITIVE_INFINITY;
    int leastInner = 0;
    int leastOuter = 0;
    for (int inner = 2 * inside; inner <= 2 * inside + 1; inner++) {
      int innerMate = child.mate(inner);
      double innerLeg = child.cost(inner, innerMate);
      for (int outer = 2 * outside; outer <= 2 * outside + 1; outer++) {
        if (symmetric || ((inner ^ outer) & 1) == 1) {
          int outerMate = child.mate(outer);
          double linked = child.cost(inner, outer) + child.cost(innerMate, outerMate);
          double detour = linked - innerLeg - child.cost(outer, outerMate);
          if (detour < leastDetour) {
            leastDetour = detour;
            leastInner = inner;
            leastOuter = outer;
          }
        }
      }
    }
    double price = pieces.priceOfMerge(subtour, outside, leastDetour);
    if (price < bestPrice) {
      bestPrice = price;
      bestInner = leastInner;
      bestOuter = leastOuter;
    }
  }

  private void mark(int count, boolean inside) {
    for (int index = 0; index < count; index++) {
      inSubtour[child.parent().nodeAt(positions[index])] = inside;
    }
  }
}
