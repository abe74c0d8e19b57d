package dev.mtsp.core.auto.fleet.move;

import dev.mtsp.core.auto.control.SplitMix;
import dev.mtsp.core.auto.fleet.data.Nodes;
import dev.mtsp.core.auto.fleet.route.SearchRoute;
import dev.mtsp.core.auto.fleet.tuning.FleetTuning;
import dev.mtsp.core.auto.fleet.tuning.InsertionTuning;
import org.jspecify.annotations.Nullable;

/** The cheapest place so far for one order. Each place is overlooked now and then: a blink. */
final class Placement {
  private static final InsertionTuning INSERTION = FleetTuning.DEFAULT.insertion();

  private final SplitMix random;
  private int untilBlink = Integer.MAX_VALUE;

  /**
   * The rise in energy that it causes; or while there is none, the most that is worth looking for.
   */
  double rise;

  @Nullable SearchRoute route;
  int leg;

  /** For a shipment, the leg of its delivery. */
  int laterLeg;

  /** A depot to reload at on the same leg, or {@link Nodes#NONE}. */
  int depot;

  boolean reloadsFirst;

  Placement(SplitMix random) {
    this.random = random;
  }

  void startBlinking() {
    untilBlink = 1 + random.below(2 * INSERTION.blinkOneIn());
  }

  void reset(double bound) {
    rise = bound;
    route = null;
  }

  /** Takes a place without a reload if it is cheaper, and says whether it did. */
  boolean offer(double offered, SearchRoute in, int firstLeg, int secondLeg) {
    if (offered >= rise) {
      return false;
    }
    if (--untilBlink == 0) {
      startBlinking();
      return false;
    }
    rise = offered;
    route = in;
    leg = firstLeg;
    laterLeg = secondLeg;
    depot = Nodes.NONE;
    return true;
  }
}
