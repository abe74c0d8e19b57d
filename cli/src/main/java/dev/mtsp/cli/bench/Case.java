package dev.mtsp.cli.bench;

import dev.mtsp.cli.flags.GivenOptions;
import dev.mtsp.cli.flags.UserFiles;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.formats.JobOptions;
import dev.mtsp.formats.ProblemReader;
import dev.mtsp.formats.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table of cases.
 *
 * @param options the problem's flags, its objective, and its seconds as the time
 * @param convention how a fleet case rounds its legs; null where the options say that
 * @param bestKnown the value that gaps are measured from, in the file's unit, or NaN
 */
public record Case(
    String set,
    String name,
    boolean quick,
    Path file,
    JobOptions options,
    @Nullable Convention convention,
    double bestKnown) {
  static final String BEST_KNOWN = "best_known";

  private static final Map<String, String> OPTIONS_BY_COLUMN =
      Map.of(
          "objective", "objective",
          "vehicles", "vehicles",
          "depot", "depot",
          "min_stops", "minStops",
          "max_stops", "maxStops",
          "seconds", "time");

  /** The cases in a table. Their files are beside it, or in its folder "instances". */
  public static List<Case> readAll(Path table) throws IOException {
    return readAll(table, BEST_KNOWN);
  }

  /** The same, with gaps measured from the given column. */
  static List<Case> readAll(Path table, String reference) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();
    List<Case> cases = new ArrayList<>();
    try (InputStream stream = UserFiles.open(table)) {
      String text = TextFile.read(stream, UserFiles.nameOf(table));
      try {
        for (CSVRecord row : format.parse(new StringReader(text))) {
          cases.add(of(row, table, reference));
        }
      } catch (IllegalArgumentException | IOException | UncheckedIOException fault) {
        throw new InvalidInputException(
            "%s: row %s: %s".formatted(table, cases.size() + 2, fault.getMessage()), fault);
      }
    }
    return cases;
  }

  /** The problem in the file, under the row's flags. */
  public Problem readProblem() throws IOException {
    try (InputStream stream = UserFiles.open(file)) {
      Problem problem = ProblemReader.read(stream, file.toString(), options).problem();
      return convention == null
          ? problem
          : convention.applyTo(problem, options.settingsFor(problem).objective());
    }
  }

  /** How far a value is above the best known, in percent; NaN where none is known. */
  public double gapOf(double value) {
    return 100 * (value / bestKnown - 1);
  }

  private static Case of(CSVRecord row, Path table, String reference) {
    String name = cell(row, "case");
    String file = cell(row, "file");
    if (name == null || file == null) {
      throw new InvalidInputException("a case needs the columns 'case' and 'file'");
    }
    if (!reference.equals(BEST_KNOWN) && !row.isMapped(reference)) {
      throw new InvalidInputException("there is no column '" + reference + "' to measure against");
    }
    GivenOptions options = new GivenOptions();
    OPTIONS_BY_COLUMN.forEach((column, option) -> options.with(option, cell(row, column)));
    Convention convention = Convention.named(cell(row, "rounding"));
    options.with("rounding", convention == null ? cell(row, "rounding") : "none");
    Path beside = table.resolveSibling(file);
    Path inFolder = table.resolveSibling("instances").resolve(file);
    String set = cell(row, "set");
    String quick = cell(row, "quick");
    return new Case(
        set == null ? "all" : set,
        name,
        quick != null && !List.of("no", "false", "0").contains(quick.toLowerCase(Locale.ROOT)),
        !Files.exists(beside) && Files.exists(inFolder) ? inFolder : beside,
        options.parse(),
        convention,
        number(row, reference) / (convention == null ? 1 : convention.scale));
  }

  private static double number(CSVRecord row, String column) {
    String cell = cell(row, column);
    try {
      return cell == null ? Double.NaN : Double.parseDouble(cell);
    } catch (NumberFormatException malformed) {
      throw new InvalidInputException(column + " '" + cell + "' is not a number", malformed);
    }
  }

  private static @Nullable String cell(CSVRecord row, String column) {
    return row.isSet(column) && !row.get(column).isEmpty() ? row.get(column) : null;
  }
}
