package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.mtsp.state.SearchContext;
import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourMoveTuning;
import dev.mtsp.core.network.Network;

/**
 * Nagata and Kobayashi's (2013) edge assembly crossover, on routes. A child is parent A with one
 * cycle of B's legs, or a few. The child that gains most energy for the diversity that it costs the
 * population takes A's place.
 */
final class EdgeAssemblyCrossover {
  private static final TourMoveTuning TOUR_MOVES = MtspTuning.DEFAULT.tourMoves();

  private static final double ITERATIONS_PER_NODE = 0.01;
  private static final double ITERATIONS_PER_CUT = 0.1;

  private final SearchContext context;
  private final LegFrequencies frequencies;
  private final AbCycles cycles;
  private final Child child;
  private final Child chosen;
  private final Pieces pieces;
  private final SubtourMerger merger;
  private final int[] order;
  private double bestMerit;

  EdgeAssemblyCrossover(SearchContext context, LegFrequencies frequencies, Individual anyone) {
    Network network = context.network();
    this.context = context;
    this.frequencies = frequencies;
    this.cycles = new AbCycles(network, new Junctions(network), context.random());
    this.child = new Child(network, anyone);
    this.chosen = new Child(network, anyone);
    this.pieces = new Pieces(network, context.energy(), child);
    this.merger = new SubtourMerger(context, child, pieces);
    this.order = new int[network.nodes()];
  }

  /** Turns A into its best child by B, if one has less energy, and says whether one had. */
  boolean improve(Individual a, Individual b) {
    int count = findCycles(a, b, TOUR_MOVES.children());
    SplitMix random = context.random();
    bestMerit = 0;
    for (int index = 0; index < Math.min(count, TOUR_MOVES.children()); index++) {
      if (cycles.legs(order[index]) <= TOUR_MOVES.mostCycleLegs()
          || count < TOUR_MOVES.children()) {
        tryChild(a, index, 1);
      }
    }
    // Parents that are much alike leave time for children of several cycles.
    int mixed = count > 2 ? Math.min(TOUR_MOVES.children() - count, count * (count - 1) / 2) : 0;
    for (; mixed > 0; mixed--) {
      random.shuffle(order, count);
      tryChild(a, 0, 2 + random.below(1 + random.below(count - 2)));
    }
    if (bestMerit == 0) {
      return false;
    }
    child.copy(chosen);
    pieces.trace();
    frequencies.replace(child, 1);
    a.become(pieces.routes());
    return true;
  }

  /**
   * A child of up to half of the cycles, however uneven its routes, and by preference one that
   * changes several. It is A itself where the parents are too much alike.
   */
  int[][] randomChild(Individual a, Individual b) {
    int count = findCycles(a, b, Integer.MAX_VALUE);
    for (int attempt = 1; count > 1 && attempt <= TOUR_MOVES.randomAttempts(); attempt++) {
      context.random().shuffle(order, count);
      if (assemble(a, 0, 1 + context.random().below(count / 2))
          && (pieces.spansRoutes() || attempt == TOUR_MOVES.randomAttempts())) {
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
    context.random().shuffle(order, cycles.count());
    return cycles.count();
  }

  private void spendOnComparing() {
    context.clock().spend(1 + context.network().nodes() * ITERATIONS_PER_NODE);
  }

  private boolean assemble(Individual a, int first, int cycleCount) {
    child.reset(a);
    for (int index = first; index < first + cycleCount; index++) {
      cycles.applyTo(child, order[index]);
    }
    context.clock().spend(child.cutCount() * ITERATIONS_PER_CUT);
    return merger.mergeAll();
  }

  private void tryChild(Individual a, int first, int cycleCount) {
    if (!assemble(a, first, cycleCount)) {
      return;
    }
    double gain = -pieces.rise();
    if (gain > context.energy().scale() * 1e-7) {
      double diversityLost = frequencies.replace(child, 1);
      frequencies.replace(child, -1);
      double merit = gain / Math.max(diversityLost, 1e-6);
      if (merit > bestMerit) {
        bestMerit = merit;
        chosen.copy(child);
      }
    }
  }
}
