package dev.mtsp.aggregator.report;

import static dev.mtsp.formats.safety.UserText.quoted;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.mtsp.core.problem.InvalidInputException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The forms of a replay's report. */
public enum ReportFormat {
  /** A table for a terminal. */
  TEXT("text/plain"),
  /** Everything but the curves. */
  JSON("application/json"),
  /** A row for each algorithm. */
  CSV("text/csv"),
  /** A row for each result. */
  CSV_RUNS("text/csv"),
  /** One page with plots, which needs nothing else. */
  HTML("text/html");

  /** The content security policy that the page keeps to. */
  public static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'";

  private final String mediaType;

  private record Json(
      @JsonUnwrapped Progress progress,
      List<Summary> summary,
      List<RunResult> results,
      List<MissingResult> skipped,
      List<MissingResult> failed,
      List<Baseline> baselines) {
    static final ObjectMapper MAPPER =
        new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(SerializationFeature.INDENT_OUTPUT);
  }

  ReportFormat(String mediaType) {
    this.mediaType = mediaType;
  }

  /** The format with this name. */
  public static ReportFormat named(String name) {
    return Stream.of(values())
        .filter(format -> format.label().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "format " + quoted(name) + " is not text, json, csv, csv-runs or html"));
  }

  /** The name that users write. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its Content-Type. */
  public String mediaType() {
    return mediaType + ";charset=UTF-8";
  }

  /** The report in this format. */
  public String render(ReplayReport report) {
    return switch (this) {
      case TEXT -> TextReport.of(report);
      case JSON -> jsonOf(report);
      case CSV -> CsvReport.ofSummary(report);
      case CSV_RUNS -> CsvReport.ofResults(report);
      case HTML -> HtmlReport.of(report);
    };
  }

  private static String jsonOf(ReplayReport report) {
    var json =
        new Json(
            report.progress,
            report.summary,
            report.results,
            report.skipped,
            report.failed,
            report.baselines);
    try {
      return Json.MAPPER.writeValueAsString(json) + "\n";
    } catch (JsonProcessingException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }
}
