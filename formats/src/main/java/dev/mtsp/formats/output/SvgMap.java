package dev.mtsp.formats.output;

import static dev.mtsp.formats.output.Markup.escape;

import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan's routes, stops and depots as SVG elements, on the streets where there are any. */
final class SvgMap {
  /** Room for marks and streets on every side of the {@link #width} and the {@link #height}. */
  static final int MARGIN = 24;

  /** A map with more stops than this has no room for their numbers. */
  private static final int MOST_NUMBERED = 99;

  private final PlanView view;
  private final Problem problem;
  private final List<DrivenRoute> routes;
  private final List<List<? extends Position>> lines = new ArrayList<>();
  private final List<Location> locations;
  private final List<Unassigned> unassigned;
  private final Projection map;
  private final double radius;
  private final boolean numbersStops;

  private SvgMap(
      PlanView view,
      List<DrivenRoute> driven,
      List<Location> locations,
      boolean isWhole,
      double side) {
    this.view = view;
    this.problem = view.problem();
    this.routes = driven;
    this.locations = locations;
    this.unassigned = isWhole ? view.plan().unassigned() : List.of();
    this.numbersStops = !isWhole && locations.size() <= MOST_NUMBERED;
    List<Position> framed = new ArrayList<>(locations.stream().map(SvgMap::positionOf).toList());
    for (DrivenRoute route : driven) {
      List<? extends Position> line =
          view.lines().areOnRoads()
              ? view.lines().along(route.route(), route.steps())
              : locationsOf(route).map(SvgMap::positionOf).toList();
      lines.add(line);
      framed.addAll(view.lines().areOnRoads() ? line : List.of());
    }
    this.map = new Projection(problem, framed, side);
    this.radius = Math.max(0.5, Math.min(4, 40 / Math.sqrt(locations.size())));
  }

  /** Fits the whole plan, whose problem {@link Projection#canDraw} accepts, into a square. */
  static SvgMap ofPlan(PlanView view, double side) {
    return new SvgMap(view, view.drivenRoutes(), view.problem().locations(), true, side);
  }

  /** The same for one route, with its stops numbered. */
  static SvgMap ofRoute(PlanView view, DrivenRoute route, double side) {
    return new SvgMap(view, List.of(route), locationsOf(route).distinct().toList(), false, side);
  }

  double width() {
    return map.width();
  }

  double height() {
    return map.height();
  }

  void drawOn(Markup svg, boolean withStreets) {
    if (withStreets) {
      SvgStreets.draw(svg, view.lines(), map, MARGIN);
    }
    for (int index = 0; index < routes.size(); index++) {
      drawRoute(svg, routes.get(index), lines.get(index));
    }
    for (Unassigned stop : unassigned) {
      Position place = positionOf(stop.stop());
      svg.add(
          "<path d=\"M%.1f %.1fl8 8m0 -8l-8 8\" stroke=\"#222\" stroke-width=\"2\">"
              + "<title>%s</title></path>",
          map.x(place) - 4,
          map.y(place) - 4,
          escape(FigureText.reason(stop)) + ownColumnsOf(stop.stop()));
    }
    for (Location location : locations) {
      if (!problem.isStop(problem.indexOf(location.id()))) {
        svg.add(
            "<rect x=\"%.1f\" y=\"%.1f\" width=\"12\" height=\"12\" fill=\"#fff\" stroke=\"#222\""
                + " stroke-width=\"3\"><title>%s</title></rect>",
            map.x(positionOf(location)) - 6,
            map.y(positionOf(location)) - 6,
            escape(location.id()) + ownColumnsOf(location));
      }
    }
  }

  private void drawRoute(Markup svg, DrivenRoute drawn, List<? extends Position> line) {
    String title =
        drawn.steps().stream()
            .filter(step -> step.type() != Visit.Type.STOP && !problem.ruleNames().isEmpty())
            .map(step -> "\n" + step.type().label() + " " + escape(describe(step)))
            .collect(Collectors.joining("", escape(drawn.route().vehicle().id()), ""));
    String colour = Palette.colour(drawn.number());
    svg.add("<g fill=\"%s\"><title>%s</title>", colour, title);
    svg.add(
        "<polyline fill=\"none\" stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"%.1f\""
            + " stroke-linejoin=\"round\" points=\"",
        colour,
        Palette.dashes(drawn.number()),
        Math.max(0.5, radius / 2) * (view.lines().areOnRoads() ? 1.3 : 1));
    line.forEach(point -> svg.add("%.1f,%.1f", map.x(point), map.y(point)));
    svg.add("\"/>");
    int number = 0;
    for (Step step : drawn.stops()) {
      Location stop = Objects.requireNonNull(step.location());
      double x = map.x(positionOf(stop));
      double y = map.y(positionOf(stop));
      svg.add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\"><title>%s</title></circle>",
          x, y, numbersStops ? 8 : radius, escape(describe(step)) + ownColumnsOf(stop));
      if (numbersStops) {
        svg.add(
            "<text x=\"%.1f\" y=\"%.1f\" fill=\"#fff\" font-size=\"10\" text-anchor=\"middle\">%d</text>",
            x, y + 3.5, ++number);
      }
    }
    svg.add("</g>");
  }

  /** What the pointer shows of a visit: its id, and under rules its time and the load after it. */
  private String describe(Step step) {
    Visit visit = step.visit();
    boolean timed = !problem.ruleNames().isEmpty() && problem.unit() != Unit.METRES;
    return visit.id()
        + (timed ? " at " + problem.timeFormat().format(visit.start()) : "")
        + (problem.measures() > 0 ? ", load " + visit.load() : "");
  }

  private static Position positionOf(Location location) {
    return Objects.requireNonNull(location.position());
  }

  private String ownColumnsOf(Location location) {
    String own = view.describe(location.id());
    return own.isEmpty() ? "" : "\n" + escape(own);
  }

  private static Stream<Location> locationsOf(DrivenRoute route) {
    return route.steps().stream().flatMap(step -> Stream.ofNullable(step.location()));
  }
}
