package dev.mtsp.formats;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.Settings;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.formats.draft.Times;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The options of a job, checked: the same for the command line, an HTTP query and a Kafka request.
 * Immutable.
 */
public final class JobOptions {
  /** Every option's name: its flag in camelCase. {@link JobOption} describes them. */
  public static final List<String> NAMES = Options.all().stream().map(Option::name).toList();

  private final Map<String, List<String>> given;
  private final OptionValues values;
  private final Settings settings;

  private JobOptions(Map<String, List<String>> given) {
    this.given = Collections.unmodifiableMap(given);
    values = valuesFor(new Times());
    if (values.has(Options.VEHICLES) && values.has(Options.FLEET)) {
      throw new InvalidInputException("both vehicles and fleet are given; leave one out");
    }
    settings = settingsUnder(Objective.MINMAX);
  }

  /**
   * The options with these values, by name.
   *
   * @throws InvalidInputException for an unknown name or a bad value
   */
  public static JobOptions parse(Map<String, List<String>> values) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    values.forEach(
        (name, texts) -> {
          if (!NAMES.contains(name)) {
            throw new InvalidInputException(
                "there is no option %s; the options are %s"
                    .formatted(quoted(name), String.join(", ", NAMES)));
          }
          given.put(name, texts.isEmpty() ? List.of("") : List.copyOf(texts));
        });
    return new JobOptions(given);
  }

  /** The values that were given, from which {@link #parse} makes the same options again. */
  public Map<String, List<String>> toMap() {
    return given;
  }

  /**
   * How to search, on one thread, while the problem is not known: under minmax, unless the options
   * name an objective. The solver checks the algorithm and its parameters.
   */
  public Settings settings() {
    return settings;
  }

  /** How to search this problem: under its default objective, unless the options name one. */
  public Settings settingsFor(Problem problem) {
    return settingsUnder(Objective.byDefault(problem));
  }

  /** The number of cooperating searches in the pipeline; 1 by default. */
  public int workers() {
    return values.get(Options.WORKERS, 1);
  }

  /** The format that the plan is wanted in; text by default. */
  public PlanFormat format() {
    return values.get(Options.FORMAT, PlanFormat.TEXT);
  }

  /** The values, read anew for one problem, so that its times and theirs are read together. */
  OptionValues valuesFor(Times times) {
    return new OptionValues(given, times);
  }

  private Settings settingsUnder(Objective byDefault) {
    return new Settings(
        values.get(Options.OBJECTIVE, byDefault),
        values.get(Options.ALGORITHM, Settings.AUTO),
        values.get(Options.PARAMETERS, Map.of()),
        values.get(Options.TIME),
        values.get(Options.ITERATIONS),
        values.get(Options.SEED, 1L),
        1);
  }
}
