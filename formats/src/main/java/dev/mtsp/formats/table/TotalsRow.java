package dev.mtsp.formats.table;

import java.util.List;
import java.util.regex.Pattern;

/** Knows a spreadsheet's row of sums from a stop, which may well be called Total. */
final class TotalsRow {
  private static final Pattern FIGURE =
      Pattern.compile("[-+\u2212]?[\\d.,:' \u00A0\u202F]+ ?\\p{L}{0,3}");

  private TotalsRow() {}

  /** Whether a row has nothing but figures, and one cell such as "Total" or "Summe Montag". */
  static boolean isLabelled(Row row) {
    List<String> words = wordsIn(row);
    return words.size() == 1
        && (Vocabulary.means(words.get(0), "total")
            || (Vocabulary.startsWith(words.get(0), "total") && hasFigures(row)));
  }

  /** Whether a row has figures alone, and none in its first cell. */
  static boolean isBare(Row row) {
    return row.cell(0).isEmpty() && wordsIn(row).isEmpty();
  }

  private static boolean hasFigures(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1;
  }

  private static List<String> wordsIn(Row row) {
    return row.cells().stream()
        .filter(cell -> !Cell.isBlank(cell) && !FIGURE.matcher(cell).matches())
        .toList();
  }
}
