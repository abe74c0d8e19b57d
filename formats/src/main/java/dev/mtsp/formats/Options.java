package dev.mtsp.formats;

import static dev.mtsp.formats.JobOption.Scope.OUTPUT;
import static dev.mtsp.formats.JobOption.Scope.PIPELINE;
import static dev.mtsp.formats.JobOption.Scope.PROBLEM;
import static dev.mtsp.formats.JobOption.Scope.SEARCH;
import static dev.mtsp.formats.OptionType.choice;
import static dev.mtsp.formats.OptionType.constant;
import static dev.mtsp.formats.OptionType.count;
import static dev.mtsp.formats.OptionType.flag;
import static dev.mtsp.formats.OptionType.id;
import static dev.mtsp.formats.OptionType.number;
import static dev.mtsp.formats.OptionType.whole;
import static dev.mtsp.formats.VehicleEffects.sets;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.Option.Effect;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.table.TableHints;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Every option, declared once: its name, type, title, help and effect on a vehicle. The flag, the
 * query parameter, the Kafka option, the OpenAPI entry and the dashboard's field follow from this.
 * The help lists options in this order, and their effects are applied in it.
 */
final class Options {
  private static final OptionList ALL = new OptionList();

  static final Option<Integer> VEHICLES =
      ALL.add(
          PROBLEM,
          "vehicles",
          count("M", 1, Limits.VEHICLES),
          "Vehicles",
          "So many vehicles at one depot. Not needed where the file has a fleet.");
  static final Option<String> DEPOT =
      ALL.add(
          "depot",
          id("ID"),
          Effect.of(VehicleEffects::basedAt),
          "Depot",
          "Where every vehicle starts and ends. Default: a table's row that is marked or named so, or else the first location.");
  static final Option<Fleet> FLEET =
      ALL.add(
          PROBLEM,
          "fleet",
          FleetTypes.FLEET,
          "Fleet",
          "Vehicles with their own depots and limits: a CSV, or the problem JSON's 'vehicles'.");
  static final Option<Objective> OBJECTIVE =
      ALL.add(
          PROBLEM,
          "objective",
          constant("NAME", List.of(Objective.values()), Objective::label, Objective::named),
          "Minimise",
          "minmax (default) shortens the longest route; minsum, the total. minsum is the"
              + " default where vehicles have a fixed cost, or are as many as it takes.");
  static final Option<Integer> MIN_STOPS =
      ALL.add(
          "minStops",
          count("K", 0, Integer.MAX_VALUE),
          (it, least, others) -> it.withStops(least, others.get(Options.MAX_STOPS, it.maxStops())),
          "Fewest stops a route",
          "The fewest stops for each vehicle; 0 lets it idle. Default: 1, or 0 with a capacity,"
              + " a shift or a fixed cost.");
  static final Option<Integer> MAX_STOPS =
      ALL.add(
          "maxStops",
          count("L", 0, Integer.MAX_VALUE),
          (it, most, others) -> it.withStops(it.minStops(), most),
          "Most stops a route",
          "The most stops for each vehicle.");
  static final Option<Double> MAX_COST =
      ALL.add(
          "maxCost",
          number("C"),
          Effect.of(Vehicle::withMaxCost),
          "Most cost a route",
          "The most that a route may cost. With lat and lon: metres, or seconds.");
  static final Option<Boolean> OPEN =
      ALL.add(
          "open",
          flag(),
          Effect.of(VehicleEffects::opened),
          "Open routes",
          "Routes end at their last stop.");
  static final Option<Amount> CAPACITY =
      ALL.add(
          "capacity",
          FleetTypes.AMOUNT,
          sets(VehicleRule.CAPACITY),
          "Capacity",
          "What each vehicle holds: 100, or 100,8 for two measures. With this, a shift or a"
              + " longest duration, but no fleet, there are as many vehicles as it takes.");
  static final Option<Window> SHIFT =
      ALL.add(
          "shift",
          FleetTypes.SPAN,
          sets(VehicleRule.SHIFT),
          "Shift",
          "Each vehicle's hours, as in 08:00-17:00.");
  static final Option<Double> MAX_DURATION =
      ALL.add(
          "maxDuration",
          FleetTypes.DURATION,
          sets(VehicleRule.MAX_DURATION),
          "Longest duration",
          "The longest that a route may last, as in 8h.");
  static final Option<List<Break>> BREAKS =
      ALL.add(
          "break",
          FleetTypes.BREAKS,
          sets(VehicleRule.BREAKS),
          "Break",
          "12:00-13:30/30m is a break of 30 minutes that starts in that window. May be repeated.");
  static final Option<Boolean> RELOAD =
      ALL.add(
          "reload",
          flag(),
          Effect.of(VehicleEffects::reloading),
          "Reload",
          "Each vehicle may reload at its start.");
  static final Option<Double> FIXED_COST =
      ALL.add(
          "fixedCost",
          number("C"),
          Effect.of(VehicleEffects::withFixedCost),
          "Fixed cost",
          "The cost of using a vehicle at all, in the unit of a route's cost.");
  static final Option<String> PROFILE =
      ALL.add(
          "profile",
          id("NAME"),
          sets(VehicleRule.PROFILE),
          "Profile",
          "How each vehicle travels: on a map's roads by car (default), truck, bike or foot.");

  static final Option<Boolean> ALLOW_UNASSIGNED =
      ALL.add(
          PROBLEM,
          "allowUnassigned",
          flag(),
          "Allow unassigned stops",
          "Serves as much as can be served, and lists the rest.");
  static final Option<Speed> SPEED =
      ALL.add(
          PROBLEM,
          "speedKmh",
          number("V").then(Speed::new),
          "Speed in km/h",
          "Makes the costs between lat and lon seconds. Service times and windows need it.");
  static final Option<Boolean> ROUNDED =
      ALL.add(
          PROBLEM,
          "rounding",
          choice("RULE", "tsplib", "none").then("tsplib"::equals),
          "Rounding",
          "tsplib (default) or none. Only TSPLIB and VRPLIB files are ever rounded.");
  static final Option<Map<String, String>> COLUMNS =
      ALL.add(
          PROBLEM,
          "column",
          OptionType.of(
              JobOption.Kind.REPEATED,
              "NAME=FIELD",
              given -> TableHints.correctionsIn(given.texts())),
          "Column",
          "Takes a table's column, by its heading or number, for a field such as id, lat, lon, service_min, delivery, from or text. May be repeated.");

  static final Option<String> NAME =
      ALL.add(PROBLEM, "name", id("NAME"), "Name", "A name for the problem.");
  static final Option<Duration> TIME =
      ALL.add(
          SEARCH,
          "time",
          OptionType.searchTime(),
          "Time",
          "How long to search, as in 200ms, 5s, 2m or 1h. Default for auto: 10s.");
  static final Option<Long> ITERATIONS =
      ALL.add(
          SEARCH,
          "iterations",
          whole("N", 1, Long.MAX_VALUE),
          "Iterations",
          "A limit on iterations. The first limit to be reached ends the search.");
  static final Option<Long> SEED =
      ALL.add(
          SEARCH,
          "seed",
          whole("S", Long.MIN_VALUE, Long.MAX_VALUE),
          "Seed",
          "Default: 1. The same seed and iterations on one thread give the same plan.");
  static final Option<String> ALGORITHM =
      ALL.add(
          SEARCH,
          "algorithm",
          OptionType.text("NAME"),
          "Algorithm",
          "Default: auto. 'mtsp algorithms' lists them.");
  static final Option<Map<String, String>> PARAMETERS =
      ALL.add(
          SEARCH,
          "param",
          OptionType.pairs(),
          "Parameter",
          "A parameter of the algorithm. May be repeated.");
  static final Option<Integer> WORKERS =
      ALL.add(
          PIPELINE,
          "workers",
          count("W", 1, Limits.WORKERS),
          "Workers",
          "The number of cooperating searches. Default: 1.");
  static final Option<PlanFormat> FORMAT =
      ALL.add(
          OUTPUT,
          "format",
          constant("FORMAT", List.of(PlanFormat.values()), PlanFormat::label, PlanFormat::named),
          "Format",
          "text (default), json, csv, xlsx, html, gpx, geojson, svg or vroom.");

  private Options() {}

  static List<Option<?>> all() {
    return ALL.all();
  }
}
