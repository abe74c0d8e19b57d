package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A child made of stretches of one parent's genes, each forwards or backwards. */
final class CrossoverChild implements Genome {
  private final Chromosome parent;
  private final BitSet taken;
  private final List<Stretch> stretches = new ArrayList<>();
  private int length;
  private int lastIndex;
  private double cost;

  /** From an index of the child on, the parent's genes from one of its own, by steps of 1 or -1. */
  private record Stretch(int start, int count, int parentStart, int step, double costUpToStart) {
    int parentIndex(int index) {
      return parentStart + step * (index - start);
    }
  }

  CrossoverChild(Chromosome parent) {
    this.parent = parent;
    this.taken = new BitSet(parent.length() + 1);
    taken.set(parent.length());
  }

  /** Appends up to so many genes from an index of the parent, stopping before one that it has. */
  void append(int from, int step, int most) {
    int free = step > 0 ? taken.nextSetBit(from) - from : from - taken.previousSetBit(from);
    int count = Math.min(most, free);
    int to = from + step * (count - 1);
    cost += length == 0 ? 0 : parent.link(lastIndex, from);
    stretches.add(new Stretch(length, count, from, step, cost));
    taken.set(Math.min(from, to), Math.max(from, to) + 1);
    cost += parent.costBetween(from, to);
    length += count;
    lastIndex = to;
  }

  boolean isComplete() {
    return length == parent.length();
  }

  /** The stop that was appended last. */
  int last() {
    return parent.gene(lastIndex);
  }

  /** Whether a node is a stop that is still available. */
  boolean lacks(int node) {
    return node != DEPOT && !taken.get(parent.indexOf(node));
  }

  @Override
  public int gene(int index) {
    return parent.gene(stretchAt(index).parentIndex(index));
  }

  @Override
  public double costUpTo(int index) {
    Stretch stretch = stretchAt(index);
    return stretch.costUpToStart()
        + parent.costBetween(stretch.parentStart(), stretch.parentIndex(index));
  }

  @Override
  public int size(int route) {
    return parent.size(route);
  }

  @Override
  public Chromosome build() {
    int[] genes = new int[length];
    for (Stretch stretch : stretches) {
      parent.copyGenes(
          stretch.parentStart(), stretch.step(), genes, stretch.start(), stretch.count());
    }
    return parent.withGenes(genes);
  }

  private Stretch stretchAt(int index) {
    int low = 0;
    int high = stretches.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (stretches.get(middle).start() <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return stretches.get(low);
  }
}
