package dev.mtsp.core.problem;

import java.util.List;

/**
 * A rest that a vehicle with stops takes once, at a stop or on the way.
 *
 * @param id the user's id, unique among its vehicle's breaks
 * @param windows it starts within one of these; at any time if there are none
 * @param duration how long it lasts
 * @param maxLoad the most that may be on board meanwhile, or {@link Amount#NONE} for any load
 */
public record Break(String id, List<Window> windows, double duration, Amount maxLoad) {
  /** Checks the id and the duration, and puts the windows in order. */
  public Break {
    if (id.isBlank()) {
      throw new InvalidInputException("a break has an empty id");
    }
    windows = Window.merged(windows);
    duration = Checks.at("break '" + id + "': duration", duration, Checks::quantity);
  }

  /** A break that may be taken with any load. */
  public Break(String id, List<Window> windows, double duration) {
    this(id, windows, duration, Amount.NONE);
  }
}
