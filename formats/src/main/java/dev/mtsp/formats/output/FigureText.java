package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.VehicleRule;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Figures for people to read. */
final class FigureText {
  private static final List<Rates> TIME_RATES =
      List.of(Rates.DURATION, new Rates(0, 1, 1, 0, 0), new Rates(0, 1, 0, 0, 0));

  private FigureText() {}

  /** A cost with its unit: 159.57, or 12.35 km, or 1:23:45. */
  static String cost(double cost, @Nullable Unit unit) {
    if (unit == null) {
      return String.format(Locale.ROOT, cost > 0 && cost < 1 ? "%.4g" : "%.2f", cost);
    }
    long whole = Math.round(cost);
    return switch (unit) {
      case METRES -> String.format(Locale.ROOT, "%.2f km", cost / 1000);
      case SECONDS ->
          String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    };
  }

  /** The unit of costs: that of travel, unless rates or a table of costs make them prices. */
  static @Nullable Unit costUnit(Problem problem) {
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      Rates rates = problem.vehicles().get(vehicle).get(VehicleRule.RATES);
      if (!TIME_RATES.contains(rates) || problem.travelOf(vehicle).hasCosts()) {
        return null;
      }
    }
    return problem.unit();
  }

  /** Whether a route's distance is known in metres, and not just in the unit of a plane. */
  static boolean isInMetres(Timetable timetable, Problem problem) {
    boolean onPlane = problem.costs() instanceof Metric && problem.unit() == null;
    return timetable.distance().isPresent() && (!onPlane || problem.distances() != null);
  }

  /** An unassigned stop, and why it is. */
  static String reason(Unassigned stop) {
    return stop.stop().id() + " (" + stop.reason().label() + "): " + stop.detail();
  }

  /** A route's size and cost, or that its vehicle is idle. */
  static String load(Route route, @Nullable Unit unit) {
    int stops = route.stops().size();
    return stops == 0 ? "idle" : count(stops, "stop") + ", " + cost(route.cost(), unit);
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
