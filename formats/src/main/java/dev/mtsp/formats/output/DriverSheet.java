package dev.mtsp.formats.output;

import static dev.mtsp.formats.safety.UserText.printable;

import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A route as text for its driver: how the day is spent, and then a row for each visit. */
final class DriverSheet {
  private static final int WIDEST_PADDED = 48;
  private static final List<String> CLOCK_RULES =
      List.of(
          StopRule.WINDOWS.name(),
          StopRule.RELEASE.name(),
          VehicleRule.SHIFT.name(),
          VehicleRule.BREAKS.name());

  private final Problem problem;
  private final boolean showsElapsed;

  DriverSheet(Problem problem) {
    this.problem = problem;
    this.showsElapsed = Collections.disjoint(problem.ruleNames(), CLOCK_RULES);
  }

  String render(Timetable timetable, List<Step> steps) {
    List<List<String>> columns = new ArrayList<>();
    addColumn(columns, "Visit", steps, this::nameOf);
    for (VisitTime time : VisitTime.shownFor(problem)) {
      addColumn(
          columns,
          titleOf(time),
          steps,
          step -> time.isOf(step.visit()) ? time(time.of(step.visit())) : "");
    }
    addColumn(columns, "Window", steps, this::windowOf);
    addColumn(columns, "Load", steps, DriverSheet::loadOf);
    return totalsOf(timetable) + layOut(columns);
  }

  private String totalsOf(Timetable timetable) {
    Unit unit = problem.unit();
    if (unit == Unit.METRES) {
      return "";
    }
    String totals =
        "  %s in all: driving %s, service and breaks %s, waiting %s"
            .formatted(
                Figures.cost(timetable.duration(), unit),
                Figures.cost(timetable.travel(), unit),
                Figures.cost(timetable.service(), unit),
                Figures.cost(timetable.waiting(), unit));
    return Figures.isInMetres(timetable, problem)
        ? totals + "; " + Figures.cost(timetable.distance().orElseThrow(), Unit.METRES) + "\n"
        : totals + "\n";
  }

  private String nameOf(Step step) {
    String id = printable(step.visit().id());
    if (step.type() != Visit.Type.STOP) {
      return id.equals(step.type().label()) ? id : id + " (" + step.type().label() + ")";
    }
    Shipment shipment = problem.shipmentOf(problem.indexOf(step.visit().id()));
    if (shipment == null) {
      return id;
    }
    String verb = shipment.pickup().equals(step.visit().id()) ? "pick up" : "deliver";
    return id + " (" + verb + " " + printable(shipment.id()) + ")";
  }

  private static String titleOf(VisitTime time) {
    return switch (time) {
      case ARRIVAL -> "Arrive";
      case START -> "Start";
      case DEPARTURE -> "Leave";
    };
  }

  /** The window that the visit starts in: the last that has opened by then. */
  private String windowOf(Step step) {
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

  private static String loadOf(Step step) {
    return Arrays.stream(step.visit().load().toArray())
        .mapToObj(TimeFormat.NUMBER::format)
        .collect(Collectors.joining(" / "));
  }

  /** Drivers go by the minute. Where no rule speaks of the time of day, times count from 0. */
  private String time(double time) {
    TimeFormat format = problem.timeFormat();
    if (!format.equals(TimeFormat.NUMBER)) {
      return format.format(60.0 * Math.round(time / 60));
    }
    if (problem.unit() != Unit.SECONDS) {
      return format.format(time);
    }
    return showsElapsed ? Figures.cost(time, Unit.SECONDS) : format.format(Math.rint(time));
  }

  /** A column with nothing in it is left out. */
  private static void addColumn(
      List<List<String>> columns, String title, List<Step> steps, Function<Step, String> cell) {
    List<String> cells = steps.stream().map(cell).toList();
    if (!cells.stream().allMatch(String::isEmpty)) {
      columns.add(Stream.concat(Stream.of(title), cells.stream()).toList());
    }
  }

  private static String layOut(List<List<String>> columns) {
    List<StringBuilder> lines = columns.get(0).stream().map(cell -> new StringBuilder()).toList();
    for (List<String> cells : columns) {
      int widest = cells.stream().mapToInt(String::length).max().orElse(0);
      int width = Math.min(widest, WIDEST_PADDED);
      for (int row = 0; row < cells.size(); row++) {
        String cell = cells.get(row);
        lines.get(row).append("  ").append(cell);
        lines.get(row).append(" ".repeat(Math.max(0, width - cell.length())));
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
