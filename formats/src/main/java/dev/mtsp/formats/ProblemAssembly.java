package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.ProblemBuilder;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Day;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.draft.Setting;
import dev.mtsp.formats.draft.Setting.TravelKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a problem together from a file's draft and the options, for costs of one kind. */
final class ProblemAssembly {
  private final Draft draft;
  private final OptionValues values;
  private final FleetOptions fleet;
  private final @Nullable Day day;
  private final TimeFormat timeFormat;
  private final List<Location> locations;
  private final List<Vehicle> vehicles;

  ProblemAssembly(Draft draft, OptionValues values, FleetOptions fleet, Costs costs) {
    this.draft = draft;
    this.values = values;
    this.fleet = fleet;
    TravelKind travel = kindOf(costs);
    boolean timed = travel != TravelKind.METRES;
    List<Vehicle> stated = fleet.vehicles(timed);
    if (costs instanceof Speed) {
      draft.times().expectClocks();
    }
    draft.readDeferred(new Setting(stated, fleet.measureNames(), travel));
    if (costs instanceof Speed) {
      draft.times().requireUnambiguous();
    }
    day = timed ? draft.times().day() : null;
    timeFormat = timed ? draft.times().format() : TimeFormat.NUMBER;
    locations = draft.locations().stream().filter(draft.reading()::keeps).map(this::dated).toList();
    vehicles = stated.stream().map(this::withinDepotHours).map(fleet::withDefaultMinStops).toList();
  }

  List<Vehicle> vehicles() {
    return vehicles;
  }

  /** The problem, with these costs. They may be the roads', where a speed has stood in for them. */
  ProblemBuilder builder(Costs costs) {
    ProblemBuilder problem = Problem.builder(locations, costs).timeFormat(timeFormat);
    if (fleet.isUnlimited()) {
      problem.asManyAsNeeded(vehicles.get(0));
    } else {
      problem.vehicles(vehicles);
    }
    if (values.get(Options.ALLOW_UNASSIGNED, false)) {
      problem.allowUnassigned();
    }
    draft.parts().forEach(part -> part.accept(problem));
    return problem.profiles(draft.profiles());
  }

  /** A vehicle leaves no sooner than its start opens, and is back before its end closes. */
  private Vehicle withinDepotHours(Vehicle stated) {
    Vehicle vehicle = day == null ? stated : day.dated(stated);
    Window shift = vehicle.get(VehicleRule.SHIFT);
    double from = Math.max(shift.from(), hoursOf(vehicle.start()).from());
    double to = Math.min(shift.to(), hoursOf(vehicle.end()).to());
    if (to < from) {
      throw new InvalidInputException(
          "vehicle %s: by its shift and its depot's hours it starts at %s, but must end by %s"
              .formatted(quoted(vehicle.id()), timeFormat.format(from), timeFormat.format(to)));
    }
    return vehicle.with(VehicleRule.SHIFT, new Window(from, to));
  }

  private Window hoursOf(@Nullable String depot) {
    Location open = depot == null ? null : draft.depotWithHours(depot);
    if (open == null) {
      return Window.ALWAYS;
    }
    List<Window> hours = dated(open).get(StopRule.WINDOWS);
    return new Window(hours.get(0).from(), hours.get(hours.size() - 1).to());
  }

  private Location dated(Location location) {
    return day == null ? location : day.dated(location);
  }

  private static TravelKind kindOf(Costs costs) {
    Unit unit = costs instanceof CostMatrix matrix ? matrix.unit() : null;
    if (costs == Metric.GREAT_CIRCLE || unit == Unit.METRES) {
      return TravelKind.METRES;
    }
    return costs instanceof Speed || unit == Unit.SECONDS ? TravelKind.SECONDS : TravelKind.OTHER;
  }
}
