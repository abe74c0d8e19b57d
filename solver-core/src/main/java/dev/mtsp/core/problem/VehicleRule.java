package dev.mtsp.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What a vehicle may say. Set one with {@link Vehicle#with}. Times are in the unit of travel. */
public final class VehicleRule<T> extends Rule<T> {
  private static final List<VehicleRule<?>> ALL = new ArrayList<>();
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** An amount that its load never passes. */
  public static final VehicleRule<Amount> CAPACITY = declare("capacity", Amount.NONE, it -> it);

  /** The names that stops and shipments may ask for. */
  public static final VehicleRule<List<String>> SKILLS =
      declare("skills", List.of(), Checks::names);

  /** It leaves no sooner, and is at its end no later. */
  public static final VehicleRule<Window> SHIFT = declare("shift", Window.ALWAYS, it -> it);

  /** A limit on the whole route, with its waiting and breaks. */
  public static final VehicleRule<Double> MAX_DURATION =
      declare("maxDuration", NO_LIMIT, Checks::limit);

  /** A limit on the time driven. */
  public static final VehicleRule<Double> MAX_TRAVEL =
      declare("maxTravel", NO_LIMIT, Checks::limit);

  /** A limit on the metres driven. */
  public static final VehicleRule<Double> MAX_DISTANCE =
      declare("maxDistance", NO_LIMIT, Checks::limit);

  /** Breaks, each taken once and in order, unless the vehicle is idle. */
  public static final VehicleRule<List<Break>> BREAKS =
      declare("breaks", List.of(), Checks::breaks);

  /** Ids of depots where it may end one trip and start the next. That takes the depot's service. */
  public static final VehicleRule<List<String>> RELOAD_AT =
      declare("reloadAt", List.of(), Checks::names);

  /** A limit on the number of reloads. */
  public static final VehicleRule<Integer> MAX_RELOADS =
      declare("maxReloads", Integer.MAX_VALUE, Checks::count);

  /** What its route costs. */
  public static final VehicleRule<Rates> RATES = declare("rates", Rates.DURATION, it -> it);

  /** The name of the {@link Profile} whose tables it travels by. */
  public static final VehicleRule<String> PROFILE = declare("profile", "", name -> name);

  /** A factor on its speed: at 2, it takes half the time. */
  public static final VehicleRule<Double> SPEED_FACTOR =
      declare("speedFactor", 1.0, Checks::factor);

  /** The name by which a stop may give it another setup or service. */
  public static final VehicleRule<String> TYPE = declare("type", "", name -> name);

  private VehicleRule(String name, T byDefault, UnaryOperator<T> check) {
    super(name, byDefault, check);
  }

  /** Every rule of a vehicle. Later releases may have more. */
  public static List<VehicleRule<?>> all() {
    return List.copyOf(ALL);
  }

  private static <T> VehicleRule<T> declare(String name, T byDefault, UnaryOperator<T> check) {
    VehicleRule<T> rule = new VehicleRule<>(name, byDefault, check);
    ALL.add(rule);
    return rule;
  }
}
