package dev.mtsp.core.papers.genetic;

import dev.mtsp.core.papers.Permutations;

/** The three mutations, figures 4 to 6, each as a view of its parent. */
final class Mutations {
  private Mutations() {}

  /** The genes at two indexes change places; left is below right. */
  record RandomSwap(Chromosome parent, int left, int right) implements Genome {
    @Override
    public int gene(int index) {
      return parent.gene(source(index));
    }

    @Override
    public double costUpTo(int index) {
      double cost = parent.costUpTo(index);
      cost += index >= left ? changeAfter(left - 1) : 0;
      cost += index > left ? changeAfter(left) : 0;
      cost += index >= right && right > left + 1 ? changeAfter(right - 1) : 0;
      return cost + (index > right ? changeAfter(right) : 0);
    }

    @Override
    public int size(int route) {
      return parent.size(route);
    }

    @Override
    public Chromosome build() {
      int[] genes = parent.genes();
      Permutations.swap(genes, left, right);
      return parent.withGenes(genes);
    }

    private int source(int index) {
      return index == left ? right : index == right ? left : index;
    }

    private double changeAfter(int index) {
      return parent.link(source(index), source(index + 1)) - parent.link(index, index + 1);
    }
  }

  /** The genes from left to right are reversed. */
  record ReverseSwap(Chromosome parent, int left, int right) implements Genome {
    @Override
    public int gene(int index) {
      return parent.gene(index < left || index > right ? index : left + right - index);
    }

    @Override
    public double costUpTo(int index) {
      if (index < left) {
        return parent.costUpTo(index);
      }
      int reached = left + right - Math.min(index, right);
      double cost =
          parent.costUpTo(Math.max(0, left - 1))
              + parent.link(left - 1, right)
              + parent.costBetween(right, reached);
      return index <= right
          ? cost
          : cost + parent.link(left, right + 1) + parent.costBetween(right + 1, index);
    }

    @Override
    public int size(int route) {
      return parent.size(route);
    }

    @Override
    public Chromosome build() {
      int[] genes = parent.genes();
      parent.copyGenes(right, -1, genes, left, right - left + 1);
      return parent.withGenes(genes);
    }
  }

  /** One route's number of stops goes up by one, and another's down. */
  record RandomDistribution(Chromosome parent, int taker, int giver) implements Genome {
    @Override
    public int gene(int index) {
      return parent.gene(index);
    }

    @Override
    public double costUpTo(int index) {
      return parent.costUpTo(index);
    }

    @Override
    public int size(int route) {
      return parent.size(route) + (route == taker ? 1 : 0) - (route == giver ? 1 : 0);
    }

    @Override
    public Chromosome build() {
      int[] sizes = parent.sizes();
      sizes[taker]++;
      sizes[giver]--;
      return new Chromosome(parent, sizes);
    }
  }
}
