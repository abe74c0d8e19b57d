package dev.mtsp.core.auto.assembly;

import dev.mtsp.core.auto.score.Dice;
import dev.mtsp.core.auto.score.Workbench;
import dev.mtsp.core.network.Network;

/**
 * Nagata and Kobayashi's (2013) edge assembly crossover, on routes. A child is parent A with one
 * cycle of B's legs, or a few. The child that gains most energy for the diversity that it costs the
 * population takes A's place.
 */
final class Crossover {
  private static final int CHILDREN = 20;

  /** A cycle of more legs is slow to price and seldom gains, so it waits until others run short. */
  private static final int MOST_LEGS = 100;

  private static final int WILD_ATTEMPTS = 5;
  private static final double ITERATIONS_PER_NODE = 0.01;
  private static final double ITERATIONS_PER_CUT = 0.1;

  private final Workbench bench;
  private final LegCensus census;
  private final AbCycles cycles;
  private final Child child;
  private final Child chosen;
  private final Pieces pieces;
  private final SubtourMerger merger;
  private final int[] order;
  private double bestMerit;

  Crossover(Workbench bench, LegCensus census, Individual anyone) {
    Network network = bench.network();
    this.bench = bench;
    this.census = census;
    this.cycles = new AbCycles(network, new Junctions(network), bench.dice());
    this.child = new Child(network, anyone);
    this.chosen = new Child(network, anyone);
    this.pieces = new Pieces(network, bench.energy(), child);
    this.merger = new SubtourMerger(bench, child, pieces);
    this.order = new int[network.nodes()];
  }

  /** Turns A into its best child by B, if one has less energy, and says whether one had. */
  boolean improve(Individual a, Individual b) {
    int count = findCycles(a, b, CHILDREN);
    Dice dice = bench.dice();
    bestMerit = 0;
    for (int index = 0; index < Math.min(count, CHILDREN); index++) {
      if (cycles.legs(order[index]) <= MOST_LEGS || count < CHILDREN) {
        tryChild(a, index, 1);
      }
    }
    // Parents that are much alike leave time for children of several cycles.
    int mixed = count > 2 ? Math.min(CHILDREN - count, count * (count - 1) / 2) : 0;
    for (; mixed > 0; mixed--) {
      dice.shuffle(order, count);
      tryChild(a, 0, 2 + dice.below(1 + dice.below(count - 2)));
    }
    if (bestMerit == 0) {
      return false;
    }
    child.copy(chosen);
    pieces.trace();
    census.replace(child, 1);
    a.become(pieces.routes());
    return true;
  }

  /**
   * A child of up to half of the cycles, however uneven its routes, and by preference one that
   * changes several. It is A itself where the parents are too much alike.
   */
  int[][] wildChild(Individual a, Individual b) {
    int count = findCycles(a, b, Integer.MAX_VALUE);
    for (int attempt = 1; count > 1 && attempt <= WILD_ATTEMPTS; attempt++) {
      bench.dice().shuffle(order, count);
      if (assemble(a, 0, 1 + bench.dice().below(count / 2))
          && (pieces.spansRoutes() || attempt == WILD_ATTEMPTS)) {
        return pieces.routes();
      }
    }
    return a.routes();
  }

  /** The number of legs in which two individuals differ. */
  int distance(Individual one, Individual other) {
    spendOnComparing();
    return cycles.find(one, other, 0);
  }

  /** Lists cycles in a random order, and returns their number. */
  private int findCycles(Individual a, Individual b, int wanted) {
    spendOnComparing();
    cycles.find(a, b, wanted);
    for (int cycle = 0; cycle < cycles.count(); cycle++) {
      order[cycle] = cycle;
    }
    bench.dice().shuffle(order, cycles.count());
    return cycles.count();
  }

  private void spendOnComparing() {
    bench.effort().spend(1 + bench.network().nodes() * ITERATIONS_PER_NODE);
  }

  private boolean assemble(Individual a, int first, int cycleCount) {
    child.reset(a);
    for (int index = first; index < first + cycleCount; index++) {
      cycles.applyTo(child, order[index]);
    }
    bench.effort().spend(child.cutCount() * ITERATIONS_PER_CUT);
    return merger.mergeAll();
  }

  private void tryChild(Individual a, int first, int cycleCount) {
    if (!assemble(a, first, cycleCount)) {
      return;
    }
    double gain = -pieces.rise();
    if (gain > bench.energy().scale() * 1e-7) {
      double diversityLost = census.replace(child, 1);
      census.replace(child, -1);
      double merit = gain / Math.max(diversityLost, 1e-6);
      if (merit > bestMerit) {
        bestMerit = merit;
        chosen.copy(child);
      }
    }
  }
}
