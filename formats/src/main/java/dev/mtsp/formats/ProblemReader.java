package dev.mtsp.formats;

import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Outliers;
import dev.mtsp.formats.input.Input;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.json.JsonReader;
import dev.mtsp.formats.table.TableReader;
import dev.mtsp.formats.tsplib.SolomonReader;
import dev.mtsp.formats.tsplib.TsplibReader;
import dev.mtsp.formats.xlsx.Workbook;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem in any format, which it recognises from the content. The stream is read once and
 * left open. Bad input is refused with an {@link InvalidInputException} whose message is one
 * printable line that starts with the source's name.
 */
public final class ProblemReader {
  /** Stands in for the roads while the rest of the problem is checked. */
  private static final Speed ANY_SPEED = new Speed(1);

  private ProblemReader() {}

  /** Reads a problem, and applies the options to it. */
  public static ProblemFile read(InputStream stream, String sourceName, JobOptions options)
      throws IOException {
    return read(stream, sourceName, options, null, null);
  }

  /**
   * Reads a problem whose costs come from {@code roads} if it has lat and lon and no matrix.
   * Service times then need no speed. The roads are asked only once all else is found in order.
   */
  public static ProblemFile read(
      InputStream stream,
      String sourceName,
      JobOptions options,
      Function<List<Location>, Costs> roads)
      throws IOException {
    return read(stream, sourceName, options, roads, null);
  }

  private static ProblemFile read(
      InputStream stream,
      String sourceName,
      JobOptions options,
      @Nullable Function<List<Location>, Costs> roads,
      @Nullable PlanFile plan)
      throws IOException {
    Draft draft = new Draft();
    OptionValues values = options.valuesFor(draft.times());
    Assembly assembly;
    Problem problem;
    boolean byRoad;
    try {
      parse(new Input(stream, draft::warn), values, draft);
      FleetOptions fleet = new FleetOptions(values, draft, plan);
      Costs costs = costsOf(draft, values.get(Options.SPEED));
      byRoad = roads != null && (costs instanceof Speed || costs == Metric.GREAT_CIRCLE);
      if (byRoad && costs instanceof Speed) {
        draft.warn("speedKmh has no effect, because the costs come from the roads");
      }
      assembly = new Assembly(draft, values, fleet, byRoad ? ANY_SPEED : costs);
      problem = assembly.build(byRoad ? ANY_SPEED : costs);
      if (draft.timedField() != null && problem.unit() != Unit.SECONDS) {
        throw new InvalidInputException(
            draft.timedField() + " is a time, but without a speed costs are metres; give speedKmh");
      }
    } catch (InvalidInputException refusal) {
      throw Refusals.at(sourceName, refusal);
    }
    Outliers.warn(draft);
    if (byRoad && roads != null) {
      problem = assembly.build(roads.apply(problem.locations()));
    }
    return new ProblemFile(nameOf(draft, sourceName, values), problem, draft.warnings());
  }

  /** Reads the problem of a plan. Where neither file nor options give a fleet, the plan does. */
  public static ProblemFile readFor(
      PlanFile plan, InputStream stream, String sourceName, JobOptions options) throws IOException {
    return read(stream, sourceName, options, null, plan);
  }

  private static void parse(Input input, OptionValues values, Draft draft) throws IOException {
    if (input.isZip()) {
      Workbook.read(input.bytes(), !FleetOptions.giveFleet(values), draft);
    } else if (input.isJson()) {
      JsonReader.read(input.text(), draft);
    } else if (TsplibReader.recognises(input.head())) {
      TsplibReader.read(input.text(), values.get(Options.ROUNDED, true), draft);
    } else if (SolomonReader.recognises(input.head())) {
      SolomonReader.read(input.text(), input.head(), draft);
    } else {
      TableReader.readText(input, draft);
    }
    if (draft.locations().isEmpty()) {
      throw new InvalidInputException("the file has no locations");
    }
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

  private static String nameOf(Draft draft, String sourceName, OptionValues values) {
    String name = values.has(Options.NAME) ? values.get(Options.NAME) : draft.name();
    return name == null ? sourceName.replaceAll("^.*[/\\\\]|\\.\\w+$", "") : name;
  }
}
