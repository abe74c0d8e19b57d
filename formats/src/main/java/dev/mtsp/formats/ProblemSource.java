package dev.mtsp.formats;

import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Outliers;
import dev.mtsp.formats.input.Refusals;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One input on its way to a problem: its name for messages, and what is given beside it. */
final class ProblemSource {
  /** Stands in for the roads while the rest of the problem is checked. */
  private static final Speed ANY_SPEED = new Speed(1);

  private final String name;
  private final JobOptions options;
  private final @Nullable Function<List<Location>, Costs> roads;
  private final @Nullable PlanFile plan;
  private final long openedNanos = System.nanoTime();

  /** Kept, since a VROOM request may be assembled twice. */
  private @Nullable Costs roadCosts;

  /** Messages name no source if {@code name} is empty. */
  ProblemSource(
      String name,
      JobOptions options,
      @Nullable Function<List<Location>, Costs> roads,
      @Nullable PlanFile plan) {
    this.name = name;
    this.options = options;
    this.roads = roads;
    this.plan = plan;
  }

  long openedNanos() {
    return openedNanos;
  }

  OptionValues valuesFor(Draft draft) {
    return options.valuesFor(draft.times());
  }

  /** Whether travel between coordinates is in seconds, by the roads or by a speed. */
  boolean givesTimes() {
    return roads != null || options.toMap().containsKey(Options.SPEED.name());
  }

  /** The problem of a draft. The roads are asked only once all else is found in order. */
  ProblemFile assemble(Draft draft, OptionValues values) {
    Assembly assembly;
    Problem problem;
    boolean byRoad;
    try {
      if (draft.locations().isEmpty()) {
        throw new InvalidInputException("the file has no locations");
      }
      FleetOptions fleet = new FleetOptions(values, draft, plan);
      Costs costs = costsOf(draft, values.get(Options.SPEED));
      byRoad = roads != null && (costs instanceof Speed || costs == Metric.GREAT_CIRCLE);
      if (byRoad && costs instanceof Speed) {
        draft.warn("speedKmh has no effect, because the costs come from the roads");
      }
      assembly = new Assembly(draft, values, fleet, byRoad ? ANY_SPEED : costs);
      problem = assembly.build(byRoad ? ANY_SPEED : costs);
    } catch (InvalidInputException refusal) {
      throw named(refusal);
    }
    Outliers.warn(draft);
    if (byRoad && roads != null) {
      roadCosts = roadCosts == null ? roads.apply(problem.locations()) : roadCosts;
      problem = assembly.build(roadCosts);
    }
    return new ProblemFile(nameOf(draft, values), problem, draft.warnings());
  }

  /** The same refusal, said to be in this source. */
  InvalidInputException named(InvalidInputException refusal) {
    return name.isEmpty() ? refusal : Refusals.at(name, refusal);
  }

  private static Costs costsOf(Draft draft, @Nullable Speed speed) {
    boolean onGlobe = draft.locations().get(0).position() instanceof Position.LatLon;
    Costs stated = draft.costs();
    if (stated != null && !(stated instanceof Speed)) {
      if (speed != null) {
        throw new InvalidInputException("the file gives its own costs; leave speedKmh out");
      }
      return stated;
    }
    Costs timed = speed == null ? stated : speed;
    if (timed == null) {
      return onGlobe ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN;
    }
    if (!onGlobe) {
      throw new InvalidInputException("speedKmh needs locations with lat and lon; leave it out");
    }
    return timed;
  }

  private String nameOf(Draft draft, OptionValues values) {
    String stated = values.has(Options.NAME) ? values.get(Options.NAME) : draft.name();
    return stated == null ? name.replaceAll("^.*[/\\\\]|\\.\\w+$", "") : stated;
  }
}
