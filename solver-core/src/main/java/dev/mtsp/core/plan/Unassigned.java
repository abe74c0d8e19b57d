package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Location;
import java.util.Locale;

/**
 * A stop that a plan leaves out.
 *
 * @param stop the stop
 * @param reason why
 * @param detail the reason in words, with times in the problem's format
 */
public record Unassigned(Location stop, Reason reason, String detail) {
  /**
   * Why a stop is left out. The first five say that no vehicle could serve it even alone; each
   * names the check that stopped the vehicle which came furthest.
   */
  public enum Reason {
    /** No vehicle has its skills. */
    SKILLS,
    /** It fits in no vehicle. */
    CAPACITY,
    /** There is no way to it, or from it. */
    UNREACHABLE,
    /** Its windows or its release cannot be kept. */
    WINDOW,
    /** It takes longer, or is further or dearer, than any vehicle is allowed. */
    LIMIT,
    /** Leaving it out was cheaper. */
    PENALTY,
    /** A vehicle could serve it alone, but the search found no place for it beside the others. */
    NO_ROOM;

    /** The name that users read: "skills", "no-room" and so on. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
