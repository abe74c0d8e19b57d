package dev.mtsp.cli.flags;

import dev.mtsp.formats.JobOption;
import dev.mtsp.formats.PlanFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The flags that say where the plan goes, and in which format. */
public final class OutputFlags extends OptionFlags {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the plan to FILE instead of standard output.")
  private Path output = Path.of("-");

  /** The flags, before a command line is parsed. */
  public OutputFlags() {
    super(JobOption.Scope.OUTPUT);
  }

  /** The format of the plan. */
  public PlanFormat format() throws IOException {
    return addTo(new GivenOptions()).parse().format();
  }

  /** Refuses an output that could not be written after the search, or that is the input. */
  public void requireWritable(Path input) throws IOException {
    if (!UserFiles.isStandardStream(output)) {
      UserFiles.requireWritable(output, input);
    }
  }

  /** Writes a plan that is in {@link #format()}, to its file or else to {@code out}. */
  public void write(String plan, PrintWriter out) throws IOException {
    UserFiles.write(output, "plan", plan, out);
  }
}
