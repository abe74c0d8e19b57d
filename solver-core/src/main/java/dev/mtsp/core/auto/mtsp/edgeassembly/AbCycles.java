package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.network.Network;
import java.util.Arrays;

/**
 * Splits the legs in which two parents differ into cycles that alternate between a leg of A and a
 * leg of B. Swapping a cycle's legs leaves every stop with two.
 *
 * <p>A cycle is kept as A's ports alone: the two of its first leg, the two of its second, and so
 * on. B's legs run from each pair's second port to the next pair's first.
 */
final class AbCycles {
  private final Network network;
  private final Junctions junctions;
  private final SplitMix random;
  private final DifferingLegs legsOfA;
  private final DifferingLegs legsOfB;

  /** The junctions that a walk may start from. */
  private final int[] origins;

  private int originCount;

  /** The walk: the junction before each step, and the port it left by. Even steps are A's. */
  private final int[] walkJunctions;

  private final int[] walkPorts;

  /** For each junction and each parent, the step that left it by that parent's leg, or -1. */
  private final int[] stepAt;

  private final int[] ports;
  private final int[] ends;
  private int count;

  AbCycles(Network network, Junctions junctions, SplitMix random) {
    this.network = network;
    this.junctions = junctions;
    this.random = random;
    this.legsOfA = new DifferingLegs(junctions);
    this.legsOfB = new DifferingLegs(junctions);
    this.origins = new int[2 * network.nodes()];
    this.walkJunctions = new int[2 * network.nodes() + 1];
    this.walkPorts = new int[2 * network.nodes()];
    this.stepAt = new int[2 * junctions.count()];
    this.ports = new int[2 * network.nodes()];
    this.ends = new int[network.nodes() + 1];
    Arrays.fill(stepAt, -1);
  }

  /** Finds about so many random cycles, or all if there are fewer. Returns how many legs differ. */
  int find(Individual a, Individual b, int wanted) {
    compare(a, b);
    int differing = originCount / 2;
    count = 0;
    while (originCount > 0 && count < wanted) {
      int pick = random.below(originCount);
      if (legsOfA.anyAt(origins[pick])) {
        walk(a, b, origins[pick]);
      } else {
        origins[pick] = origins[--originCount];
      }
    }
    return differing;
  }

  int count() {
    return count;
  }

  /** Swaps a cycle's legs of A for its legs of B. */
  void applyTo(Child child, int cycle) {
    int first = ends[cycle];
    int last = ends[cycle + 1] - 1;
    for (int index = first + 1; index < last; index += 2) {
      child.join(ports[index], ports[index + 1]);
    }
    child.join(ports[last], ports[first]);
  }

  /** The number of A's legs in a cycle. */
  int legs(int cycle) {
    return (ends[cycle + 1] - ends[cycle]) / 2;
  }

  private void compare(Individual a, Individual b) {
    legsOfA.clear();
    legsOfB.clear();
    originCount = 0;
    for (int stop = 0; stop < network.stops(); stop++) {
      compareAt(a, 2 * a.positionOf(stop), b, 2 * b.positionOf(stop));
    }
    for (int route = 0; route < network.routes(); route++) {
      addIfIdle(legsOfA, a, route);
      addIfIdle(legsOfB, b, route);
    }
  }

  /** Pairs off the legs that one stop has in both parents, and lists the rest. */
  private void compareAt(Individual a, int portOfA, Individual b, int portOfB) {
    int beforeInA = junctions.placeOf(a.nodeOfPort(portOfA - 1));
    int afterInA = junctions.placeOf(a.nodeOfPort(portOfA + 2));
    int beforeInB = junctions.placeOf(b.nodeOfPort(portOfB - 1));
    int afterInB = junctions.placeOf(b.nodeOfPort(portOfB + 2));
    int turned = !junctions.isDirected() && beforeInA != beforeInB && afterInA != afterInB ? 1 : 0;
    if (beforeInA != (turned == 1 ? afterInB : beforeInB)) {
      addPair(a, portOfA, b, portOfB + turned);
    }
    if (afterInA != (turned == 1 ? beforeInB : afterInB)) {
      addPair(a, portOfA + 1, b, portOfB + 1 - turned);
    }
  }

  private void addPair(Individual a, int portOfA, Individual b, int portOfB) {
    origins[originCount++] = junctions.of(a, portOfA);
    add(legsOfA, a, portOfA);
    add(legsOfB, b, portOfB);
  }

  /** A stop lists its own port, and that of a terminal at the leg's other end. */
  private void add(DifferingLegs legs, Individual parent, int port) {
    legs.add(parent, port);
    if (!network.isStop(parent.nodeOfPort(Individual.across(port)))) {
      legs.add(parent, Individual.across(port));
    }
  }

  private void addIfIdle(DifferingLegs legs, Individual parent, int route) {
    if (parent.count(route) == 0) {
      add(legs, parent, 2 * parent.positionOf(network.start(route)) + 1);
    }
  }

  /** Walks at random, cutting off each cycle that it closes, until it is back at its origin. */
  private void walk(Individual a, Individual b, int origin) {
    int junction = origin;
    int step = 0;
    do {
      Individual parent = step % 2 == 0 ? a : b;
      stepAt[2 * junction + step % 2] = step;
      walkJunctions[step] = junction;
      walkPorts[step] = (step % 2 == 0 ? legsOfA : legsOfB).take(parent, junction, random);
      junction = junctions.of(parent, Individual.across(walkPorts[step]));
      step++;
      int earlier = stepAt[2 * junction + step % 2];
      if (earlier >= 0) {
        cutOff(earlier, step);
        step = earlier;
      }
    } while (step > 0);
  }

  private void cutOff(int firstStep, int endStep) {
    int end = ends[count];
    for (int step = firstStep; step < endStep; step++) {
      stepAt[2 * walkJunctions[step] + step % 2] = -1;
      if (step % 2 == 0) {
        ports[end++] = walkPorts[step];
        ports[end++] = Individual.across(walkPorts[step]);
      }
    }
    // A cycle of one leg each is an idle vehicle in both parents.
    if (endStep - firstStep > 2) {
      ends[++count] = end;
    }
  }
}
