package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.Routes;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A built genome, with what evaluates its mutants and crosses it quickly. Immutable. */
final class Chromosome implements Genome {
  private final MtspInstance instance;
  private final int[] genes;
  private final int[] sizes;
  private final int[] reversed;
  private final int[] indexes;
  private final double[] forwards;
  private final double[] backwards;

  /** Keeps the arrays: the caller must not change them afterwards. */
  Chromosome(MtspInstance instance, int[] genes, int[] sizes) {
    this.instance = instance;
    this.genes = genes;
    this.sizes = sizes;
    this.reversed = new int[genes.length];
    this.indexes = new int[genes.length + 1];
    for (int index = 0; index < genes.length; index++) {
      reversed[genes.length - 1 - index] = genes[index];
      indexes[genes[index]] = index;
    }
    this.forwards = runningCosts(instance, genes, true);
    this.backwards = instance.isSymmetric() ? forwards : runningCosts(instance, genes, false);
  }

  /** The same first part with another second part. */
  Chromosome(Chromosome same, int[] sizes) {
    this.instance = same.instance;
    this.genes = same.genes;
    this.sizes = sizes;
    this.reversed = same.reversed;
    this.indexes = same.indexes;
    this.forwards = same.forwards;
    this.backwards = same.backwards;
  }

  static Chromosome of(MtspInstance instance, Routes routes) {
    return new Chromosome(
        instance,
        IntStream.of(routes.nodes()).filter(node -> node != DEPOT).toArray(),
        IntStream.range(0, routes.count()).map(routes::size).toArray());
  }

  @Override
  public int gene(int index) {
    return genes[index];
  }

  @Override
  public double costUpTo(int index) {
    return forwards[index];
  }

  @Override
  public int size(int route) {
    return sizes[route];
  }

  @Override
  public Chromosome build() {
    return this;
  }

  /** The same second part with another first part. */
  Chromosome withGenes(int[] others) {
    return Arrays.equals(others, genes) ? this : new Chromosome(instance, others, sizes);
  }

  /** A copy of the first part. */
  int[] genes() {
    return genes.clone();
  }

  /** A copy of the second part. */
  int[] sizes() {
    return sizes.clone();
  }

  /** Copies so many genes from an index on, by steps of 1 or -1. */
  void copyGenes(int from, int step, int[] target, int at, int count) {
    System.arraycopy(
        step > 0 ? genes : reversed, step > 0 ? from : genes.length - 1 - from, target, at, count);
  }

  Routes routes() {
    return Routes.cut(instance, genes, sizes);
  }

  int length() {
    return genes.length;
  }

  int indexOf(int stop) {
    return indexes[stop];
  }

  /** The cost along the first part from one index to another, which may be an earlier one. */
  double costBetween(int from, int to) {
    return from <= to ? forwards[to] - forwards[from] : backwards[from] - backwards[to];
  }

  /** The cost of a leg between the genes at two indexes; nothing where one is beyond the ends. */
  double link(int from, int to) {
    return Math.min(from, to) < 0 || Math.max(from, to) >= genes.length
        ? 0
        : instance.cost(genes[from], genes[to]);
  }

  /** The stop before this one in the first part, or the depot at its start. */
  int before(int stop) {
    return indexes[stop] == 0 ? DEPOT : genes[indexes[stop] - 1];
  }

  /** The stop after this one in the first part, or the depot at its end. */
  int after(int stop) {
    return indexes[stop] == genes.length - 1 ? DEPOT : genes[indexes[stop] + 1];
  }

  /** Whether two stops are neighbours in the first part. */
  boolean joins(int one, int other) {
    return Math.abs(indexes[one] - indexes[other]) == 1;
  }

  /** For how many genes this and another go on alike, past a stop towards a neighbour in both. */
  int sharedAhead(Chromosome other, int stop, int next) {
    int end = genes.length;
    int own = readingIndex(stop, next);
    int mismatch =
        Arrays.mismatch(
            reading(stop, next),
            own,
            end,
            other.reading(stop, next),
            other.readingIndex(stop, next),
            end);
    return mismatch < 0 ? end - own : mismatch;
  }

  /** The genes in the direction in which next follows stop. */
  private int[] reading(int stop, int next) {
    return indexes[next] > indexes[stop] ? genes : reversed;
  }

  private int readingIndex(int stop, int next) {
    return indexes[next] > indexes[stop] ? indexes[next] : genes.length - 1 - indexes[next];
  }

  /** The cost up to each gene, with every leg driven forwards or every leg backwards. */
  private static double[] runningCosts(MtspInstance instance, int[] genes, boolean forwards) {
    double[] costs = new double[genes.length];
    double cost = 0;
    for (int index = 1; index < genes.length; index++) {
      int earlier = genes[index - 1];
      cost +=
          forwards ? instance.cost(earlier, genes[index]) : instance.cost(genes[index], earlier);
      costs[index] = cost;
    }
    return costs;
  }
}
