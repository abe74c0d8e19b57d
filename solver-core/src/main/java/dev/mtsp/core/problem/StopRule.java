package dev.mtsp.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** What a stop may ask for. Set one with {@link Location#with}. Times are in the unit of travel. */
public final class StopRule<T> extends Rule<T> {
  private static final List<StopRule<?>> ALL = new ArrayList<>();

  /** What is on board from the start of the trip, and leaves here. */
  public static final StopRule<Amount> DELIVERY = declare("delivery", Amount.NONE, Amount::orNone);

  /** What comes on board here, and stays to the end of the trip. */
  public static final StopRule<Amount> PICKUP = declare("pickup", Amount.NONE, Amount::orNone);

  /** Setup and service start within one of these. An early vehicle waits. */
  public static final StopRule<List<Window>> WINDOWS =
      declare("windows", List.of(), Window::merged);

  /** Names, all of which its vehicle must have. */
  public static final StopRule<List<String>> SKILLS = declare("skills", List.of(), Checks::names);

  /** The trip that serves it leaves its depot no sooner. */
  public static final StopRule<Double> RELEASE = declare("release", 0.0, Checks::quantity);

  /** 0 to 100. The stop is optional, and served if at all possible. */
  public static final StopRule<OptionalInt> PRIORITY =
      declare("priority", OptionalInt.empty(), Checks::priority);

  /** The stop is optional, and leaving it out costs this much. */
  public static final StopRule<OptionalDouble> PENALTY =
      declare("penalty", OptionalDouble.empty(), Checks::penalty);

  /** Time before the service, unless the vehicle comes from the same {@link #SITE}. */
  public static final StopRule<Double> SETUP = declare("setup", 0.0, Checks::quantity);

  /** The service for vehicles of a {@link VehicleRule#TYPE}, in place of the stop's own. */
  public static final StopRule<Map<String, Double>> SERVICE_BY_TYPE =
      declare("serviceByType", Map.of(), Checks::timesByName);

  /** The setup for vehicles of a {@link VehicleRule#TYPE}, in place of {@link #SETUP}. */
  public static final StopRule<Map<String, Double>> SETUP_BY_TYPE =
      declare("setupByType", Map.of(), Checks::timesByName);

  /**
   * A name that locations at one address share, depots too. Locations without one share a site
   * where they have the same position.
   */
  public static final StopRule<String> SITE = declare("site", "", name -> name);

  private StopRule(String name, T byDefault, UnaryOperator<T> check) {
    super(name, byDefault, check);
  }

  /** Every rule of a stop. Later releases may have more. */
  public static List<StopRule<?>> all() {
    return List.copyOf(ALL);
  }

  private static <T> StopRule<T> declare(String name, T byDefault, UnaryOperator<T> check) {
    StopRule<T> rule = new StopRule<>(name, byDefault, check);
    ALL.add(rule);
    return rule;
  }
}
