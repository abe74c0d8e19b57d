package dev.mtsp.formats.output;

import static dev.mtsp.formats.output.Markup.escape;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as one page that needs no other file and has no script. It prints a sheet for each driver.
 */
public final class HtmlPlan {
  private static final int MAP_SIDE = 760;
  private static final int ROUTE_MAP_SIDE = 480;

  /**
   * Each driver's streets take up to a megabyte, so a larger fleet has them only in the overview.
   */
  private static final int MOST_ROUTES_WITH_STREETS = 40;

  private final Markup page = new Markup();
  private final PlanView view;
  private final VisitWords words;
  private final List<DrivenRoute> routes;
  private final @Nullable Unit unit;
  private final boolean hasMap;

  private HtmlPlan(PlanView view) {
    this.view = view;
    this.words = new VisitWords(view.problem());
    this.routes = view.drivenRoutes();
    this.unit = FigureText.costUnit(view.problem());
    this.hasMap = Projection.canDraw(view.problem());
  }

  /** The plan in this format. */
  public static String render(PlanView view) {
    return new HtmlPlan(view).write();
  }

  private String write() {
    page.add("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">");
    page.add(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">");
    page.add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
    page.add("<meta name=\"referrer\" content=\"no-referrer\">");
    page.add("<title>%s</title>\n<style>\n%s</style>", escape(view.title()), style());
    addOverview();
    routes.forEach(this::addDriver);
    addUnassigned();
    page.add("</html>");
    return page.toString();
  }

  private void addOverview() {
    Plan plan = view.plan();
    int left = plan.unassigned().size();
    page.add("<section>\n<h1>%s</h1>", escape(view.title()));
    page.add(
        "<p>%s on %s%s. Longest %s, total %s.</p>",
        FigureText.count(view.problem().stopCount() - left, "stop"),
        FigureText.count(routes.size(), "route"),
        left == 0 ? "" : ", and <a href=\"#unassigned\">" + left + " unassigned</a>",
        FigureText.cost(plan.longest(), unit),
        FigureText.cost(plan.total(), unit));
    if (hasMap) {
      addMap(SvgMap.ofPlan(view, MAP_SIDE), true);
    }
    page.add("<table>");
    for (DrivenRoute route : routes) {
      page.add(
          "<tr><td class=\"visit\"><span style=\"color: %s\">&#9679;</span> <a href=\"#route-%d\">%s</a> %s<td>%s",
          Palette.colour(route.number()),
          route.number() + 1,
          escape(route.vehicle()),
          escape(view.columns().ofVehicle(route.vehicle())),
          FigureText.load(route.route(), unit));
    }
    page.add("</table>\n</section>");
  }

  private void addDriver(DrivenRoute route) {
    page.add(
        "<section class=\"driver\" id=\"route-%d\">\n<h2>%s</h2>",
        route.number() + 1, escape(route.vehicle()));
    page.add(
        "<p>%s</p>",
        escape(
            Stream.of(
                    view.columns().ofVehicle(route.vehicle()),
                    view.name(),
                    FigureText.load(route.route(), unit),
                    words.totalsOf(route.timetable()))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(" \u00B7 "))));
    if (hasMap) {
      addMap(
          SvgMap.ofRoute(view, route, ROUTE_MAP_SIDE), routes.size() <= MOST_ROUTES_WITH_STREETS);
    }
    Map<String, List<String>> figures = figuresOf(route.steps());
    page.add(
        "<table>\n<thead><tr><th>No.<th>Visit%s<th class=\"link\"></thead>",
        figures.keySet().stream().map(title -> "<th>" + title).collect(Collectors.joining()));
    for (int index = 0, stops = 0; index < route.steps().size(); index++) {
      Step step = route.steps().get(index);
      StringBuilder cells = new StringBuilder();
      for (Map.Entry<String, List<String>> column : figures.entrySet()) {
        cells.append(
            "<td data-title=\"" + column.getKey() + "\">" + column.getValue().get(index) + "</td>");
      }
      page.add(
          "<tr><td>%s</td>%s%s%s",
          step.type() == Visit.Type.STOP ? Integer.toString(++stops) : "",
          visitCell(words.nameOf(step), view.cellsOf(step.visit())),
          cells,
          linkCell(step.location()));
    }
    page.add("</table>\n</section>");
  }

  private Map<String, List<String>> figuresOf(List<Step> steps) {
    Map<String, List<String>> figures = words.columnsOf(steps);
    List<String> load = figures.remove("Load");
    for (boolean pickup : List.of(false, true)) {
      List<String> amounts = steps.stream().map(step -> handledAt(step, pickup)).toList();
      if (!amounts.stream().allMatch(String::isEmpty)) {
        figures.put(pickup ? "Pick up" : "Deliver", amounts);
      }
    }
    if (load != null) {
      figures.put("On board", load);
    }
    return figures;
  }

  private String handledAt(Step step, boolean pickup) {
    Amount amount = words.handledAt(step, pickup);
    return Arrays.stream(amount.toArray()).anyMatch(it -> it > 0) ? VisitWords.amount(amount) : "";
  }

  private void addUnassigned() {
    if (view.plan().unassigned().isEmpty()) {
      return;
    }
    page.add("<section id=\"unassigned\">\n<h2>Unassigned</h2>\n<table>");
    for (Unassigned stop : view.plan().unassigned()) {
      page.add(
          "<tr>%s<td>%s: %s</td>%s",
          visitCell(stop.stop().id(), view.columns().at(stop.stop().id())),
          stop.reason().label(),
          escape(stop.detail()),
          linkCell(stop.stop()));
    }
    page.add("</table>\n</section>");
  }

  private void addMap(SvgMap map, boolean withStreets) {
    page.add(
        "<svg class=\"map\" role=\"img\" aria-label=\"Map\" viewBox=\"%1$d %1$d %2$.0f %3$.0f\">",
        -SvgMap.MARGIN, map.width() + 2 * SvgMap.MARGIN, map.height() + 2 * SvgMap.MARGIN);
    map.drawOn(page, withStreets);
    page.add("</svg>");
  }

  private static String visitCell(String name, Map<String, String> own) {
    String cells =
        own.entrySet().stream()
            .map(
                cell ->
                    "<span class=\"own\"><i>"
                        + escape(cell.getKey())
                        + "</i> "
                        + cell.getValue()
                            .lines()
                            .map(Markup::escape)
                            .collect(Collectors.joining("<br>"))
                        + "</span>")
            .collect(Collectors.joining(" "));
    return "<td class=\"visit\"><b>"
        + escape(name)
        + "</b>"
        + (cells.isEmpty() ? "" : "<br>" + cells)
        + "</td>";
  }

  private static String linkCell(@Nullable Location location) {
    return "<td class=\"link\">"
        + VisitWords.navigationTo(location)
            .map(link -> "<a href=\"" + escape(link) + "\">Navigate</a>")
            .orElse("")
        + "</td>";
  }

  private static String style() {
    try (InputStream css = HtmlPlan.class.getResourceAsStream("sheets.css")) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
