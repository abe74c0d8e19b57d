package dev.mtsp.core.papers;

/** The few stops that cost least to reach from each stop, found when they are first asked for. */
public final class NearestStops {
  private final PaperRun run;
  private final int count;
  private final int[][] lists;

  /** Lists of so many stops, or of all the others where there are fewer. */
  public NearestStops(PaperRun run, int count) {
    this.run = run;
    this.count = Math.min(count, run.instance().stopCount() - 1);
    this.lists = new int[run.instance().stopCount() + 1][];
  }

  /** The nearest stops to one, nearest first; to be read only. */
  public int[] to(int stop) {
    if (lists[stop] == null) {
      lists[stop] = find(stop);
    }
    return lists[stop];
  }

  private int[] find(int stop) {
    MtspInstance instance = run.instance();
    run.spend(instance.stopCount());
    int[] nearest = new int[count];
    double[] costs = new double[count];
    int found = 0;
    for (int other = 1; other <= instance.stopCount(); other++) {
      double cost = instance.cost(stop, other);
      if (other != stop && (found < count || cost < costs[count - 1])) {
        int rank = found < count ? found++ : count - 1;
        for (; rank > 0 && cost < costs[rank - 1]; rank--) {
          nearest[rank] = nearest[rank - 1];
          costs[rank] = costs[rank - 1];
        }
        nearest[rank] = other;
        costs[rank] = cost;
      }
    }
    return nearest;
  }
}
