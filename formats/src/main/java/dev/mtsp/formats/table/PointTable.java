package dev.mtsp.formats.table;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.formats.draft.Column;
import dev.mtsp.formats.draft.Draft;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table with a location in each row, under a header that names its coordinates. */
final class PointTable implements Table {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?(totals?|sum):?");

  private final Row header;
  private final Map<Column, List<Integer>> columns = new EnumMap<>(Column.class);
  private double sumOfX;

  private PointTable(Row header) {
    this.header = header;
    for (int index = 0; index < header.cells().size(); index++) {
      Column column = Column.named(header.cell(index));
      if (column != null) {
        columns.computeIfAbsent(column, unused -> new ArrayList<>()).add(index);
      }
    }
  }

  /** The table under this row, or null if the row is not such a header. */
  static @Nullable Table under(Row row) {
    PointTable table = new PointTable(row);
    return table.has(Column.LAT, Column.LON) || table.has(Column.X, Column.Y) ? table : null;
  }

  @Override
  public void read(Rows rows, CellNumbers numbers, Draft draft) throws IOException {
    Map<Integer, StopColumns.Texts> rules = ruleColumns(new StopColumns("column", numbers, draft));
    warnOfIgnoredColumns(rules.keySet(), draft);
    Column id = Column.ids().stream().filter(columns::containsKey).findFirst().orElse(null);
    rows.forEachAfter(
        header.number(),
        row -> {
          requireWidth(row);
          String name = id == null ? Integer.toString(draft.locations().size() + 1) : cell(row, id);
          Position position = position(row, numbers);
          refuseTotals(name, position);
          draft.add(new Location(name, position, service(row, numbers)), row.place());
          rules.forEach((index, column) -> column.add(row.cell(index)));
        });
  }

  private Map<Integer, StopColumns.Texts> ruleColumns(StopColumns rules) {
    Map<Integer, StopColumns.Texts> byIndex = new TreeMap<>();
    for (int index = 0; index < header.cells().size(); index++) {
      byIndex.computeIfAbsent(index, at -> rules.open(header.cell(at)));
    }
    return byIndex;
  }

  private void warnOfIgnoredColumns(Set<Integer> rules, Draft draft) {
    List<Column> ignored = new ArrayList<>(List.of(Column.CONSTRAINT));
    if (has(Column.LAT, Column.LON)) {
      ignored.addAll(List.of(Column.X, Column.Y, Column.Z));
    }
    for (Column column : ignored) {
      for (int index : columns.getOrDefault(column, List.of())) {
        if (!rules.contains(index)) {
          draft.warn("column " + quoted(header.cell(index)) + " has no effect on the plan");
        }
      }
    }
  }

  /** Unquoted decimal commas push cells over the edge, where they may be empty ones. */
  private void requireWidth(Row row) {
    boolean splitDegrees =
        row.width() - 1 > header.width() && cell(row, Column.LAT).matches("-?\\d+");
    if (row.cells().size() > header.width() || splitDegrees) {
      throw new InvalidInputException(
          "%s cells under a header of %s; name every column, and quote cells with a delimiter or a decimal comma"
              .formatted(row.width(), header.width()));
    }
  }

  /** A spreadsheet's row of sums would pass for a stop, and a stop may well be called Total. */
  private void refuseTotals(String id, Position position) {
    if (position instanceof Position.Point point) {
      if (Math.abs(point.x() - sumOfX) < 0.01 && TOTAL.matcher(id).matches()) {
        throw new InvalidInputException("this is a row of totals, not a location; remove it");
      }
      sumOfX += point.x();
    }
  }

  private Position position(Row row, CellNumbers numbers) {
    if (has(Column.LAT, Column.LON)) {
      return new Position.LatLon(
          numbers.degrees(cell(row, Column.LAT), "latitude", "NS"),
          numbers.degrees(cell(row, Column.LON), "longitude", "EW"));
    }
    return new Position.Point(
        numbers.number(cell(row, Column.X), "x", row::place),
        numbers.number(cell(row, Column.Y), "y", row::place),
        columns.containsKey(Column.Z) ? numbers.number(cell(row, Column.Z), "z", row::place) : 0);
  }

  private double service(Row row, CellNumbers numbers) {
    boolean inMinutes = !columns.containsKey(Column.SERVICE);
    String cell = cell(row, inMinutes ? Column.SERVICE_MINUTES : Column.SERVICE);
    return cell.isEmpty() ? 0 : numbers.duration(cell, "service", row, inMinutes ? 60 : 1);
  }

  /** The row's cell of this meaning. Where two columns have the meaning, they must agree. */
  private String cell(Row row, Column column) {
    List<Integer> indexes = columns.getOrDefault(column, List.of(-1));
    int first = indexes.get(0);
    for (int other : indexes) {
      if (!row.cell(other).equals(row.cell(first))) {
        throw new InvalidInputException(
            "columns %s and %s mean the same, but differ; remove or rename one"
                .formatted(quoted(header.cell(first)), quoted(header.cell(other))));
      }
    }
    return row.cell(first);
  }

  private boolean has(Column one, Column other) {
    return columns.containsKey(one) && columns.containsKey(other);
  }
}
