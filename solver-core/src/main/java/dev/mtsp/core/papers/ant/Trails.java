package dev.mtsp.core.papers.ant;

import dev.mtsp.core.papers.MtspInstance;
import dev.mtsp.core.papers.PaperRun;
import dev.mtsp.core.papers.Routes;
import java.util.List;

/** The pheromone on every leg, and the choice that it guides: equations 1, 7 and 8. */
final class Trails {
  /** Keeps the weight of the shortest plan finite. */
  private static final double WEIGHT_OFFSET = 0.0001;

  /** Pheromone is stored between this and its inverse, far from overflow and underflow. */
  private static final double RANGE = 1e100;

  /** Legs are seen as at least this share of a typical leg, so that a free one is not infinite. */
  private static final double NEAREST = 1e-6;

  private final PaperRun run;
  private final MtspInstance instance;
  private final double evaporation;

  /** Each leg's pheromone times its visibility. */
  private final double[][] appeal;

  /** Visibility to the power beta / alpha: the same choice, with no power of the pheromone. */
  private final double[][] visibility;

  /** What a unit of pheromone is stored as. It grows, in place of every trail evaporating. */
  private double unit = 1;

  Trails(PaperRun run, double initial, double evaporation, double betaOverAlpha) {
    this.run = run;
    this.instance = run.instance();
    this.evaporation = evaporation;
    int nodes = instance.stopCount() + 1;
    this.appeal = new double[nodes][];
    this.visibility = new double[nodes][];
    double typical = positive(run.best().meanLeg());
    for (int from = 0; from < nodes; from++) {
      run.spend(nodes);
      appeal[from] = new double[nodes];
      visibility[from] = new double[nodes];
      for (int to = 0; to < nodes; to++) {
        double length = Math.max(NEAREST, instance.cost(from, to) / typical);
        visibility[from][to] = Math.pow(length, -betaOverAlpha);
        appeal[from][to] = initial * visibility[from][to];
      }
    }
  }

  /** Our reading of equation 8: 4 for the shortest plan, and less the longer a plan is. */
  static double weight(double value, double shortest, double longest) {
    return Math.max(0, -Math.log10((value - shortest) / positive(longest) + WEIGHT_OFFSET));
  }

  /** Equation 7: all trails evaporate, and each plan lays its weight over its value on its legs. */
  void update(List<Routes> plans) {
    evaporate();
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (Routes plan : plans) {
      shortest = Math.min(shortest, run.valueOf(plan));
      longest = Math.max(longest, run.valueOf(plan));
    }
    for (Routes plan : plans) {
      double value = run.valueOf(plan);
      lay(plan, unit * weight(value, shortest, longest) / positive(value));
    }
  }

  double pheromone(int from, int to) {
    return appeal[from][to] / visibility[from][to] / unit;
  }

  /** The index, among the first so many candidates, of the likeliest next stop by equation 1. */
  int likeliest(int from, int[] candidates, int count) {
    run.spend(count);
    double[] appeals = appeal[from];
    int likeliest = 0;
    double most = -1;
    for (int index = 0; index < count; index++) {
      if (appeals[candidates[index]] > most) {
        most = appeals[candidates[index]];
        likeliest = index;
      }
    }
    return likeliest;
  }

  private void evaporate() {
    unit /= Math.max(1 - evaporation, 1 / RANGE);
    if (unit >= RANGE) {
      for (int from = 0; from < appeal.length; from++) {
        for (int to = 0; to < appeal.length; to++) {
          appeal[from][to] = Math.max(appeal[from][to] / unit, visibility[from][to] / RANGE);
        }
      }
      unit = 1;
    }
  }

  private void lay(Routes plan, double amount) {
    run.spend(plan.legCount());
    for (int leg = 0; leg < plan.legCount(); leg++) {
      int from = plan.node(leg);
      int to = plan.node(leg + 1);
      appeal[from][to] += amount * visibility[from][to];
      if (instance.isSymmetric()) {
        appeal[to][from] = appeal[from][to];
      }
    }
  }

  /** Stands in for a cost of zero, which cannot be divided by. */
  static double positive(double cost) {
    return cost > 0 ? cost : 1;
  }
}
