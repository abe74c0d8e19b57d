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

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Speed;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.formats.JobOption.Kind;
import dev.mtsp.formats.JobOption.Scope;
import dev.mtsp.formats.Option.Effect;
import dev.mtsp.formats.safety.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Every option, declared once: its name, type, title, help and effect on a vehicle. The flag, the
 * query parameter, the Kafka option, the OpenAPI entry and the dashboard's field follow from this.
 * The help lists options in this order, and their effects are applied in it.
 */
final class Options {
  private static final List<Option<?>> ALL = new ArrayList<>();

  static final Option<Integer> VEHICLES =
      add(
          PROBLEM,
          "vehicles",
          count("M", 1, Limits.VEHICLES),
          "Vehicles",
          "So many vehicles at one depot. Not needed where the file has a fleet.");
  static final Option<String> DEPOT =
      add(
          "depot",
          id("ID"),
          "Depot",
          "Where every vehicle starts and ends. Default: the first location.",
          Effect.of(FleetOptions::basedAt));
  static final Option<List<Vehicle>> FLEET =
      add(
          PROBLEM,
          "fleet",
          OptionType.of(Kind.FILE, "FILE", FleetOptions::parseFleet),
          "Fleet",
          "Vehicles with their own depots and limits: the problem JSON's 'vehicles'.");
  static final Option<Objective> OBJECTIVE =
      add(
          PROBLEM,
          "objective",
          constant("NAME", List.of(Objective.values()), Objective::label, Objective::named),
          "Minimise",
          "minmax (default) shortens the longest route; minsum, the total.");
  static final Option<Integer> MIN_STOPS =
      add(
          "minStops",
          count("K", 0, Integer.MAX_VALUE),
          "Fewest stops a route",
          "The fewest stops for each vehicle. Default: 1; 0 lets a vehicle idle.",
          (vehicle, least, others) ->
              vehicle.withStops(least, others.get(Options.MAX_STOPS, vehicle.maxStops())));
  static final Option<Integer> MAX_STOPS =
      add(
          "maxStops",
          count("L", 0, Integer.MAX_VALUE),
          "Most stops a route",
          "The most stops for each vehicle.",
          (vehicle, most, others) -> vehicle.withStops(vehicle.minStops(), most));
  static final Option<Double> MAX_COST =
      add(
          "maxCost",
          number("C"),
          "Most cost a route",
          "The most that a route may cost. With lat and lon: metres, or seconds.",
          Effect.of(Vehicle::withMaxCost));
  static final Option<Boolean> OPEN =
      add(
          "open",
          flag(),
          "Open routes",
          "Routes end at their last stop.",
          Effect.of(FleetOptions::opened));
  static final Option<Speed> SPEED =
      add(
          PROBLEM,
          "speedKmh",
          number("V").then(Speed::new),
          "Speed in km/h",
          "Makes the costs between lat and lon seconds. Service times need it.");
  static final Option<Boolean> ROUNDED =
      add(
          PROBLEM,
          "rounding",
          choice("RULE", "tsplib", "none").then("tsplib"::equals),
          "Rounding",
          "tsplib (default) or none. Only TSPLIB files are ever rounded.");
  static final Option<String> NAME =
      add(PROBLEM, "name", id("NAME"), "Name", "A name for the problem.");

  static final Option<Duration> TIME =
      add(
          SEARCH,
          "time",
          OptionType.searchTime(),
          "Time",
          "How long to search, as in 200ms, 5s, 2m or 1h. Default for auto: 10s.");
  static final Option<Long> ITERATIONS =
      add(
          SEARCH,
          "iterations",
          whole("N", 1, Long.MAX_VALUE),
          "Iterations",
          "A limit on iterations. The first limit to be reached ends the search.");
  static final Option<Long> SEED =
      add(
          SEARCH,
          "seed",
          whole("S", Long.MIN_VALUE, Long.MAX_VALUE),
          "Seed",
          "Default: 1. The same seed and iterations on one thread give the same plan.");
  static final Option<String> ALGORITHM =
      add(
          SEARCH,
          "algorithm",
          OptionType.text("NAME"),
          "Algorithm",
          "Default: auto. 'mtsp algorithms' lists them.");
  static final Option<Map<String, String>> PARAMETERS =
      add(
          SEARCH,
          "param",
          OptionType.pairs(),
          "Parameter",
          "A parameter of the algorithm. May be repeated.");
  static final Option<Integer> WORKERS =
      add(
          PIPELINE,
          "workers",
          count("W", 1, Limits.WORKERS),
          "Workers",
          "The number of cooperating searches. Default: 1.");
  static final Option<PlanFormat> FORMAT =
      add(
          OUTPUT,
          "format",
          constant("FORMAT", List.of(PlanFormat.values()), PlanFormat::label, PlanFormat::named),
          "Format",
          "text (default), json, csv, geojson, svg or vroom.");

  private Options() {}

  static List<Option<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** An option that changes every vehicle. */
  private static <T> Option<T> add(
      String name, OptionType<T> type, String title, String help, Effect<T> effect) {
    return add(describe(PROBLEM, name, type, title, help), type, effect);
  }

  /** An option that is asked for where it is needed. */
  private static <T> Option<T> add(
      Scope scope, String name, OptionType<T> type, String title, String help) {
    return add(describe(scope, name, type, title, help), type, (vehicle, value, others) -> vehicle);
  }

  private static <T> Option<T> add(JobOption description, OptionType<T> type, Effect<T> effect) {
    Option<T> option = new Option<>(description, type, effect);
    ALL.add(option);
    return option;
  }

  private static JobOption describe(
      Scope scope, String name, OptionType<?> type, String title, String help) {
    return new JobOption(name, scope, type.kind(), type.choices(), type.valueLabel(), title, help);
  }
}
