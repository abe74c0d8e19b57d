package dev.mtsp.cli.flags;

import dev.mtsp.formats.JobOption;
import dev.mtsp.formats.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A mixin with a flag for each {@link JobOption} of one scope. */
public abstract class OptionFlags {
  private final JobOption.Scope scope;
  private final Map<String, OptionSpec> flags = new LinkedHashMap<>();

  OptionFlags(JobOption.Scope scope) {
    this.scope = scope;
  }

  /** Adds the flags that were given to the options. A file that one of them names is read. */
  public GivenOptions addTo(GivenOptions options) throws IOException {
    for (Map.Entry<String, OptionSpec> flag : flags.entrySet()) {
      options.withAll(flag.getKey(), textsOf(flag.getValue()));
    }
    return options;
  }

  /** Picocli calls this as it builds the command. */
  @Spec
  void declareIn(CommandSpec mixin) {
    for (JobOption option : JobOption.all()) {
      if (option.scope() == scope) {
        OptionSpec flag = flagOf(option);
        flags.put(option.name(), flag);
        mixin.addOption(flag);
      }
    }
  }

  private static OptionSpec flagOf(JobOption option) {
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag())
            .paramLabel(option.valueLabel())
            .description(option.help());
    if (!option.choices().isEmpty()) {
      flag.completionCandidates(option.choices());
    }
    return switch (option.kind()) {
      case FLAG -> flag.type(Boolean.class).build();
      case FILE -> flag.type(Path.class).build();
      case REPEATED -> flag.type(List.class).auxiliaryTypes(String.class).build();
      case TEXT, WHOLE, NUMBER -> flag.type(String.class).build();
    };
  }

  private static List<String> textsOf(OptionSpec flag) throws IOException {
    Object value = flag.getValue();
    if (value instanceof Path file) {
      try (InputStream stream = UserFiles.open(file)) {
        return List.of(TextFile.read(stream, UserFiles.nameOf(file)));
      }
    }
    if (value instanceof List<?> repeated) {
      return repeated.stream().map(String::valueOf).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }
}
