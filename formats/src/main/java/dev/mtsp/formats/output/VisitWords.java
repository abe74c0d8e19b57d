package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the sheets for drivers say of a visit. */
final class VisitWords {
  private static final List<String> CLOCK_RULES =
      List.of(
          StopRule.WINDOWS.name(),
          StopRule.RELEASE.name(),
          VehicleRule.SHIFT.name(),
          VehicleRule.BREAKS.name());

  private final Problem problem;
  private final boolean showsElapsed;

  VisitWords(Problem problem) {
    this.problem = problem;
    this.showsElapsed = Collections.disjoint(problem.ruleNames(), CLOCK_RULES);
  }

  /**
   * The columns of a driver's sheet that have anything in them, by title: each visit's times,
   * window and load.
   */
  Map<String, List<String>> columnsOf(List<Step> steps) {
    Map<String, Function<Step, String>> cells = new LinkedHashMap<>();
    for (VisitTime time : VisitTime.shownFor(problem)) {
      cells.put(titleOf(time), step -> time.isOf(step.visit()) ? time(time.of(step.visit())) : "");
    }
    cells.put("Window", this::windowOf);
    cells.put("Load", step -> amount(step.visit().load()));
    Map<String, List<String>> columns = new LinkedHashMap<>();
    cells.forEach((title, cell) -> columns.put(title, steps.stream().map(cell).toList()));
    columns.values().removeIf(column -> column.stream().allMatch(String::isEmpty));
    return columns;
  }

  /** How a route's time is spent; nothing where travel is in metres. */
  String totalsOf(Timetable timetable) {
    Unit unit = problem.unit();
    if (unit == Unit.METRES) {
      return "";
    }
    String totals =
        "%s in all: driving %s, service and breaks %s, waiting %s"
            .formatted(
                FigureText.cost(timetable.duration(), unit),
                FigureText.cost(timetable.travel(), unit),
                FigureText.cost(timetable.service(), unit),
                FigureText.cost(timetable.waiting(), unit));
    return FigureText.isInMetres(timetable, problem)
        ? totals + "; " + FigureText.cost(timetable.distance().orElseThrow(), Unit.METRES)
        : totals;
  }

  String nameOf(Step step) {
    String id = step.visit().id();
    if (step.type() != Visit.Type.STOP) {
      return id.equals(step.type().label()) ? id : id + " (" + step.type().label() + ")";
    }
    Shipment shipment = problem.shipmentOf(problem.indexOf(id));
    return shipment == null
        ? id
        : id
            + " ("
            + (shipment.pickup().equals(id) ? "pick up" : "deliver")
            + " "
            + shipment.id()
            + ")";
  }

  /** The window that the visit starts in: the last that has opened by then. */
  String windowOf(Step step) {
    Location location = step.location();
    List<Window> windows = location == null ? List.of() : location.get(StopRule.WINDOWS);
    return windows.stream()
        .reduce((kept, next) -> next.from() <= step.visit().start() ? next : kept)
        .map(
            it ->
                Double.isFinite(it.to())
                    ? time(it.from()) + " to " + time(it.to())
                    : "from " + time(it.from()))
        .orElse("");
  }

  /**
   * What is unloaded at a visit, or with {@code pickup} loaded there, a shipment's amount included.
   */
  Amount handledAt(Step step, boolean pickup) {
    Location stop = step.location();
    if (stop == null || step.type() != Visit.Type.STOP) {
      return Amount.NONE;
    }
    Shipment shipment = problem.shipmentOf(problem.indexOf(stop.id()));
    Amount own = stop.get(pickup ? StopRule.PICKUP : StopRule.DELIVERY);
    Amount carried =
        shipment != null && shipment.pickup().equals(stop.id()) == pickup
            ? shipment.amount()
            : Amount.NONE;
    return Amount.of(
        IntStream.range(0, problem.measures())
            .mapToDouble(measure -> own.get(measure) + carried.get(measure))
            .toArray());
  }

  static String amount(Amount amount) {
    return Arrays.stream(amount.toArray())
        .mapToObj(TimeFormat.NUMBER::format)
        .collect(Collectors.joining(" / "));
  }

  /** Drivers go by the minute. Where no rule speaks of the time of day, times count from 0. */
  String time(double time) {
    TimeFormat format = problem.timeFormat();
    if (!format.equals(TimeFormat.NUMBER)) {
      return format.format(60.0 * Math.round(time / 60));
    }
    if (problem.unit() != Unit.SECONDS) {
      return format.format(time);
    }
    return showsElapsed ? FigureText.cost(time, Unit.SECONDS) : format.format(Math.rint(time));
  }

  /** A link that starts a phone's navigation to a place, unless that has no lat and lon. */
  static Optional<String> navigationTo(@Nullable Location location) {
    return location != null && location.position() instanceof Position.LatLon place
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "https://www.google.com/maps/dir/?api=1&destination=%.6f,%.6f",
                place.lat(),
                place.lon()))
        : Optional.empty();
  }

  private static String titleOf(VisitTime time) {
    return switch (time) {
      case ARRIVAL -> "Arrive";
      case START -> "Start";
      case DEPARTURE -> "Leave";
    };
  }
}
