package dev.mtsp.formats;

import java.util.List;
import java.util.Locale;

/**
 * What is said of an option wherever it is offered: as a flag, in the OpenAPI document and in the
 * dashboard's form.
 *
 * @param name its name in an HTTP query and in a Kafka request
 * @param scope what it is about, which decides the commands that take it
 * @param kind what its value is
 * @param choices the values that it may have; empty where they are not a list
 * @param valueLabel what the help calls its value
 * @param title its label in a form
 * @param help what it does, in whole sentences
 */
public record JobOption(
    String name,
    Scope scope,
    Kind kind,
    List<String> choices,
    String valueLabel,
    String title,
    String help) {

  /** What an option is about. */
  public enum Scope {
    /** What is to be solved. */
    PROBLEM,
    /** How to search. */
    SEARCH,
    /** How the pipeline shares the search out. */
    PIPELINE,
    /** How the plan is written. */
    OUTPUT
  }

  /** What an option's value is. */
  public enum Kind {
    /** Any text. */
    TEXT,
    /** A whole number. */
    WHOLE,
    /** A decimal number. */
    NUMBER,
    /** True or false; the name alone is true. */
    FLAG,
    /** A text, of which there may be several. */
    REPEATED,
    /** The text of a file. A flag names the file, and a multipart form may have it as a part. */
    FILE
  }

  /** Copies the choices. */
  public JobOption {
    choices = List.copyOf(choices);
  }

  /** Every option, in the order of the help. */
  public static List<JobOption> all() {
    return Options.all().stream().map(Option::description).toList();
  }

  /** Its flag: {@code --max-stops} for {@code maxStops}. */
  public String flag() {
    return "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
