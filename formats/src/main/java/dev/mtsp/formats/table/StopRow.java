package dev.mtsp.formats.table;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.formats.draft.Moment;
import dev.mtsp.formats.draft.Setting;
import dev.mtsp.formats.draft.Times;
import dev.mtsp.formats.table.StopColumns.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads a stop's rules from its cells in the columns that take effect. */
final class StopRow {
  private final List<Texts> columns;
  private final AmountColumns deliveries;
  private final AmountColumns pickups;
  private final Times times;

  StopRow(List<Texts> columns, Setting setting, BiConsumer<Texts, String> warn, Times times) {
    this.columns = columns;
    this.times = times;
    List<String> names =
        setting.measureNames().size() == setting.measures()
            ? setting.measureNames()
            : Collections.nCopies(setting.measures(), "");
    deliveries = new AmountColumns(all(StopColumn.DELIVERY), names, warn);
    pickups = new AmountColumns(all(StopColumn.PICKUP), deliveries.namesOr(names), warn);
  }

  Location read(Location plain, int index, String place) {
    Location stop =
        plain
            .with(StopRule.DELIVERY, deliveries.read(index, place))
            .with(StopRule.PICKUP, pickups.read(index, place))
            .with(StopRule.WINDOWS, windows(index, place));
    for (Texts column : columns) {
      Cell cell = column.cell(index, place);
      stop = cell == null ? stop : with(stop, column.meaning, cell);
    }
    return stop;
  }

  private static Location with(Location stop, StopColumn meaning, Cell cell) {
    return switch (meaning) {
      case SKILLS ->
          stop.with(
              StopRule.SKILLS,
              Stream.concat(stop.get(StopRule.SKILLS).stream(), cell.names().stream()).toList());
      case RELEASE -> stop.with(StopRule.RELEASE, cell.moment().seconds());
      case PRIORITY -> stop.with(StopRule.PRIORITY, OptionalInt.of(cell.count()));
      case PENALTY -> stop.with(StopRule.PENALTY, OptionalDouble.of(cell.quantity()));
      case SETUP -> stop.with(StopRule.SETUP, cell.duration());
      case SITE -> stop.with(StopRule.SITE, cell.text());
      case DELIVERY, PICKUP, WINDOW, FROM, TO, OPENS, CLOSES -> stop;
    };
  }

  private List<Window> windows(int index, String place) {
    List<Window> windows = new ArrayList<>();
    Map<String, Cell> starts = new HashMap<>();
    Map<String, Cell> ends = new HashMap<>();
    for (Texts column : columns) {
      Cell cell = column.meaning.isWindow() ? column.cell(index, place) : null;
      if (cell != null && column.meaning == StopColumn.WINDOW) {
        windows.addAll(cell.windows());
      } else if (cell != null) {
        putOnce(column.meaning.isStart() ? starts : ends, cell);
      }
    }
    Set<String> numbers = new TreeSet<>(starts.keySet());
    numbers.addAll(ends.keySet());
    for (String number : numbers) {
      Cell from = starts.get(number);
      Cell to = ends.get(number);
      windows.add(
          times.typedWindow(
              from == null ? Moment.FIRST : from.moment(),
              to == null ? Moment.NEVER : to.moment(),
              "the window"));
    }
    return times.together(windows);
  }

  private static void putOnce(Map<String, Cell> byNumber, Cell cell) {
    Cell other = byNumber.put(cell.heading().number(), cell);
    if (other != null && !other.text().equals(cell.text())) {
      throw new InvalidInputException(
          "columns %s and %s mean the same, but differ; number a second window's as from_2 and to_2"
              .formatted(quoted(other.what()), quoted(cell.what())));
    }
  }

  private List<Texts> all(StopColumn meaning) {
    return columns.stream().filter(column -> column.meaning == meaning).toList();
  }
}
