package dev.mtsp.formats.table;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Moment;
import dev.mtsp.formats.draft.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table of vehicles.
 *
 * @param cells its cells that are not empty, by their meaning
 * @param commaParts whether a comma in a capacity parts measures, as in the flag
 * @param times the problem's times
 */
record VehicleRow(Map<VehicleColumn, List<Cell>> cells, boolean commaParts, Times times) {
  private static final Pattern NOWHERE = Pattern.compile("(?i)open|none|null");
  private static final Pattern THOUSANDS = Pattern.compile(".*,\\d{3}(\\D.*)?", Pattern.DOTALL);

  /** Whether the text of a start or an end says that there is none. */
  static boolean isNowhere(String text) {
    return NOWHERE.matcher(text).matches();
  }

  /** Adds its vehicle, or with a count several. It is called by the number if it has no id. */
  void addTo(Fleet fleet, int number) {
    String id =
        one(VehicleColumn.ID)
            .or(() -> one(VehicleColumn.VEHICLE))
            .or(() -> one(VehicleColumn.NAME))
            .or(() -> one(VehicleColumn.COUNT).flatMap(count -> one(VehicleColumn.TYPE)))
            .map(Cell::text)
            .orElse(Integer.toString(number));
    String start = depot(VehicleColumn.START, Fleet.DEPOT);
    Vehicle vehicle =
        withRules(
            new Vehicle(
                id,
                start,
                depot(VehicleColumn.END, start),
                0,
                get(VehicleColumn.MAX_STOPS, Cell::count, Vehicle.ANY_STOPS),
                get(VehicleColumn.MAX_COST, Cell::quantity, Vehicle.ANY_COST),
                get(VehicleColumn.LOCKED, Cell::names, List.of())));
    int least = get(VehicleColumn.MIN_STOPS, Cell::count, Fleet.idlesByDefault(vehicle) ? 0 : 1);
    fleet.add(
        vehicle.withStops(least, vehicle.maxStops()),
        one(VehicleColumn.COUNT).map(Cell::count).orElse(null),
        cells.containsKey(VehicleColumn.MIN_STOPS));
  }

  private Vehicle withRules(Vehicle plain) {
    Vehicle vehicle =
        plain
            .with(VehicleRule.CAPACITY, capacity())
            .with(VehicleRule.SKILLS, names(VehicleColumn.SKILLS))
            .with(VehicleRule.SHIFT, shift())
            .with(VehicleRule.BREAKS, breaks())
            .with(VehicleRule.RELOAD_AT, reloadDepots(plain.start()))
            .with(VehicleRule.RATES, rates());
    vehicle = with(vehicle, VehicleRule.MAX_DURATION, VehicleColumn.MAX_DURATION, Cell::duration);
    vehicle = with(vehicle, VehicleRule.MAX_TRAVEL, VehicleColumn.MAX_TRAVEL, Cell::duration);
    vehicle = with(vehicle, VehicleRule.MAX_DISTANCE, VehicleColumn.MAX_DISTANCE, this::metres);
    vehicle = with(vehicle, VehicleRule.MAX_RELOADS, VehicleColumn.MAX_RELOADS, Cell::count);
    vehicle = with(vehicle, VehicleRule.PROFILE, VehicleColumn.PROFILE, Cell::text);
    vehicle = with(vehicle, VehicleRule.SPEED_FACTOR, VehicleColumn.SPEED_FACTOR, Cell::quantity);
    return with(vehicle, VehicleRule.TYPE, VehicleColumn.TYPE, Cell::text);
  }

  private Amount capacity() {
    List<Cell> given = all(VehicleColumn.CAPACITY);
    return Amount.of(
        given.stream()
            .map(cell -> cell.quantities(commaParts && !THOUSANDS.matcher(cell.text()).matches()))
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  private double metres(Cell cell) {
    return cell.quantity() * (cell.heading().bare().endsWith("km") ? 1000 : 1);
  }

  private Window shift() {
    Window between = between(VehicleColumn.SHIFT_FROM, VehicleColumn.SHIFT_TO, "the shift");
    return get(VehicleColumn.SHIFT, cell -> times.span(cell.text(), cell.what()), between);
  }

  private List<Break> breaks() {
    List<Break> breaks = new ArrayList<>();
    Window window = between(VehicleColumn.BREAK_FROM, VehicleColumn.BREAK_TO, "the break's window");
    double duration =
        get(
            VehicleColumn.BREAK_DURATION,
            cell -> times.typedBreak(cell.text(), cell.duration(), cell.what()),
            Double.NaN);
    if (duration > 0) {
      breaks.add(new Break(Times.breakId(1), List.of(window), duration));
    } else if (Double.isNaN(duration) && !window.equals(Window.ALWAYS)) {
      throw new InvalidInputException("the break has a window, but no break_duration");
    }
    for (String text : names(VehicleColumn.BREAK)) {
      breaks.add(times.rest(text, breaks.size() + 1, "break"));
    }
    return breaks;
  }

  private List<String> reloadDepots(@Nullable String start) {
    List<String> depots = new ArrayList<>(names(VehicleColumn.RELOAD_AT));
    if (get(VehicleColumn.RELOAD, Cell::isYes, false)) {
      if (start == null) {
        throw new InvalidInputException("it has no start to reload at; name a depot in reload_at");
      }
      depots.add(start);
    }
    return depots;
  }

  /** Once there is a price for hours or kilometres, costs are money and no longer seconds. */
  private Rates rates() {
    double fixed = get(VehicleColumn.FIXED_COST, Cell::quantity, 0.0);
    if (all(VehicleColumn.COST_PER_HOUR).isEmpty() && all(VehicleColumn.COST_PER_KM).isEmpty()) {
      return Rates.DURATION.withFixed(fixed);
    }
    double perSecond = get(VehicleColumn.COST_PER_HOUR, Cell::quantity, 0.0) / 3600;
    double perMetre = get(VehicleColumn.COST_PER_KM, Cell::quantity, 0.0) / 1000;
    return new Rates(fixed, perSecond, perSecond, perSecond, perMetre);
  }

  private Window between(VehicleColumn from, VehicleColumn to, String what) {
    return times.typedWindow(
        get(from, Cell::moment, Moment.FIRST), get(to, Cell::moment, Moment.NEVER), what);
  }

  private @Nullable String depot(VehicleColumn column, @Nullable String byDefault) {
    Cell cell = one(column).orElse(null);
    if (cell == null) {
      return byDefault;
    }
    return isNowhere(cell.text()) ? null : cell.text();
  }

  private <T> Vehicle with(
      Vehicle vehicle, VehicleRule<T> rule, VehicleColumn column, Function<Cell, T> reading) {
    return vehicle.with(rule, get(column, reading, rule.byDefault()));
  }

  private <T> T get(VehicleColumn column, Function<Cell, T> reading, T byDefault) {
    return one(column).map(reading).orElse(byDefault);
  }

  private List<String> names(VehicleColumn column) {
    return all(column).stream().flatMap(cell -> cell.names().stream()).toList();
  }

  /** The cell of this meaning. Where two columns have the meaning, they must agree. */
  private Optional<Cell> one(VehicleColumn column) {
    List<Cell> given = all(column);
    for (Cell other : given) {
      if (!other.text().equals(given.get(0).text())) {
        throw new InvalidInputException(
            "columns %s and %s mean the same, but differ; remove or rename one"
                .formatted(quoted(given.get(0).what()), quoted(other.what())));
      }
    }
    return given.stream().findFirst();
  }

  private List<Cell> all(VehicleColumn column) {
    return cells.getOrDefault(column, List.of());
  }
}
