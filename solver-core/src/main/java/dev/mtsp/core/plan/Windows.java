package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Window;
import java.util.List;

/** Finds moments in windows that are in order. No windows stand for any time. */
final class Windows {
  static final double NEVER = Double.POSITIVE_INFINITY;

  private Windows() {}

  /** The first moment from this one on, or {@link #NEVER}. */
  static double earliest(List<Window> windows, double time) {
    for (Window window : windows) {
      if (!Breach.passes(time, window.to())) {
        return Math.max(window.from(), Math.min(time, window.to()));
      }
    }
    return windows.isEmpty() ? time : NEVER;
  }

  /** The last moment up to this one, or minus infinity. */
  static double latest(List<Window> windows, double time) {
    for (int index = windows.size() - 1; index >= 0; index--) {
      Window window = windows.get(index);
      if (time > -NEVER && !Breach.passes(window.from(), time)) {
        return Math.min(window.to(), Math.max(time, window.from()));
      }
    }
    return windows.isEmpty() ? time : -NEVER;
  }
}
