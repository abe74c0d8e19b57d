package dev.mtsp.core.papers.genetic;

import static dev.mtsp.core.papers.MtspInstance.DEPOT;

import dev.mtsp.core.papers.NearestStops;
import dev.mtsp.core.papers.PaperRun;

/**
 * The paper's edge recombination, algorithm 1. Once a child follows an edge of both parents, it has
 * no choice until they part, so such a stretch is taken in one step. Edges are those of the first
 * part, without the depot.
 */
final class EdgeRecombination {
  private final PaperRun run;
  private final NearestStops nearest;
  private final int[] choices = new int[4];

  EdgeRecombination(PaperRun run, NearestStops nearest) {
    this.run = run;
    this.nearest = nearest;
  }

  /** The child that has the first third of one parent's genes, and that parent's second part. */
  Genome cross(Chromosome parent, Chromosome mate) {
    CrossoverChild child = new CrossoverChild(parent);
    child.append(0, 1, Math.max(1, parent.length() / 3));
    while (!child.isComplete()) {
      int here = child.last();
      int shared = sharedNeighbour(here, parent, mate, child);
      if (shared == DEPOT) {
        child.append(parent.indexOf(otherNeighbour(here, parent, mate, child)), 1, 1);
      } else {
        int index = parent.indexOf(shared);
        child.append(index, index - parent.indexOf(here), parent.sharedAhead(mate, here, shared));
      }
    }
    return child;
  }

  /** An available neighbour in both parents, or the depot for none. */
  private int sharedNeighbour(int stop, Chromosome parent, Chromosome mate, CrossoverChild child) {
    int before = parent.before(stop);
    int after = parent.after(stop);
    boolean backwards = child.lacks(before) && mate.joins(stop, before);
    boolean forwards = child.lacks(after) && mate.joins(stop, after);
    if (backwards && forwards) {
      return run.random().nextBoolean() ? after : before;
    }
    return forwards ? after : backwards ? before : DEPOT;
  }

  /** An available neighbour in either parent, or else a near stop, or else any. */
  private int otherNeighbour(int stop, Chromosome parent, Chromosome mate, CrossoverChild child) {
    int count = list(parent.before(stop), child, 0);
    count = list(parent.after(stop), child, count);
    count = list(mate.before(stop), child, count);
    count = list(mate.after(stop), child, count);
    if (count > 0) {
      return choices[run.sampler().below(count)];
    }
    for (int near : nearest.to(stop)) {
      if (child.lacks(near)) {
        return near;
      }
    }
    int drawn = DEPOT;
    while (!child.lacks(drawn)) {
      run.spend(1);
      drawn = 1 + run.sampler().below(parent.length());
    }
    return drawn;
  }

  private int list(int stop, CrossoverChild child, int count) {
    choices[count] = stop;
    return child.lacks(stop) ? count + 1 : count;
  }
}
