package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.safety.UserText;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan as a drawing: a bar for each route's cost, and a map where there are coordinates. */
public final class SvgPlan {
  private static final int MARGIN = 24;
  private static final int MAP_SIDE = 760;
  private static final int LEGEND_WIDTH = 300;
  private static final int HEADING_HEIGHT = 64;
  private static final int ENTRY_HEIGHT = 34;
  private static final int LINE_HEIGHT = 18;
  private static final int LABEL_LENGTH = 20;
  private static final int MOST_LISTED = 30;

  private final StringBuilder svg = new StringBuilder();
  private final Plan plan;
  private final Problem problem;
  private final List<Route> routes;
  private final List<Timetable> timetables;
  private final @Nullable Unit unit;

  private SvgPlan(Plan plan) {
    this.plan = plan;
    this.problem = plan.problem();
    this.routes = plan.routes();
    this.timetables = plan.timetables();
    this.unit = Figures.costUnit(problem);
  }

  /** The solution in this format. */
  public static String render(Solution solution) {
    return new SvgPlan(solution.plan()).draw(solution.objective().label());
  }

  private String draw(String objective) {
    Projection map = Projection.canDraw(problem) ? new Projection(problem, MAP_SIDE) : null;
    double width = 2 * MARGIN + LEGEND_WIDTH + (map == null ? 0 : MARGIN + map.width());
    double legendHeight = HEADING_HEIGHT + ENTRY_HEIGHT * routes.size() + unassignedHeight();
    double height = 2 * MARGIN + Math.max(legendHeight, map == null ? 0 : map.height());
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" font-family=\"sans-serif\" font-size=\"13\">",
        width, height);
    add("<title>A %s plan for %s</title>", objective, Figures.count(problem.stopCount(), "stop"));
    add("<rect width=\"%.0f\" height=\"%.0f\" fill=\"#fff\"/>", width, height);
    drawLegend(objective);
    if (map != null) {
      drawMap(map);
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawLegend(String objective) {
    add("<g transform=\"translate(%d %d)\" fill=\"#222\">", MARGIN, MARGIN);
    add(
        "<text y=\"14\" font-size=\"17\" font-weight=\"bold\">%s, %s</text>",
        Figures.count(problem.stopCount(), "stop"), objective);
    add(
        "<text y=\"36\">Longest %s, total %s</text>",
        Figures.cost(plan.longest(), unit), Figures.cost(plan.total(), unit));
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      int top = HEADING_HEIGHT + ENTRY_HEIGHT * index;
      add(
          "<text y=\"%d\">%s: %s</text>",
          top + 8, label(route.vehicle().id()), Figures.load(route, unit));
      add(
          "<path d=\"M0 %dh%.1f\" stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"6\"/>",
          top + 17,
          route.cost() == 0 ? 0.0 : LEGEND_WIDTH * route.cost() / plan.longest(),
          Palette.colour(index),
          Palette.dashes(index));
    }
    listUnassigned(HEADING_HEIGHT + ENTRY_HEIGHT * routes.size() + 8);
    add("</g>");
  }

  private int unassignedHeight() {
    int stops = plan.unassigned().size();
    return stops == 0 ? 0 : LINE_HEIGHT * (1 + Math.min(stops, MOST_LISTED + 1));
  }

  private void listUnassigned(int top) {
    List<Unassigned> stops = plan.unassigned();
    if (stops.isEmpty()) {
      return;
    }
    add(
        "<text y=\"%d\" font-weight=\"bold\">%d unassigned%s</text>",
        top,
        stops.size(),
        plan.penalty() > 0 ? ", penalty " + Figures.cost(plan.penalty(), unit) : "");
    for (int index = 0; index < Math.min(stops.size(), MOST_LISTED); index++) {
      Unassigned stop = stops.get(index);
      add(
          "<text y=\"%d\">%s: %s<title>%s</title></text>",
          top + LINE_HEIGHT * (index + 1),
          label(stop.stop().id()),
          stop.reason().label(),
          escape(stop.detail()));
    }
    if (stops.size() > MOST_LISTED) {
      int bottom = top + LINE_HEIGHT * (MOST_LISTED + 1);
      add("<text y=\"%d\">and %d more</text>", bottom, stops.size() - MOST_LISTED);
    }
  }

  private void drawMap(Projection map) {
    double radius = Math.max(0.5, Math.min(4, 40 / Math.sqrt(problem.locations().size())));
    add("<g transform=\"translate(%d %d)\">", 2 * MARGIN + LEGEND_WIDTH, MARGIN);
    for (int index = 0; index < routes.size(); index++) {
      if (!routes.get(index).stops().isEmpty()) {
        drawRoute(map, index, radius);
      }
    }
    for (Unassigned stop : plan.unassigned()) {
      add(
          "<path d=\"M%.1f %.1fl8 8m0 -8l-8 8\" stroke=\"#222\" stroke-width=\"2\">"
              + "<title>%s</title></path>",
          map.x(stop.stop()) - 4, map.y(stop.stop()) - 4, escape(Figures.reason(stop)));
    }
    for (int index = 0; index < problem.locations().size(); index++) {
      Location location = problem.locations().get(index);
      if (!problem.isStop(index)) {
        add(
            "<rect x=\"%.1f\" y=\"%.1f\" width=\"12\" height=\"12\" fill=\"#fff\" stroke=\"#222\""
                + " stroke-width=\"3\"><title>%s</title></rect>",
            map.x(location) - 6, map.y(location) - 6, escape(location.id()));
      }
    }
    add("</g>");
  }

  private void drawRoute(Projection map, int index, double radius) {
    Route route = routes.get(index);
    List<Step> steps = Step.along(route, timetables.get(index), problem);
    String title =
        steps.stream()
            .filter(step -> step.type() != Visit.Type.STOP && !problem.ruleNames().isEmpty())
            .map(step -> "\n" + step.type().label() + " " + escape(describe(step)))
            .collect(Collectors.joining("", escape(route.vehicle().id()), ""));
    add("<g fill=\"%s\"><title>%s</title>", Palette.colour(index), title);
    add(
        "<polyline fill=\"none\" stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"%.1f\""
            + " stroke-linejoin=\"round\" points=\"",
        Palette.colour(index), Palette.dashes(index), Math.max(0.5, radius / 2));
    for (Step step : steps) {
      Location location = step.location();
      if (location != null) {
        add("%.1f,%.1f", map.x(location), map.y(location));
      }
    }
    add("\"/>");
    for (Step step : steps) {
      Location stop = step.location();
      if (stop != null && step.type() == Visit.Type.STOP) {
        add(
            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"><title>%s</title></circle>",
            map.x(stop), map.y(stop), radius, escape(describe(step)));
      }
    }
    add("</g>");
  }

  /** What the pointer shows of a visit: its id, and under rules its time and the load after it. */
  private String describe(Step step) {
    Visit visit = step.visit();
    boolean timed = !problem.ruleNames().isEmpty() && problem.unit() != Unit.METRES;
    return visit.id()
        + (timed ? " at " + problem.timeFormat().format(visit.start()) : "")
        + (problem.measures() > 0 ? ", load " + visit.load() : "");
  }

  private static String label(String id) {
    return escape(id.length() > LABEL_LENGTH ? id.substring(0, LABEL_LENGTH) + "..." : id);
  }

  private void add(String template, Object... values) {
    svg.append(new Formatter(Locale.ROOT).format(template, values)).append('\n');
  }

  private static String escape(String text) {
    return UserText.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
