package dev.mtsp.aggregator.report;

import static dev.mtsp.formats.safety.UserText.printable;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mtsp.formats.safety.UserText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report as one page, without scripts and without links. */
final class HtmlReport {
  private static final int MOST_PLOTS = 60;

  private final ReplayReport report;
  private final Map<Baseline, List<RunResult>> byCase;
  private final TimeAxis time;
  private final StringBuilder page = new StringBuilder();

  private HtmlReport(ReplayReport report) {
    this.report = report;
    this.byCase = report.results.stream().collect(Collectors.groupingBy(RunResult::baseline));
    this.time =
        TimeAxis.of(report.results, Objects.requireNonNullElse(report.progress.timeSeconds(), 0.0));
  }

  static String of(ReplayReport report) {
    return new HtmlReport(report).render();
  }

  private String render() {
    page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width\">\n")
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\""
                + ReportFormat.POLICY
                + "\">\n");
    add("title", "Replay " + report.progress.replayId());
    page.append("<style>\n").append(style()).append("</style>\n");
    add("h1", "Replay of " + report.progress.submittedAt().truncatedTo(ChronoUnit.SECONDS));
    add("p", Wording.heading(report.progress));
    addTable(Wording.COLUMNS, report.summary.stream().map(Wording::row));
    addList("notes", Wording.NOTES.stream());
    addPlots();
    add("h2", "Mean gap on each problem");
    addTable(
        Stream.concat(
                Stream.of("problem", "stops", "best", "delivered"),
                labels().map(UserText::printable))
            .toList(),
        report.baselines.stream().map(this::rowOf));
    addMisses("Skipped", report.skipped);
    addMisses("Failed", report.failed);
    return page.append("</html>\n").toString();
  }

  private void addPlots() {
    add("h2", "Convergence");
    add("p", "The mean gap to the best plan known, from when every run has a plan.");
    page.append("<ul class=\"legend\">");
    List<String> labels = labels().toList();
    for (int line = 0; line < labels.size(); line++) {
      page.append("<li>" + Plot.swatch(line) + escaped(printable(labels.get(line))) + "</li>");
    }
    page.append("</ul>\n").append(Plot.of(linesOf(report.results), null, time, 1000, 380));
    add("h2", "Each problem");
    String some = byCase.size() > MOST_PLOTS ? " The first " + MOST_PLOTS + " are shown." : "";
    add("p", "The broad grey line is the plan that was delivered." + some);
    page.append("<div class=\"plots\">\n");
    for (Baseline baseline :
        report.baselines.stream().filter(byCase::containsKey).limit(MOST_PLOTS).toList()) {
      page.append("<figure>");
      add("figcaption", baseline.title() + ", " + baseline.stops() + " stops");
      page.append(Plot.of(linesOf(resultsOf(baseline)), deliveredGapOf(baseline), time, 340, 200));
      page.append("</figure>\n");
    }
    page.append("</div>\n");
  }

  private List<String> rowOf(Baseline baseline) {
    List<String> cells = new ArrayList<>();
    cells.add(baseline.title());
    cells.add(String.valueOf(baseline.stops()));
    cells.add(Wording.figure("%.2f", baseline.best()));
    cells.add(Wording.figure("%.2f%%", deliveredGapOf(baseline)));
    for (List<RunResult> line : linesOf(resultsOf(baseline))) {
      OptionalDouble gap = line.stream().mapToDouble(RunResult::gapPercent).average();
      cells.add(Wording.figure("%.2f%%", gap.isPresent() ? gap.getAsDouble() : null));
    }
    return cells;
  }

  private List<RunResult> resultsOf(Baseline baseline) {
    return byCase.getOrDefault(baseline, List.of());
  }

  private Stream<String> labels() {
    return report.summary.stream().map(Summary::algorithm);
  }

  private List<List<RunResult>> linesOf(List<RunResult> results) {
    return labels()
        .map(label -> results.stream().filter(result -> result.algorithm().equals(label)).toList())
        .toList();
  }

  private static @Nullable Double deliveredGapOf(Baseline baseline) {
    Double delivered = baseline.delivered();
    return delivered == null ? null : baseline.gapOf(delivered);
  }

  private void addMisses(String title, List<MissingResult> misses) {
    if (!misses.isEmpty()) {
      add("h2", title);
      addList("misses", misses.stream().map(MissingResult::line));
    }
  }

  private void addTable(List<String> head, Stream<List<String>> rows) {
    page.append("<div class=\"wide\"><table>\n");
    addRow("th", head);
    rows.forEach(row -> addRow("td", row));
    page.append("</table></div>\n");
  }

  private void addRow(String tag, List<String> cells) {
    page.append("<tr>");
    cells.forEach(cell -> add(tag, cell));
    page.append("</tr>\n");
  }

  private void addList(String kind, Stream<String> items) {
    page.append("<ul class=\"" + kind + "\">");
    items.forEach(item -> add("li", item));
    page.append("</ul>\n");
  }

  private void add(String tag, String text) {
    page.append("<" + tag + ">" + escaped(text) + "</" + tag + ">");
  }

  /** For an element's content. No user's text goes into an attribute. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String style() {
    try (InputStream css = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
