package dev.mtsp.core.papers.genetic;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Permutations;
import dev.mtsp.core.papers.Routes;
import java.util.Arrays;

/** The BaB operator: puts random short pieces of routes, which may overlap, in their best order. */
final class BranchAndBound {
  private final PaperRun run;
  private final MtspInstance instance;
  private final double share;
  private final int pieceLength;

  /** The piece being searched, between the two nodes that stay where they are. */
  private int[] path = {};

  private int[] bestPath = {};
  private double bestCost;

  BranchAndBound(PaperRun run, double share, int pieceLength) {
    this.run = run;
    this.instance = run.instance();
    this.share = share;
    this.pieceLength = pieceLength;
  }

  Routes improve(Routes routes) {
    int[] nodes = routes.nodes();
    int left = (int) Math.ceil(share * instance.stopCount());
    while (left > 0) {
      int route = routes.routeAt(run.sampler().stop(routes::node));
      int length = Math.min(pieceLength, routes.size(route));
      int from = routes.start(route) + 1 + run.random().nextInt(routes.size(route) - length + 1);
      reorder(nodes, from, from + length);
      left -= length;
    }
    return run.record(new Routes(instance, nodes));
  }

  /** Puts a half-open range of positions in the order that costs least. */
  void reorder(int[] nodes, int from, int to) {
    path = Arrays.copyOfRange(nodes, from - 1, to + 1);
    bestPath = path.clone();
    bestCost = 0;
    for (int index = 1; index < path.length; index++) {
      bestCost += instance.cost(path[index - 1], path[index]);
    }
    branch(1, 0);
    System.arraycopy(bestPath, 1, nodes, from, to - from);
  }

  /** Tries each stop that is left at this depth, unless the cost so far already rules it out. */
  private void branch(int depth, double cost) {
    run.spend(path.length);
    int end = path.length - 1;
    for (int index = depth; index < Math.max(end, depth + 1); index++) {
      Permutations.swap(path, depth, index);
      double reached = cost + instance.cost(path[depth - 1], path[depth]);
      if (reached < bestCost && depth < end) {
        branch(depth + 1, reached);
      } else if (reached < bestCost) {
        bestCost = reached;
        bestPath = path.clone();
      }
      Permutations.swap(path, depth, index);
    }
  }
}
