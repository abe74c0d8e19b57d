package dev.mtsp.core.auto.mtsp.edgeassembly;

import dev.mtsp.core.auto.control.SplitMix;
import java.util.Arrays;

/** One parent's legs that the other lacks and that no cycle has taken yet, as ports by junction. */
final class DifferingLegs {
  private final Junctions junctions;
  private final int[] ports;
  private final int[] counts;

  DifferingLegs(Junctions junctions) {
    this.junctions = junctions;
    this.ports = new int[junctions.ports()];
    this.counts = new int[junctions.count()];
  }

  void clear() {
    Arrays.fill(counts, 0);
  }

  void add(Individual parent, int port) {
    int junction = junctions.of(parent, port);
    ports[junctions.firstSlot(junction) + counts[junction]++] = port;
  }

  boolean anyAt(int junction) {
    return counts[junction] > 0;
  }

  /** Takes a random leg at a junction, and returns its port there. */
  int take(Individual parent, int junction, SplitMix random) {
    int first = junctions.firstSlot(junction);
    int port = ports[first + (counts[junction] == 1 ? 0 : random.below(counts[junction]))];
    remove(junction, port);
    int far = Individual.across(port);
    remove(junctions.of(parent, far), far);
    return port;
  }

  private void remove(int junction, int port) {
    int first = junctions.firstSlot(junction);
    int slot = first;
    while (ports[slot] != port) {
      slot++;
    }
    ports[slot] = ports[first + --counts[junction]];
  }
}
