package dev.mtsp.formats.table;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Fleet;
import dev.mtsp.formats.draft.Times;
import dev.mtsp.formats.safety.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table with a vehicle, or a number of like vehicles, in each row. */
public final class FleetTable {
  private static final int MOST_COLUMNS = 1000;
  private static final Pattern PLAIN_ID = Pattern.compile("[\\p{L}\\p{N}]\\S*");

  /** A sheet with one of these is about vehicles. Others, such as "start", could be of anything. */
  private static final Pattern TELLTALE =
      Pattern.compile(".*capacity.*|shift.*|max.+|payload.*|fixedcost");

  private final Row header;
  private final List<Labelled> columns = new ArrayList<>();
  private final List<Integer> descriptions = new ArrayList<>();
  private final Set<VehicleColumn> meanings = EnumSet.noneOf(VehicleColumn.class);
  private final Fleet fleet = new Fleet();
  private int rowCount;

  /** A column whose meaning is known. */
  private record Labelled(int index, Heading heading, VehicleColumn meaning) {}

  private FleetTable(Row header) {
    this.header = header;
    for (int index = 0; index < Math.min(header.cells().size(), MOST_COLUMNS); index++) {
      Heading heading = Heading.of(header.cell(index), it -> VehicleColumn.of(it) != null);
      VehicleColumn meaning = VehicleColumn.of(heading);
      if (meaning == null) {
        fleet.warn("the fleet's column " + quoted(heading.text()) + " has no effect on the plan");
      } else if (meaning == VehicleColumn.DESCRIPTION) {
        descriptions.add(index);
      } else {
        columns.add(new Labelled(index, heading, meaning));
        meanings.add(meaning);
      }
    }
  }

  /**
   * The fleet in delimited text. The header is the first row with the most names that are known.
   */
  public static Fleet readText(String text, Times times) throws IOException {
    FleetTable best = null;
    char chosen = ',';
    for (char delimiter : CsvRows.DELIMITERS.toCharArray()) {
      for (Row row : CsvRows.topOf(text, delimiter)) {
        FleetTable table = new FleetTable(row);
        if (table.columns.size() > (best == null ? 0 : best.columns.size())) {
          best = table;
          chosen = delimiter;
        }
      }
    }
    if (best == null) {
      throw new InvalidInputException(
          "expected JSON, or a table under a header such as id,capacity,shift, but it starts "
              + quoted(text.strip().lines().findFirst().orElse("")));
    }
    return best.read(new CsvRows(new StringReader(text), chosen), chosen, times);
  }

  /** The fleet in a sheet's rows, or null if they have no header that is plainly of vehicles. */
  public static @Nullable Fleet readSheet(Rows rows, Times times) throws IOException {
    List<Row> top = new ArrayList<>();
    Table.collectTop(rows, top);
    for (Row row : top) {
      FleetTable table = new FleetTable(row);
      if (table.isPlainlyOfVehicles()) {
        return table.read(rows.after(top), ',', times);
      }
    }
    return null;
  }

  private boolean isPlainlyOfVehicles() {
    return meanings.size() > 1
        && (meanings.contains(VehicleColumn.VEHICLE)
            || columns.stream().anyMatch(it -> TELLTALE.matcher(it.heading().bare()).matches()));
  }

  private Fleet read(Rows rows, char delimiter, Times times) throws IOException {
    CellNumbers numbers = new CellNumbers(delimiter == ';');
    List<Labelled> capacities =
        columns.stream().filter(column -> column.meaning() == VehicleColumn.CAPACITY).toList();
    fleet.setMeasures(capacities.stream().map(column -> column.heading().measure()).toList());
    boolean commaParts = delimiter == ',' && fleet.measures().equals(List.of(""));
    rows.forEachAfter(
        header.number(),
        row -> {
          if (rowCount > 0
              && (Vocabulary.means(row.cell(0), "total")
                  || (TotalsRow.isLabelled(row) && meanings.size() > 1))) {
            fleet.warn("the fleet's " + row.place() + " is a row of totals, and is skipped");
            return;
          }
          requireVehicle(row, capacities);
          Limits.require(++rowCount, Limits.VEHICLES, "vehicles");
          int first = fleet.vehicles().size();
          new VehicleRow(cellsOf(row, numbers, times), commaParts, times).addTo(fleet, rowCount);
          describe(row, first);
        });
    numbers.requireUnambiguous(fleet::warn);
    return fleet;
  }

  private void describe(Row row, int firstVehicle) {
    String description =
        descriptions.stream()
            .map(row::cell)
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.joining(", "));
    if (!description.isEmpty()) {
      fleet.describeFrom(
          firstVehicle, description.substring(0, Math.min(description.length(), Limits.ID_LENGTH)));
    }
  }

  private void requireVehicle(Row row, List<Labelled> capacities) {
    if (row.cells().size() > header.width()) {
      throw new InvalidInputException(
          "%s cells under a header of %s; name every column, and quote cells with a delimiter or a decimal comma"
              .formatted(row.width(), header.width()));
    }
    boolean isNote = row.cells().size() == 1 && !PLAIN_ID.matcher(row.cell(0)).matches();
    if (isNote && meanings.size() > 1) {
      throw new InvalidInputException(
          quoted(row.cell(0)) + " looks like a note, not a vehicle; remove it, or fill in its row");
    }
    List<Labelled> empty =
        capacities.stream().filter(column -> Cell.isBlank(row.cell(column.index()))).toList();
    if (!empty.isEmpty() && empty.size() < capacities.size()) {
      throw new InvalidInputException(
          empty.get(0).heading().text() + " is empty; give every measure of the capacity, or none");
    }
  }

  private Map<VehicleColumn, List<Cell>> cellsOf(Row row, CellNumbers numbers, Times times) {
    Map<VehicleColumn, List<Cell>> cells = new EnumMap<>(VehicleColumn.class);
    for (Labelled column : columns) {
      String text = row.cell(column.index());
      VehicleColumn meaning = meaningOf(column.meaning(), text);
      boolean isDepot = meaning == VehicleColumn.START || meaning == VehicleColumn.END;
      if (!Cell.isBlank(text) || (isDepot && VehicleRow.isNowhere(text))) {
        cells
            .computeIfAbsent(meaning, unused -> new ArrayList<>())
            .add(new Cell(column.heading(), text, row.place(), numbers, times));
        if (VehicleColumn.TIMED.contains(meaning)) {
          fleet.addTimedColumn(column.heading().text());
        }
      }
    }
    return cells;
  }

  /**
   * Under "start" and "end", people write either a depot or a time of day. "Van" is also Dutch for
   * "from".
   */
  private static VehicleColumn meaningOf(VehicleColumn column, String text) {
    if ((column == VehicleColumn.START && StopColumn.isClock(text))
        || (column == VehicleColumn.VEHICLE && text.matches("\\d\\d?(:\\d\\d){1,2}"))) {
      return VehicleColumn.SHIFT_FROM;
    }
    return column == VehicleColumn.END && StopColumn.isClock(text)
        ? VehicleColumn.SHIFT_TO
        : column;
  }
}
