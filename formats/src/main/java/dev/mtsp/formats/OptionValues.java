package dev.mtsp.formats;

import dev.mtsp.formats.draft.Times;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The value of each option that was given, read by its type. Immutable. */
final class OptionValues {
  private final Map<String, Object> values = new HashMap<>();

  OptionValues(Map<String, List<String>> given, Times times) {
    for (Option<?> option : Options.all()) {
      List<String> texts = given.get(option.name());
      if (texts != null) {
        values.put(
            option.name(),
            option.type().reading().apply(new OptionText(option.name(), texts, times)));
      }
    }
  }

  boolean has(Option<?> option) {
    return values.containsKey(option.name());
  }

  @SuppressWarnings("unchecked") // Each value has come from its own option's type.
  <T> @Nullable T get(Option<T> option) {
    return (T) values.get(option.name());
  }

  <T> T get(Option<T> option, T byDefault) {
    T value = get(option);
    return value == null ? byDefault : value;
  }
}
