package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Break;
import java.util.Arrays;

/**
 * The earliest times of a route from one departure, with its breaks on the legs where they delay it
 * least. A state is a step and the number of breaks taken before it. On its leg a break is taken as
 * soon as it may be, and the vehicle drives on until then.
 */
final class Schedule {
  private final Timing timing;
  private final int breaks;
  private final double[][] arrivals;

  /** For each state, the number of breaks taken before the step before. */
  private final int[][] takenEarlier;

  /** Times a route with only the first so many of its breaks. */
  Schedule(Timing timing, double departure, int breaks) {
    this.timing = timing;
    this.breaks = breaks;
    this.arrivals = new double[timing.route.steps.length][breaks + 1];
    this.takenEarlier = new int[arrivals.length][breaks + 1];
    for (double[] step : arrivals) {
      Arrays.fill(step, Windows.NEVER);
    }
    arrivals[0][0] = departure;
    for (int leg = 0; leg < timing.route.last(); leg++) {
      for (int taken = breaks; taken >= 0; taken--) {
        drive(leg, taken);
      }
    }
  }

  double arrival(int step, int taken) {
    return arrivals[step][taken];
  }

  double start(int step, int taken) {
    return Windows.earliest(timing.windows.get(step), arrivals[step][taken]);
  }

  double departure() {
    return arrivals[0][0];
  }

  /** When the route ends with all breaks taken, or {@link Windows#NEVER}. */
  double end() {
    return start(timing.route.last(), breaks);
  }

  /** For each step, the number of breaks before it, on the way to the earliest end. */
  int[] breaksBefore() {
    int[] taken = new int[arrivals.length];
    taken[taken.length - 1] = breaks;
    for (int step = taken.length - 1; step > 0; step--) {
      taken[step - 1] = takenEarlier[step][taken[step]];
    }
    return taken;
  }

  private void drive(int leg, int before) {
    double time = start(leg, before) + timing.route.dwell[leg];
    double left = timing.route.travel[leg];
    for (int taken = before; time < Windows.NEVER; taken++) {
      if (time + left < arrivals[leg + 1][taken]) {
        arrivals[leg + 1][taken] = time + left;
        takenEarlier[leg + 1][taken] = before;
      }
      if (taken == breaks || !timing.mayRest(taken, leg)) {
        return;
      }
      Break rest = timing.breaks.get(taken);
      double start = Windows.earliest(rest.windows(), time);
      left = Math.max(0, left - Math.max(0, start - time));
      time = start + rest.duration();
    }
  }
}
