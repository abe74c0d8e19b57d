package dev.mtsp.core.auto.mtsp.tour;

import dev.mtsp.core.auto.mtsp.tuning.MtspTuning;
import dev.mtsp.core.auto.mtsp.tuning.TourMoveTuning;
import dev.mtsp.core.network.Neighbours;
import dev.mtsp.core.network.Network;

/**
 * Lin and Kernighan's (1973) move: cut a leg at an anchor, then again and again link the loose end
 * to a neighbour and cut the leg before that one, while the cuts outweigh the links.
 *
 * <p>Counted from the anchor, each step reverses a prefix of the ring. So a trial keeps only the
 * prefixes' lengths and maps places through them; the ring changes only when a chain gains.
 */
final class LinKernighanMove {
  private static final TourMoveTuning TOUR_MOVES = MtspTuning.DEFAULT.tourMoves();

  /** How many links are tried at the first steps. Later steps try only the most promising. */
  private static final int[] BREADTH = {5, 3, 2};

  private final Network network;
  private final Neighbours neighbours;
  private final ArrayTour ring;
  private final boolean symmetric;
  private final double leastGain;

  private final int[] prefixes = new int[TOUR_MOVES.mostSteps()];
  private final int[] looseEnds = new int[TOUR_MOVES.mostSteps() + 1];
  private final int[] linkedTo = new int[TOUR_MOVES.mostSteps()];
  private final int[][] choices = new int[TOUR_MOVES.mostSteps()][BREADTH[0]];
  private final double[][] choiceGains = new double[TOUR_MOVES.mostSteps()][BREADTH[0]];
  private int anchor;
  private int direction;
  private double bestGain;
  private int bestSteps;

  LinKernighanMove(Network network, Neighbours neighbours, ArrayTour ring, double leastGain) {
    this.network = network;
    this.neighbours = neighbours;
    this.ring = ring;
    this.symmetric = network.problem().isSymmetric();
    this.leastGain = leastGain;
  }

  /** Makes a gaining move that cuts a leg of this stop, if it finds one, and returns the gain. */
  double improve(int stop, Worklist touched) {
    for (direction = -1; direction <= 1; direction += 2) {
      anchor = ring.step(stop, -direction);
      looseEnds[0] = stop;
      bestGain = leastGain;
      bestSteps = 0;
      extend(0, cost(anchor, stop));
      if (bestSteps > 0) {
        apply(touched);
        return bestGain;
      }
    }
    return 0;
  }

  /** A leg's travel; where costs are asymmetric, the mean of its two directions. */
  double cost(int one, int other) {
    double there = network.travel(one, other);
    return symmetric ? there : (there + network.travel(other, one)) / 2;
  }

  private void extend(int step, double gain) {
    int found = choose(step, gain);
    for (int choice = 0; choice < found && (choice == 0 || bestSteps == 0); choice++) {
      int target = choices[step][choice];
      prefixes[step] = placeOf(target, step) - 1;
      linkedTo[step] = target;
      int loose = nodeAt(prefixes[step], step);
      looseEnds[step + 1] = loose;
      double open = gain + choiceGains[step][choice];
      double closed = open - cost(loose, anchor);
      if (closed > bestGain) {
        bestGain = closed;
        bestSteps = step + 1;
      }
      if (step + 1 < TOUR_MOVES.mostSteps() && network.isStop(loose)) {
        extend(step + 1, open);
      }
    }
  }

  /** Lists the most promising links from the loose end, and returns their number. */
  private int choose(int step, double gain) {
    int loose = looseEnds[step];
    double allowed = gain - bestGain;
    int found = 0;
    for (int target : neighbours.of(loose)) {
      double link = cost(loose, target);
      if (link >= allowed) {
        break;
      }
      found = ring.contains(target) ? consider(step, target, link, found) : found;
    }
    for (int side = 0; side < 2; side++) {
      int terminal = side == 0 ? ring.start() : ring.end();
      double link = cost(loose, terminal);
      found = link < allowed ? consider(step, terminal, link, found) : found;
    }
    return found;
  }

  private int consider(int step, int target, double link, int found) {
    int place = placeOf(target, step);
    if (place < 3) {
      return found;
    }
    int cutOff = nodeAt(place - 1, step);
    if (isFixed(cutOff, target, step)) {
      return found;
    }
    double gain = cost(cutOff, target) - link;
    int breadth = step < BREADTH.length ? BREADTH[step] : 1;
    int slot = found;
    for (; slot > 0 && choiceGains[step][slot - 1] < gain; slot--) {
      if (slot < breadth) {
        choices[step][slot] = choices[step][slot - 1];
        choiceGains[step][slot] = choiceGains[step][slot - 1];
      }
    }
    if (slot < breadth) {
      choices[step][slot] = target;
      choiceGains[step][slot] = gain;
    }
    return Math.min(breadth, found + 1);
  }

  /** The leg that closes the ring is never cut, nor one that this chain has linked. */
  private boolean isFixed(int one, int other, int steps) {
    for (int step = 0; step < steps; step++) {
      if ((looseEnds[step] == one && linkedTo[step] == other)
          || (looseEnds[step] == other && linkedTo[step] == one)) {
        return true;
      }
    }
    return !network.isStop(one) && !network.isStop(other);
  }

  private int placeOf(int node, int steps) {
    int place = ring.places(anchor, node, direction);
    for (int step = 0; step < steps && place > 0; step++) {
      place = place <= prefixes[step] ? prefixes[step] + 1 - place : place;
    }
    return place;
  }

  private int nodeAt(int place, int steps) {
    for (int step = steps - 1; step >= 0; step--) {
      place = place <= prefixes[step] ? prefixes[step] + 1 - place : place;
    }
    return ring.step(anchor, direction * place);
  }

  private void apply(Worklist touched) {
    touched.add(anchor);
    touched.add(looseEnds[0]);
    for (int step = 0; step < bestSteps; step++) {
      ring.exchange(anchor, looseEnds[step], looseEnds[step + 1], linkedTo[step]);
      touched.add(linkedTo[step]);
      touched.add(looseEnds[step + 1]);
    }
  }
}
