package dev.mtsp.formats.output;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Unassigned;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.formats.xlsx.PlanSheets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** A plan as a workbook: a summary, a sheet for each driver, and the unassigned stops. */
public final class XlsxPlan {
  /** Leaves room within a tab's 31 characters for the number that tells it apart. */
  private static final int LONGEST_TAB = 23;

  private final Workbook book;
  private final PlanView view;
  private final Problem problem;
  private final VisitWords words;
  private final Set<String> tabs = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  /** A column's title, and its cell for each thing in a table. */
  private record Column<T>(String title, Function<T, @Nullable Object> cell) {}

  private XlsxPlan(Workbook book, PlanView view) {
    this.book = book;
    this.view = view;
    this.problem = view.problem();
    this.words = new VisitWords(problem);
    // Excel keeps the last name for itself.
    tabs.addAll(List.of("Summary", "Unassigned", "History"));
  }

  /** The plan in this format. */
  public static byte[] render(PlanView view) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "mtsp", null)) {
      XlsxPlan plan = new XlsxPlan(book, view);
      plan.writeSummary();
      for (DrivenRoute route : view.drivenRoutes()) {
        plan.writeDriver(route);
      }
      plan.writeUnassigned();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private void writeSummary() throws IOException {
    Plan plan = view.plan();
    Unit unit = FigureText.costUnit(problem);
    SheetWriter sheet = new SheetWriter(book.newWorksheet("Summary"), problem);
    sheet.addLabelled("Plan", view.name());
    sheet.addLabelled("Objective", view.solution().objective().label());
    sheet.addLabelled("Longest", SheetWriter.figure(plan.longest(), unit));
    sheet.addLabelled("Total", SheetWriter.figure(plan.total(), unit));
    sheet.addLabelled("Stops", problem.stopCount());
    sheet.addLabelled("Unassigned", plan.unassigned().size());
    sheet.addLabelled("Problem", problem.id());
    List<Route> routes = plan.routes();
    List<Timetable> timetables = plan.timetables();
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(new Column<>(PlanSheets.VEHICLE, it -> routes.get(it).vehicle().id()));
    columns.add(
        new Column<>("Driver", it -> view.columns().ofVehicle(routes.get(it).vehicle().id())));
    columns.add(new Column<>("Stops", it -> routes.get(it).stops().size()));
    columns.add(new Column<>("Cost", it -> SheetWriter.figure(routes.get(it).cost(), unit)));
    if (problem.unit() != Unit.METRES) {
      columns.add(
          new Column<>(
              "Leaves",
              it ->
                  timetables.get(it).visits().stream()
                      .findFirst()
                      .map(first -> sheet.moment(first.start()))
                      .orElse(null)));
      columns.add(
          new Column<>(
              "Ends",
              it ->
                  timetables.get(it).visits().stream()
                      .reduce((first, last) -> last)
                      .map(last -> sheet.moment(last.departure()))
                      .orElse(null)));
      columns.add(
          new Column<>(
              "Driving", it -> SheetWriter.figure(timetables.get(it).travel(), problem.unit())));
      columns.add(
          new Column<>(
              "Waiting", it -> SheetWriter.figure(timetables.get(it).waiting(), problem.unit())));
      columns.add(
          new Column<>(
              "Distance",
              it ->
                  FigureText.isInMetres(timetables.get(it), problem)
                      ? SheetWriter.figure(timetables.get(it).distance().orElseThrow(), Unit.METRES)
                      : null));
    }
    writeTable(sheet, columns, IntStream.range(0, routes.size()).boxed().toList());
  }

  private void writeDriver(DrivenRoute route) throws IOException {
    SheetWriter sheet = new SheetWriter(book.newWorksheet(tabOf(route)), problem);
    sheet.addLabelled(PlanSheets.VEHICLE, route.vehicle());
    String driver = view.columns().ofVehicle(route.vehicle());
    if (!driver.isEmpty()) {
      sheet.addLabelled("Driver", driver);
    }
    List<Column<Step>> columns = new ArrayList<>();
    columns.add(new Column<>("No.", Step::sequence));
    columns.add(new Column<>("Type", step -> step.type().label()));
    columns.add(new Column<>("Id", step -> step.visit().id()));
    for (VisitTime time : VisitTime.shownFor(problem)) {
      String title = time.name().charAt(0) + time.label().substring(1);
      columns.add(
          new Column<>(
              title, step -> time.isOf(step.visit()) ? sheet.moment(time.of(step.visit())) : null));
    }
    columns.add(new Column<>("Window", words::windowOf));
    addAmounts(columns, "Deliver", step -> words.handledAt(step, false), false);
    addAmounts(columns, "Pick up", step -> words.handledAt(step, true), false);
    addAmounts(columns, "Load", step -> step.visit().load(), true);
    addOwnColumns(columns, Step::location);
    writeTable(sheet, columns, route.steps());
  }

  private void writeUnassigned() throws IOException {
    List<Column<Unassigned>> columns = new ArrayList<>();
    columns.add(new Column<>("Id", it -> it.stop().id()));
    columns.add(new Column<>("Reason", it -> it.reason().label()));
    columns.add(new Column<>("Detail", Unassigned::detail));
    addOwnColumns(columns, Unassigned::stop);
    writeTable(
        new SheetWriter(book.newWorksheet("Unassigned"), problem),
        columns,
        view.plan().unassigned());
  }

  private void addAmounts(
      List<Column<Step>> columns, String title, Function<Step, Amount> amount, boolean showsZero) {
    for (int index = 0; index < problem.measures(); index++) {
      int measure = index;
      columns.add(
          new Column<>(
              problem.measures() == 1 ? title : title + " " + (measure + 1),
              step ->
                  showsZero || amount.apply(step).get(measure) > 0
                      ? Double.valueOf(amount.apply(step).get(measure))
                      : null));
    }
  }

  /** One that is named as one of ours is marked, so that it is never read back as that. */
  private <T> void addOwnColumns(List<Column<T>> columns, Function<T, @Nullable Location> place) {
    for (String name : view.columns().names()) {
      boolean isOurs =
          name.matches("(?i)type|id|arrival|start|departure|load|window|reason|detail|vehicle");
      columns.add(
          new Column<>(
              isOurs ? name + " (own)" : name,
              it ->
                  Optional.ofNullable(place.apply(it))
                      .map(location -> view.columns().at(location.id()).get(name))
                      .orElse(null)));
    }
    columns.add(new Column<>("Latitude", it -> degreesOf(place.apply(it), Position.LatLon::lat)));
    columns.add(new Column<>("Longitude", it -> degreesOf(place.apply(it), Position.LatLon::lon)));
  }

  private static @Nullable Object degreesOf(
      @Nullable Location location, ToDoubleFunction<Position.LatLon> axis) {
    return location != null && location.position() instanceof Position.LatLon place
        ? new SheetWriter.Formatted(axis.applyAsDouble(place), "0.00000", 10)
        : null;
  }

  /** A column with nothing in it is left out, unless the whole table is empty. */
  private static <T> void writeTable(SheetWriter sheet, List<Column<T>> columns, List<T> rows)
      throws IOException {
    List<Column<T>> filled =
        columns.stream()
            .filter(
                column ->
                    rows.isEmpty()
                        || rows.stream()
                            .anyMatch(
                                row -> !Objects.toString(column.cell().apply(row), "").isEmpty()))
            .toList();
    sheet.addHeader(filled.stream().map(Column::title).toList());
    rows.forEach(
        row -> sheet.addRow(filled.stream().map(column -> column.cell().apply(row)).toList()));
    sheet.finish();
  }

  private String tabOf(DrivenRoute route) {
    String plain =
        route
            .vehicle()
            .codePoints()
            .map(
                it ->
                    Character.isBmpCodePoint(it)
                            && (Character.isLetterOrDigit(it) || " -_.,+#".indexOf(it) >= 0)
                        ? it
                        : '-')
            .limit(LONGEST_TAB)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    return tabs.add(plain) ? plain : plain + " (" + (route.number() + 1) + ")";
  }
}
