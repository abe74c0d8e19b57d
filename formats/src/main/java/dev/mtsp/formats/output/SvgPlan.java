package dev.mtsp.formats.output;

import static dev.mtsp.formats.output.Markup.escape;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A plan as a drawing: a bar for each route's cost, and a map where there are coordinates. */
public final class SvgPlan {
  private static final int MARGIN = SvgMap.MARGIN;
  private static final int MAP_SIDE = 760;
  private static final int LEGEND_WIDTH = 300;
  private static final int HEADING_HEIGHT = 64;
  private static final int ENTRY_HEIGHT = 34;
  private static final int LINE_HEIGHT = 18;
  private static final int LABEL_LENGTH = 20;
  private static final int MOST_LISTED = 30;

  private final Markup svg = new Markup();
  private final Plan plan;
  private final Problem problem;
  private final List<Route> routes;

  private final @Nullable Unit unit;

  private SvgPlan(Plan plan) {
    this.plan = plan;
    this.problem = plan.problem();
    this.routes = plan.routes();

    this.unit = FigureText.costUnit(problem);
  }

  /** The solution in this format. */
  public static String render(PlanView view) {
    return new SvgPlan(view.plan()).draw(view);
  }

  private String draw(PlanView view) {
    String objective = view.solution().objective().label();
    SvgMap map = Projection.canDraw(problem) ? SvgMap.ofPlan(view, MAP_SIDE) : null;
    double width = 2 * MARGIN + LEGEND_WIDTH + (map == null ? 0 : MARGIN + map.width());
    double legendHeight = HEADING_HEIGHT + ENTRY_HEIGHT * routes.size() + unassignedHeight();
    double height = 2 * MARGIN + Math.max(legendHeight, map == null ? 0 : map.height());
    svg.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" font-family=\"sans-serif\" font-size=\"13\">",
        width, height);
    svg.add(
        "<title>A %s plan for %s</title>",
        objective, FigureText.count(problem.stopCount(), "stop"));
    svg.add("<rect width=\"%.0f\" height=\"%.0f\" fill=\"#fff\"/>", width, height);
    drawLegend(objective);
    if (map != null) {
      svg.add("<g transform=\"translate(%d %d)\">", 2 * MARGIN + LEGEND_WIDTH, MARGIN);
      map.drawOn(svg, true);
      svg.add("</g>");
    }
    svg.add("</svg>");
    return svg.toString();
  }

  private void drawLegend(String objective) {
    svg.add("<g transform=\"translate(%d %d)\" fill=\"#222\">", MARGIN, MARGIN);
    svg.add(
        "<text y=\"14\" font-size=\"17\" font-weight=\"bold\">%s, %s</text>",
        FigureText.count(problem.stopCount(), "stop"), objective);
    svg.add(
        "<text y=\"36\">Longest %s, total %s</text>",
        FigureText.cost(plan.longest(), unit), FigureText.cost(plan.total(), unit));
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      int top = HEADING_HEIGHT + ENTRY_HEIGHT * index;
      svg.add(
          "<text y=\"%d\">%s: %s</text>",
          top + 8, label(route.vehicle().id()), FigureText.load(route, unit));
      svg.add(
          "<path d=\"M0 %dh%.1f\" stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"6\"/>",
          top + 17,
          route.cost() == 0 ? 0.0 : LEGEND_WIDTH * route.cost() / plan.longest(),
          Palette.colour(index),
          Palette.dashes(index));
    }
    listUnassigned(HEADING_HEIGHT + ENTRY_HEIGHT * routes.size() + 8);
    svg.add("</g>");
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
    svg.add(
        "<text y=\"%d\" font-weight=\"bold\">%d unassigned%s</text>",
        top,
        stops.size(),
        plan.penalty() > 0 ? ", penalty " + FigureText.cost(plan.penalty(), unit) : "");
    for (int index = 0; index < Math.min(stops.size(), MOST_LISTED); index++) {
      Unassigned stop = stops.get(index);
      svg.add(
          "<text y=\"%d\">%s: %s<title>%s</title></text>",
          top + LINE_HEIGHT * (index + 1),
          label(stop.stop().id()),
          stop.reason().label(),
          escape(stop.detail()));
    }
    if (stops.size() > MOST_LISTED) {
      int bottom = top + LINE_HEIGHT * (MOST_LISTED + 1);
      svg.add("<text y=\"%d\">and %d more</text>", bottom, stops.size() - MOST_LISTED);
    }
  }

  private static String label(String id) {
    return escape(id.length() > LABEL_LENGTH ? id.substring(0, LABEL_LENGTH) + "..." : id);
  }
}
