package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Amount;
import java.util.Locale;

/**
 * One timed step of a route. At a start and an end the three times are the same.
 *
 * @param type what happens
 * @param id the id of its location, or of its break
 * @param arrival when the vehicle gets there, or halts for the break
 * @param start when the work or the break begins, after any waiting
 * @param departure when it is over
 * @param load what is on board on leaving, with every measure of the problem
 * @param travel the time driven since the visit before; a break on the way splits its leg
 * @param distance the metres of that drive, or 0 where they are not known
 * @param setup how much of the time from start to departure is setup
 * @param cost the route's cost up to the departure
 */
public record Visit(
    Type type,
    String id,
    double arrival,
    double start,
    double departure,
    Amount load,
    double travel,
    double distance,
    double setup,
    double cost) {

  /** What happens at a visit. */
  public enum Type {
    /** The vehicle leaves its start. */
    START,
    /** It serves a stop. */
    STOP,
    /** Its driver rests. */
    BREAK,
    /** It ends one trip at a depot, and starts the next. */
    RELOAD,
    /** It reaches its end. */
    END;

    /** The name that users read: "start", "stop" and so on. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
