package dev.mtsp.formats;

import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Outliers;
import dev.mtsp.formats.draft.OwnCells;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.roads.Roads;
import dev.mtsp.formats.table.TableHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One input on its way to a problem: its name for messages, and what is given beside it. */
final class ProblemSource {
  /** Stands in for the roads while the rest of the problem is checked. */
  private static final Speed ANY_SPEED = new Speed(1);

  private static final int MOST_NAMED = 10;

  private final String name;
  private final JobOptions options;
  private final @Nullable Roads roads;
  private final @Nullable PlanFile plan;
  private final long openedNanos = System.nanoTime();
  private boolean isPreview;

  /** Kept, since a VROOM request may be assembled twice. */
  private final @Nullable RoadCosts roadCosts;

  /** Messages name no source if {@code name} is empty. */
  ProblemSource(String name, JobOptions options, @Nullable Roads roads, @Nullable PlanFile plan) {
    this.name = name;
    this.options = options;
    this.roads = roads;
    this.roadCosts = roads == null ? null : new RoadCosts(roads);
    this.plan = plan;
  }

  /** From now on a missing fleet is one vehicle, and the roads are not asked. */
  ProblemSource forPreview() {
    isPreview = true;
    return this;
  }

  boolean isPreview() {
    return isPreview;
  }

  TableHints hintsFor(OptionValues values) {
    Stream<String> ofFleet =
        values.get(Options.FLEET, new Fleet()).vehicles().stream()
            .flatMap(it -> Stream.of(it.start(), it.end()))
            .filter(id -> id != null && !id.equals(Fleet.DEPOT));
    Stream<String> ofPlan = plan == null ? Stream.empty() : plan.locationIds();
    Set<String> mentioned =
        Stream.of(Stream.ofNullable(values.get(Options.DEPOT)), ofFleet, ofPlan)
            .flatMap(Function.identity())
            .collect(Collectors.toSet());
    return new TableHints(
        values.get(Options.COLUMNS, Map.of()), mentioned, values.has(Options.DEPOT));
  }

  long openedNanos() {
    return openedNanos;
  }

  @Nullable Roads roads() {
    return roads;
  }

  @Nullable RoadCosts roadCosts() {
    return roadCosts;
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
    ProblemAssembly assembly;
    Problem problem;
    RoadCosts byRoad;
    FleetOptions fleet;
    try {
      if (draft.locations().isEmpty()) {
        throw new InvalidInputException("the file has no locations");
      }
      fleet = new FleetOptions(values, draft, plan, isPreview);
      Costs stated = costsOf(draft, values.get(Options.SPEED));
      byRoad = stated instanceof Speed || stated == Metric.GREAT_CIRCLE ? roadCosts : null;
      if (byRoad != null && stated instanceof Speed) {
        draft.warn("speedKmh has no effect, because the costs come from the roads");
      }
      Costs costs = byRoad == null ? stated : ANY_SPEED;
      assembly = new ProblemAssembly(draft, values, fleet, costs);
      ProblemBuilder builder = assembly.builder(costs);
      if (byRoad != null) {
        builder.profiles(byRoad.standIns(assembly.vehicles(), draft.profiles()));
      }
      problem = builder.build();
    } catch (InvalidInputException refusal) {
      throw named(draft.reading().badRows().refusal().orElse(refusal));
    }
    Outliers.warn(draft);
    if (byRoad != null && !isPreview) {
      problem = byRoad.applyTo(problem, assembly::builder, draft);
    }
    OwnCells cells = draft.reading().ownCells();
    if (cells.isTooLarge()) {
      draft.warn("the stops' own columns hold too much text, so they do not come back in the plan");
    }
    return new ProblemFile(
        nameOf(draft, values),
        problem,
        draft.warnings(),
        null,
        draft.reading().notes(),
        cells.build(draft.locations(), fleet.descriptions()));
  }

  /** Refuses depots and required stops that are off the map, and warns of the other such stops. */
  ProblemFile onTheMap(ProblemFile file) {
    if (roadCosts == null) {
      return file;
    }
    Problem problem = file.problem();
    List<String> faults = new ArrayList<>();
    List<String> warnings = new ArrayList<>(file.warnings());
    String advice = "; check the coordinates and the map";
    boolean hasLostDepot = false;
    for (Map.Entry<Location, String> lost : roadCosts.offTheMap(problem).entrySet()) {
      int index = problem.indexOf(lost.getKey().id());
      hasLostDepot |= !problem.isStop(index);
      if (!problem.isStop(index) || problem.isRequired(index)) {
        faults.add(lost.getValue());
      } else if (warnings.size() < file.warnings().size() + MOST_NAMED) {
        warnings.add(lost.getValue() + ", and is unassigned");
      }
    }
    if (faults.isEmpty()) {
      return new ProblemFile(
          file.name(), problem, warnings, file.vroom(), file.notes(), file.columns());
    }
    String named = String.join("; ", faults.subList(0, Math.min(faults.size(), MOST_NAMED)));
    String more =
        faults.size() > MOST_NAMED ? "; and " + (faults.size() - MOST_NAMED) + " more" : "";
    throw named(
        new InvalidInputException(
            named + more + advice + (hasLostDepot ? "" : ", or give --allow-unassigned")));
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
      throw new InvalidInputException(
          "speedKmh needs locations with lat and lon; leave it out, or if x and y are degrees, give --column x=lon --column y=lat");
    }
    return timed;
  }

  private String nameOf(Draft draft, OptionValues values) {
    String stated = values.has(Options.NAME) ? values.get(Options.NAME) : draft.name();
    return stated == null ? name.replaceAll("^.*[/\\\\]|\\.\\w+$", "") : stated;
  }
}
