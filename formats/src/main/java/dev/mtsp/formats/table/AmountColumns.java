package dev.mtsp.formats.table;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.table.StopColumns.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * The columns of deliveries, or of pickups, matched to the measures of the vehicles' capacity: by
 * name where both have one, and otherwise in order. A single column may hold all the measures.
 */
final class AmountColumns {
  private final int measures;
  private final Map<Integer, Texts> byMeasure = new TreeMap<>();

  /** Whether the columns' names or number leave no doubt which measure each is. */
  private final boolean isClear;

  AmountColumns(List<Texts> columns, List<String> names, BiConsumer<Texts, String> warn) {
    measures = names.size();
    List<Texts> unmatched = new ArrayList<>();
    for (Texts column : columns) {
      String name = column.heading.measure();
      int measure = name.isEmpty() ? -1 : names.indexOf(name);
      if (measure < 0 || byMeasure.putIfAbsent(measure, column) != null) {
        unmatched.add(column);
      }
    }
    List<Texts> likeliest =
        unmatched.stream()
            .sorted(Comparator.comparing(AmountColumns::rank))
            .limit(measures - byMeasure.size())
            .toList();
    int free = 0;
    for (Texts column : unmatched) {
      if (!likeliest.contains(column)) {
        warn.accept(column, StopColumns.NO_EFFECT + "the vehicles' capacity has no measure for it");
        continue;
      }
      while (byMeasure.putIfAbsent(free, column) != null) {
        free++;
      }
      if (isWord(names.get(free)) && isWord(column.heading.measure())) {
        warn.accept(column, "is counted against the capacity's " + quoted(names.get(free)));
      }
    }
    isClear = likeliest.isEmpty() || byMeasure.size() == measures;
  }

  /** The name of each measure as these columns have it, or else as it was known before. */
  List<String> namesOr(List<String> known) {
    List<String> names = new ArrayList<>(known);
    byMeasure.forEach(
        (measure, column) ->
            names.set(
                measure,
                known.get(measure).isEmpty() ? column.heading.measure() : known.get(measure)));
    return names;
  }

  Amount read(int location, String place) {
    double[] amount = new double[measures];
    for (Map.Entry<Integer, Texts> column : byMeasure.entrySet()) {
      Cell cell = column.getValue().cell(location, place);
      if (cell == null) {
        continue;
      }
      double[] given = cell.quantities(!isClear && byMeasure.size() == 1);
      if (given.length == measures && byMeasure.size() == 1) {
        return Amount.of(given);
      }
      if (given.length == 1 && isClear) {
        amount[column.getKey()] = given[0];
      } else if (Arrays.stream(given).anyMatch(number -> number > 0)) {
        throw new InvalidInputException(
            "%s %s does not fit the capacity, which has %s; give a column for each"
                .formatted(
                    cell.what(),
                    quoted(cell.text()),
                    measures == 1 ? "one measure" : measures + " measures"));
      }
    }
    return Amount.of(amount);
  }

  private static boolean isWord(String measure) {
    return !measure.isEmpty() && Character.isLetter(measure.charAt(0));
  }

  /**
   * Of more columns than measures, "demand" is likelier meant than "weight", and that than "boxes".
   */
  private static int rank(Texts column) {
    String measure = column.heading.measure();
    if (measure.isEmpty() || column.heading.bare().startsWith("demand")) {
      return 0;
    }
    return measure.equals("weight") ? 1 : 2;
  }
}
