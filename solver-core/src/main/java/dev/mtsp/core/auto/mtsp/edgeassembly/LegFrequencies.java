package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How many individuals use each leg between two stops. Its entropy measures their diversity. */
final class LegFrequencies {
  private final Network network;
  private final boolean symmetric;

  /** For each stop, pairs of another stop and a count. A pair that counts 0 is free. */
  private final int[][] tallies;

  /** n ln n, for each count. */
  private final double[] concentration;

  LegFrequencies(Network network, int mostIndividuals) {
    this.network = network;
    this.symmetric = network.problem().isSymmetric();
    this.tallies = new int[network.stops()][8];
    this.concentration =
        IntStream.rangeClosed(0, mostIndividuals + 2)
            .mapToDouble(count -> count == 0 ? 0 : count * StrictMath.log(count))
            .toArray();
  }

  /** Counts an individual in, with 1, or out, with -1. */
  void count(Individual individual, int change) {
    for (int position = 1; position < network.nodes(); position++) {
      count(individual.nodeAt(position - 1), individual.nodeAt(position), change);
    }
  }

  /** Counts a child in place of its parent, with 1, or back, with -1. Returns the entropy lost. */
  double replace(Child child, int change) {
    return change > 0
        ? countCutLegs(child, -1) + countNewLegs(child, 1)
        : countNewLegs(child, -1) + countCutLegs(child, 1);
  }

  private double countCutLegs(Child child, int change) {
    Individual parent = child.parent();
    double lost = 0;
    for (int index = 0; index < child.cutCount(); index++) {
      lost += count(parent.nodeAt(child.cut(index)), parent.nodeAt(child.cut(index) + 1), change);
    }
    return lost;
  }

  private double countNewLegs(Child child, int change) {
    Individual parent = child.parent();
    double lost = 0;
    for (int index = 0; index < child.cutCount(); index++) {
      for (int port = 2 * child.cut(index) + 1; port <= 2 * child.cut(index) + 2; port++) {
        int mate = child.mate(port);
        if (symmetric ? port < mate : (port & 1) == 1) {
          lost += count(parent.nodeOfPort(port), parent.nodeOfPort(mate), change);
        }
      }
    }
    return lost;
  }

  private double count(int from, int to, int change) {
    if (!network.isStop(from) || !network.isStop(to)) {
      return 0;
    }
    int owner = symmetric ? Math.min(from, to) : from;
    int slot = slotOf(owner, from + to - owner);
    int before = tallies[owner][slot + 1];
    tallies[owner][slot + 1] = before + change;
    return concentration[before + change] - concentration[before];
  }

  private int slotOf(int owner, int other) {
    int[] tally = tallies[owner];
    int free = tally.length;
    for (int slot = 0; slot < tally.length; slot += 2) {
      if (tally[slot + 1] == 0) {
        free = Math.min(free, slot);
      } else if (tally[slot] == other) {
        return slot;
      }
    }
    if (free == tally.length) {
      tallies[owner] = Arrays.copyOf(tally, 2 * tally.length);
    }
    tallies[owner][free] = other;
    return free;
  }
}
