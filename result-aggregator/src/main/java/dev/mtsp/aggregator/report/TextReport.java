package dev.mtsp.aggregator.report;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The report for a terminal. */
final class TextReport {
  private static final int MOST_MISSES = 20;

  private TextReport() {}

  static String of(ReplayReport report) {
    List<String> lines = new ArrayList<>();
    lines.add("Replay " + report.progress.replayId());
    lines.add(Wording.heading(report.progress));
    lines.add("");
    lines.addAll(
        aligned(
            Stream.concat(Stream.of(Wording.COLUMNS), report.summary.stream().map(Wording::row))
                .toList()));
    lines.add("");
    lines.addAll(Wording.NOTES);
    addMisses(lines, "Skipped", report.skipped);
    addMisses(lines, "Failed", report.failed);
    return String.join("\n", lines) + "\n";
  }

  private static List<String> aligned(List<List<String>> rows) {
    StringJoiner layout = new StringJoiner("  ");
    for (int column = 0; column < Wording.COLUMNS.size(); column++) {
      layout.add((column == 0 ? "%-" : "%") + widthOf(rows, column) + "s");
    }
    return rows.stream().map(row -> String.format(layout.toString(), row.toArray())).toList();
  }

  private static int widthOf(List<List<String>> rows, int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }

  private static void addMisses(List<String> lines, String title, List<MissingResult> misses) {
    if (misses.isEmpty()) {
      return;
    }
    lines.add("\n" + title + ":");
    misses.stream().limit(MOST_MISSES).forEach(miss -> lines.add("  " + miss.line()));
    if (misses.size() > MOST_MISSES) {
      lines.add("  and " + (misses.size() - MOST_MISSES) + " more, which json and html list");
    }
  }
}
