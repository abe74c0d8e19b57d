package dev.mtsp.formats.output;

import static dev.mtsp.formats.safety.UserText.printable;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A plan for people to read: each route, and then the figures, where a terminal leaves them. */
public final class TextPlan {
  private static final int WIDTH = 100;

  private final StringBuilder text = new StringBuilder();
  private final Plan plan;
  private final PlanView view;
  private final Problem problem;
  private final @Nullable Unit unit;
  private final boolean plain;

  private TextPlan(PlanView view) {
    this.view = view;
    this.plan = view.plan();
    this.problem = plan.problem();
    this.unit = FigureText.costUnit(problem);
    this.plain = problem.ruleNames().isEmpty();
  }

  /** The solution in this format. */
  public static String render(PlanView view) {
    TextPlan page = new TextPlan(view);
    page.appendRoutes();
    page.appendUnassigned();
    page.appendFigures(view.solution());
    return page.text.toString();
  }

  private void appendRoutes() {
    List<Route> routes = plan.routes();
    List<Timetable> timetables = plan.timetables();
    DriverSheet sheet = new DriverSheet(view);
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      if (!plain && index > 0 && !(isIdle(route) && isIdle(routes.get(index - 1)))) {
        text.append('\n');
      }
      text.append("Vehicle ").append(printable(route.vehicle().id())).append(": ");
      String driver = view.columns().ofVehicle(route.vehicle().id());
      text.append(FigureText.load(route, unit))
          .append(driver.isEmpty() ? "" : " (" + printable(driver) + ")")
          .append('\n');
      if (!isIdle(route)) {
        List<Step> steps = Step.along(route, timetables.get(index), problem);
        text.append(
            plain
                ? pathOf(steps) + sheet.ownColumns(steps)
                : sheet.render(timetables.get(index), steps));
      }
    }
  }

  private static boolean isIdle(Route route) {
    return route.stops().isEmpty();
  }

  private static String pathOf(List<Step> steps) {
    StringBuilder path = new StringBuilder();
    StringBuilder line = new StringBuilder(" ");
    for (Step step : steps) {
      String next = (step.sequence() == 0 ? " " : " > ") + printable(step.visit().id());
      if (step.sequence() > 0 && line.length() + next.length() > WIDTH) {
        path.append(line).append('\n');
        line.setLength(1);
      }
      line.append(next);
    }
    return path.append(line).append('\n').toString();
  }

  private void appendUnassigned() {
    if (!plan.unassigned().isEmpty()) {
      text.append("\nUnassigned: ").append(FigureText.count(plan.unassigned().size(), "stop"));
      text.append('\n');
    }
    for (Unassigned stop : plan.unassigned()) {
      text.append("  ").append(printable(FigureText.reason(stop))).append('\n');
      String own = view.describe(stop.stop().id());
      text.append(own.isEmpty() ? "" : "    " + printable(own) + "\n");
    }
  }

  private void appendFigures(Solution solution) {
    text.append('\n');
    append("Objective", solution.objective().label() + ", by " + printable(solution.algorithm()));
    append("Longest", FigureText.cost(plan.longest(), unit));
    append("Total", FigureText.cost(plan.total(), unit));
    if (plan.penalty() > 0) {
      append("Penalty", FigureText.cost(plan.penalty(), unit));
      append("Value", FigureText.cost(solution.value(), unit));
    }
    String bound = FigureText.cost(solution.lowerBound(), unit);
    append(
        "Lower bound", String.format(Locale.ROOT, "%s (gap %.2f%%)", bound, 100 * solution.gap()));
    append("Problem", problem.id() + ": " + sizes());
  }

  private String sizes() {
    String stops = FigureText.count(problem.stopCount(), "stop");
    String fleet = FigureText.count(plan.routes().size(), "vehicle");
    if (plain) {
      return stops + ", " + fleet;
    }
    long used = plan.routes().stream().filter(route -> !isIdle(route)).count();
    int left = plan.unassigned().size();
    return (left == 0 ? stops : stops + " (" + left + " unassigned)")
        + (problem.hasUnlimitedFleet() ? ", " : ", " + used + " of ")
        + fleet
        + " used";
  }

  private void append(String label, String figure) {
    text.append("%-13s%s\n".formatted(label, figure));
  }
}
