package dev.mtsp.formats.table;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.formats.draft.Column;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.input.BadRows;
import dev.mtsp.formats.input.Numbers;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A table with a location in each row. */
final class PointTable implements Table {
  private final Row header;
  private final PointColumns columns;
  private final TableHints hints;
  private final LocationIds ids;
  private final DepotRows depots;
  private final List<Position> positions = new ArrayList<>();
  private final List<String> places = new ArrayList<>();
  private final List<Long> rowNumbers = new ArrayList<>();
  private final Map<Integer, StopColumns.Texts> rules = new TreeMap<>();
  private @Nullable ServiceColumn service;
  private double sumOfFirstAxis;

  /** A table without a header has an empty one, numbered as the row above its first. */
  PointTable(Row header, PointColumns columns, TableHints hints) {
    this.header = header;
    this.columns = columns;
    this.hints = hints;
    this.ids = new LocationIds(columns);
    this.depots = new DepotRows(columns);
  }

  /** The table under this row, or null unless its headings name the coordinates. */
  static @Nullable Table under(Row row, TableHints hints) {
    PointColumns columns = new PointColumns(row.cells(), hints, Map.of());
    // A correction by number suits every row, also one of data or a title.
    boolean isHeader =
        !columns.position().isEmpty()
            && columns.position().stream()
                .map(it -> row.cell(columns.indexOf(it)))
                .noneMatch(
                    cell ->
                        cell.isEmpty()
                            || Cell.isNumber(cell)
                            || Degrees.isPair(cell)
                            || !Double.isNaN(Degrees.parse(cell, "NS")));
    return isHeader ? new PointTable(row, columns, hints) : null;
  }

  @Override
  public void read(Rows rows, CellNumbers numbers, Draft draft) throws IOException {
    ColumnReport report = new ColumnReport(columns, draft);
    report.describe(Column.ID, rules, null, false);
    columns.requireCorrected();
    openColumns(numbers, draft);
    rows.forEachAfter(
        header.number(),
        draft.reading().badRows(),
        row -> {
          if (isTotals(row)) {
            draft.warn(row.place() + " is a row of totals, and is skipped");
          } else if (!row.cells().equals(header.cells())) {
            report.takeExamples(row);
            add(row, numbers, draft);
          }
        });
    addLocations(draft);
    report.warnOfGuesses(header.cells().isEmpty(), ids.chosen(), positions);
    report.describe(ids.chosen(), rules, service, depots.isByFlag());
    draft.defer(
        setting -> {
          report.describe(ids.chosen(), rules, service, depots.isByFlag());
          report.finish();
          depots.report(setting, hints, draft);
        });
  }

  private void openColumns(CellNumbers numbers, Draft draft) {
    StopColumns stopColumns = new StopColumns("column", numbers, draft, this::rowNumberOf);
    for (int index = 0; index < columns.headings().size(); index++) {
      rules.computeIfAbsent(index, at -> stopColumns.open(columns.headings().get(at)));
    }
    service =
        columns.present(List.of(Column.SERVICE, Column.SERVICE_MINUTES, Column.DURATION)).stream()
            .findFirst()
            .map(it -> new ServiceColumn(it, columns.headingOf(it), numbers))
            .orElse(null);
    draft.reading().ownCells().setNames(columns.headings().stream().map(Heading::text).toList());
  }

  /** Whatever can refuse the row comes before anything is kept of it. */
  private void add(Row row, CellNumbers numbers, Draft draft) {
    requireWidth(row);
    List<String> names = ids.in(row);
    Position position = position(row, numbers);
    String time = service == null ? "" : columns.cell(row, service.meaning());
    int index = positions.size();
    Limits.require(index + 1L, Limits.LOCATIONS, "locations");
    ids.add(names);
    positions.add(position);
    places.add(row.place());
    rowNumbers.add(row.number());
    depots.add(index, row);
    if (service != null) {
      service.add(time);
    }
    rules.forEach((column, texts) -> texts.add(index, row.cell(column)));
    draft.reading().ownCells().add(index, row.cells());
    sumOfFirstAxis += firstAxisOf(row);
  }

  /** A row whose id is refused still gets one, so that the rows keep their indexes. */
  private void addLocations(Draft draft) {
    BadRows faults = draft.reading().badRows();
    ObjIntConsumer<Runnable> inRow =
        (reading, index) -> faults.attempt(rowNumberOf(index), () -> places.get(index), reading);
    List<String> chosen = ids.choose(places, hints, draft::warn);
    for (int index = 0; index < positions.size(); index++) {
      int location = index;
      inRow.accept(
          () ->
              draft.add(
                  new Location(chosen.get(location), positions.get(location)),
                  places.get(location)),
          index);
      if (draft.locations().size() == index) {
        draft.add(new Location("\0" + index, positions.get(index)), places.get(index));
      }
    }
    if (!positions.isEmpty()) {
      depots.choose(ids.names(), draft);
    }
    if (service != null) {
      service.read(draft, inRow);
    }
  }

  private long rowNumberOf(int location) {
    return rowNumbers.get(location);
  }

  /** Unquoted decimal commas push cells over the edge, where they may be empty ones. */
  private void requireWidth(Row row) {
    boolean splitDegrees =
        row.width() - 1 > header.width() && columns.cell(row, Column.LAT).matches("-?\\d+");
    if (row.cells().size() > header.width() || splitDegrees) {
      throw new InvalidInputException(
          "%s cells under a header of %s; name every column, and quote cells with a delimiter or a decimal comma"
              .formatted(row.width(), header.width()));
    }
  }

  /** Such a row has no coordinates, or their sum. */
  private boolean isTotals(Row row) {
    if (positions.isEmpty()) {
      return false;
    }
    boolean hasNoPosition =
        columns.position().stream()
            .map(it -> row.cell(columns.indexOf(it)))
            .allMatch(cell -> Cell.isBlank(cell) || Vocabulary.means(cell, "total"));
    if (hasNoPosition) {
      return TotalsRow.isLabelled(row) || TotalsRow.isBare(row);
    }
    return positions.size() > 1
        && Math.abs(firstAxisOf(row) - sumOfFirstAxis) < 0.01
        && TotalsRow.isLabelled(row);
  }

  private double firstAxisOf(Row row) {
    return Numbers.parse(row.cell(columns.indexOf(columns.position().get(0))).replace(',', '.'));
  }

  private Position position(Row row, CellNumbers numbers) {
    if (columns.position().contains(Column.LAT)) {
      return new Position.LatLon(
          numbers.degrees(columns.cell(row, Column.LAT), "latitude", "NS"),
          numbers.degrees(columns.cell(row, Column.LON), "longitude", "EW"));
    }
    if (columns.position().contains(Column.COORDINATES)) {
      return Degrees.position(
          columns.cell(row, Column.COORDINATES),
          columns.headingOf(Column.COORDINATES).bare().matches("(lon|lng).*"));
    }
    return new Position.Point(
        numbers.number(columns.cell(row, Column.X), "x", row::place),
        numbers.number(columns.cell(row, Column.Y), "y", row::place),
        columns.indexOf(Column.Z) < 0
            ? 0
            : numbers.number(columns.cell(row, Column.Z), "z", row::place));
  }
}
