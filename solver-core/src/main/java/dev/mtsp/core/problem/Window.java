package dev.mtsp.core.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A span of time, ends included.
 *
 * @param from its first moment
 * @param to its last moment, or infinity
 */
public record Window(double from, double to) {
  /** From 0, without end. */
  public static final Window ALWAYS = new Window(0, Double.POSITIVE_INFINITY);

  /** Checks that it does not end before it starts. */
  public Window {
    from = Checks.quantity(from);
    to = Checks.limit(to);
    if (to < from) {
      throw new InvalidInputException(
          "it ends at %s, before it starts at %s"
              .formatted(TimeFormat.NUMBER.format(to), TimeFormat.NUMBER.format(from)));
    }
  }

  /** The same moments as these windows, in order and without overlap. None stands for always. */
  static List<Window> merged(List<Window> windows) {
    List<Window> merged = new ArrayList<>();
    for (Window next : windows.stream().sorted(Comparator.comparing(Window::from)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && next.from <= merged.get(last).to) {
        merged.set(last, new Window(merged.get(last).from, Math.max(merged.get(last).to, next.to)));
      } else {
        merged.add(next);
      }
    }
    return merged.equals(List.of(ALWAYS)) ? List.of() : List.copyOf(merged);
  }
}
