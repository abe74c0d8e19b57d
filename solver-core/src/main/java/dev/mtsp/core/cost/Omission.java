package dev.mtsp.core.cost;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rules;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import java.util.Optional;

/**
 * What a plan loses by leaving out an optional stop. A shipment's own priority and penalty count
 * once, at its pickup.
 *
 * @param priority the priority that is left out
 * @param unpriced whether the stop counts among the optional stops without a penalty
 * @param penalty what is added to the plan's value
 */
public record Omission(int priority, boolean unpriced, double penalty) {
  /** The loss for one stop, or nothing if it is required. */
  public static Optional<Omission> of(Problem problem, int stop) {
    Location own = problem.locations().get(stop);
    int priority = own.get(StopRule.PRIORITY).orElse(0);
    double penalty = own.get(StopRule.PENALTY).orElse(0);
    boolean ranked = own.rules().has(StopRule.PRIORITY);
    boolean priced = own.rules().has(StopRule.PENALTY);
    Shipment shipment = problem.shipmentOf(stop);
    if (shipment != null) {
      boolean picksUp = shipment.pickup().equals(own.id());
      int partner = problem.indexOf(picksUp ? shipment.delivery() : shipment.pickup());
      Rules other = problem.locations().get(partner).rules();
      ranked |= shipment.priority().isPresent() || other.has(StopRule.PRIORITY);
      priced |= shipment.penalty().isPresent() || other.has(StopRule.PENALTY);
      priority += picksUp ? shipment.priority().orElse(0) : 0;
      penalty += picksUp ? shipment.penalty().orElse(0) : 0;
    }
    return ranked || priced
        ? Optional.of(new Omission(priority, !priced, penalty))
        : Optional.empty();
  }
}
