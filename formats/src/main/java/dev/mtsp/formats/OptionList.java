package dev.mtsp.formats;

import dev.mtsp.formats.JobOption.Scope;
import dev.mtsp.formats.Option.Effect;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Options in the order in which they were declared. */
final class OptionList {
  private final List<Option<?>> options = new ArrayList<>();

  /** Declares an option that changes every vehicle. */
  <T> Option<T> add(String name, OptionType<T> type, Effect<T> effect, String title, String help) {
    return add(Scope.PROBLEM, name, type, effect, title, help);
  }

  /** Declares an option that is asked for where it is needed. */
  <T> Option<T> add(Scope scope, String name, OptionType<T> type, String title, String help) {
    return add(scope, name, type, (vehicle, value, others) -> vehicle, title, help);
  }

  private <T> Option<T> add(
      Scope scope, String name, OptionType<T> type, Effect<T> effect, String title, String help) {
    JobOption description =
        new JobOption(name, scope, type.kind(), type.choices(), type.valueLabel(), title, help);
    Option<T> option = new Option<>(description, type, effect);
    options.add(option);
    return option;
  }

  List<Option<?>> all() {
    return Collections.unmodifiableList(options);
  }
}
