package dev.mtsp.cli.bench;

import dev.mtsp.formats.safety.UserText;
import dev.mtsp.ingest.replay.Contender;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** The table of gaps, printed a row at a time so that a long bench can be watched or cut short. */
final class GapTable {
  enum Format {
    TEXT,
    CSV
  }

  private final PrintWriter out;
  private final Format format;
  private final String textLayout;
  private final Map<String, DoubleSummaryStatistics> gaps = new LinkedHashMap<>();

  /** Prints the header, which names the column that the gaps are measured from. */
  GapTable(PrintWriter out, Format format, List<Contender> contenders, String reference) {
    this.out = out;
    this.format = format;
    int labelWidth = contenders.stream().mapToInt(it -> it.label().length()).max().orElse(0);
    this.textLayout =
        "%-10s %-13s %-" + Math.max(labelWidth, 9) + "s %4s %13s %13s %13s %8s %8s %7s  %s";
    print(
        List.of(
            "set",
            "case",
            "algorithm",
            "runs",
            "mean",
            "best",
            safe(reference),
            "mean_gap",
            "best_gap",
            "seconds",
            "note"));
  }

  void add(CaseResult result) {
    Case benchCase = result.benchCase();
    boolean isText = format == Format.TEXT;
    List<String> cells = new ArrayList<>();
    cells.add(safe(benchCase.set()));
    cells.add(safe(benchCase.name()));
    cells.add(safe(result.contender().label()));
    cells.add(Integer.toString(result.runs()));
    for (double value : List.of(result.mean(), result.best(), benchCase.bestKnown())) {
      cells.add(figure(isText ? "%.2f" : "%.6f", value));
    }
    for (double gap : List.of(result.meanGap(), result.bestGap())) {
      cells.add(figure(isText ? "%+.2f%%" : "%.4f", gap));
    }
    cells.add(figure("%.2f", result.seconds()));
    cells.add(safe(result.note()));
    print(cells);
    if (Double.isFinite(result.meanGap())) {
      String group = UserText.printable(benchCase.set() + ", " + result.contender().label());
      gaps.computeIfAbsent(group, unused -> new DoubleSummaryStatistics()).accept(result.meanGap());
    }
  }

  /** Sums up each set and contender under the text table. CSV stays one plain table. */
  void finish() {
    if (format == Format.TEXT && !gaps.isEmpty()) {
      out.println();
      gaps.forEach(
          (group, all) ->
              out.printf(
                  Locale.ROOT,
                  "%s: mean gap %.3f%%, worst %.3f%%, cases %d%n",
                  group,
                  all.getAverage(),
                  all.getMax(),
                  all.getCount()));
    }
    out.flush();
  }

  private void print(List<String> cells) {
    out.println(
        format == Format.TEXT
            ? String.format(Locale.ROOT, textLayout, cells.toArray()).stripTrailing()
            : CSVFormat.DEFAULT.format(cells.toArray()));
    out.flush();
  }

  private String safe(String usersText) {
    return format == Format.TEXT ? UserText.printable(usersText) : UserText.asCell(usersText);
  }

  private static String figure(String layout, double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, layout, value) : "";
  }
}
