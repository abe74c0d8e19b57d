package dev.mtsp.core.papers.ant;

import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Permutations;
import dev.mtsp.core.papers.Routes;

/** Step 5: a clone has two stops swapped, and what follows the first refilled along the trails. */
final class Cloning {
  private final PaperRun run;
  private final Trails trails;
  private final int[] slots;
  private final int[] waiting;

  Cloning(PaperRun run, Trails trails) {
    this.run = run;
    this.trails = trails;
    this.slots = new int[run.instance().stopCount()];
    this.waiting = new int[run.instance().stopCount()];
  }

  Routes cloneOf(Routes plan) {
    int one = run.sampler().stop(plan::node);
    int other;
    do {
      other = run.sampler().stop(plan::node);
    } while (other == one);
    return cloneOf(plan, Math.min(one, other), Math.max(one, other));
  }

  /**
   * The swapped stops keep their new places, and the routes their sizes. Refilling takes the
   * likeliest stop and draws nothing, as the paper's examples do. As in the paper's figure 3, two
   * routes are refilled as one sequence: the second goes on from the last stop of the first.
   */
  Routes cloneOf(Routes plan, int first, int second) {
    int[] nodes = plan.nodes();
    Permutations.swap(nodes, first, second);
    int slotCount = listSlots(plan, first, second);
    int waitingCount = 0;
    for (int slot = 0; slot < slotCount; slot++) {
      if (slots[slot] != second) {
        waiting[waitingCount++] = nodes[slots[slot]];
      }
    }
    int here = nodes[first];
    for (int slot = 0; slot < slotCount; slot++) {
      if (slots[slot] != second) {
        int chosen = trails.likeliest(here, waiting, waitingCount);
        nodes[slots[slot]] = waiting[chosen];
        waiting[chosen] = waiting[--waitingCount];
      }
      here = nodes[slots[slot]];
    }
    return new Routes(run.instance(), nodes);
  }

  /** Lists the positions after the first swapped stop, on the routes of the two. */
  private int listSlots(Routes plan, int first, int second) {
    int firstRoute = plan.routeAt(first);
    int secondRoute = plan.routeAt(second);
    int count = 0;
    for (int position = first + 1; position < plan.start(firstRoute + 1); position++) {
      slots[count++] = position;
    }
    if (secondRoute != firstRoute) {
      for (int stop = 1; stop <= plan.size(secondRoute); stop++) {
        slots[count++] = plan.start(secondRoute) + stop;
      }
    }
    return count;
  }
}
