package dev.mtsp.cli.flags;

import dev.mtsp.formats.JobOption;

/** The flags that say how the pipeline shares a search out. */
public final class PipelineFlags extends OptionFlags {
  /** The flags, before a command line is parsed. */
  public PipelineFlags() {
    super(JobOption.Scope.PIPELINE);
  }
}
