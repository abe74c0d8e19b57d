package dev.mtsp.cli.flags;

import dev.mtsp.formats.JobOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to search. */
public final class SearchFlags extends OptionFlags {
  @Option(
      names = "--start-from",
      paramLabel = "PLAN",
      description = "An earlier plan to start from. Stops may have come or gone since.")
  private @Nullable Path startFrom;

  /** The flags, before a command line is parsed. */
  public SearchFlags() {
    super(JobOption.Scope.SEARCH);
  }

  /** The file of the plan to start from, or null. */
  public @Nullable Path startFrom() {
    return startFrom;
  }
}
