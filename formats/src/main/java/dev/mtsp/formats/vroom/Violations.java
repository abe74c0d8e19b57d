package dev.mtsp.formats.vroom;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rules that a route breaks, which only plan mode allows. */
public final class Violations {
  static final Violations NONE = new Violations(Map.of(), false);

  private final Map<Integer, Map<Cause, Long>> bySteps;
  private final boolean missesBreak;

  /** What a step or a route may do wrong. */
  public enum Cause {
    LEAD_TIME,
    DELAY,
    LOAD,
    MAX_TASKS,
    SKILLS,
    PRECEDENCE,
    MISSING_BREAK,
    MAX_TRAVEL_TIME,
    MAX_DISTANCE,
    MAX_LOAD;

    /** The name in a solution. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Violations(Map<Integer, Map<Cause, Long>> bySteps, boolean missesBreak) {
    this.bySteps = bySteps;
    this.missesBreak = missesBreak;
  }

  /** The causes at one step, each with its seconds, or with 0 if it is not about time. */
  public Map<Cause, Long> at(int step) {
    return bySteps.getOrDefault(step, Map.of());
  }

  /** The causes in all of these routes, with their seconds added up. */
  public static Map<Cause, Long> sumOf(List<RouteReport> routes) {
    Map<Cause, Long> sum = new EnumMap<>(Cause.class);
    for (RouteReport route : routes) {
      for (Map<Cause, Long> step : route.violations().bySteps.values()) {
        step.forEach((cause, seconds) -> sum.merge(cause, seconds, Long::sum));
      }
      if (route.violations().missesBreak) {
        sum.put(Cause.MISSING_BREAK, 0L);
      }
    }
    return sum;
  }
}
