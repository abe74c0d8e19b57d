package dev.mtsp.core.papers.genetic;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Permutations;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** First parts in the order of a clockwise sweep round the depot: section 3.2.2. */
final class SweepStart {
  private final PaperRun run;
  private final int[] clockwise;
  private final int segmentLength;

  SweepStart(PaperRun run, Coordinates coordinates, double segmentShare) {
    int stops = run.instance().stopCount();
    double[] bearings = IntStream.rangeClosed(0, stops).mapToDouble(coordinates::bearing).toArray();
    this.run = run;
    this.clockwise =
        IntStream.rangeClosed(1, stops)
            .boxed()
            .sorted(Comparator.comparingDouble(stop -> bearings[stop]))
            .mapToInt(Integer::intValue)
            .toArray();
    this.segmentLength = (int) Math.ceil(segmentShare * stops);
  }

  /** The second part that shares the stops out as evenly as their limits allow. */
  static int[] evenSizes(MtspInstance instance) {
    int[] sizes = IntStream.range(0, instance.routeCount()).map(instance::minStops).toArray();
    Queue<Integer> smallestFirst =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(route -> sizes[route]).thenComparing(route -> route));
    IntStream.range(0, sizes.length).forEach(smallestFirst::add);
    int left = instance.stopCount() - IntStream.of(sizes).sum();
    while (left > 0) {
      int route = smallestFirst.remove();
      if (sizes[route] < instance.maxStops(route)) {
        sizes[route]++;
        left--;
        smallestFirst.add(route);
      }
    }
    return sizes;
  }

  /** A sweep from a random stop, with a random segment put in nearest-neighbour order. */
  int[] genes() {
    int[] genes = new int[clockwise.length];
    int first = run.random().nextInt(genes.length);
    System.arraycopy(clockwise, first, genes, 0, genes.length - first);
    System.arraycopy(clockwise, 0, genes, genes.length - first, first);
    if (segmentLength > 1) {
      int from = run.random().nextInt(genes.length - segmentLength + 1);
      Permutations.swap(genes, from, from + run.random().nextInt(segmentLength));
      orderByNearest(genes, from, from + segmentLength);
    }
    return genes;
  }

  /** Follows the first gene of a half-open range by its nearest among the rest, and so on. */
  void orderByNearest(int[] genes, int from, int to) {
    MtspInstance instance = run.instance();
    for (int index = from + 1; index < to; index++) {
      run.spend(to - index);
      int here = genes[index - 1];
      for (int other = index + 1; other < to; other++) {
        if (instance.cost(here, genes[other]) < instance.cost(here, genes[index])) {
          Permutations.swap(genes, index, other);
        }
      }
    }
  }
}
