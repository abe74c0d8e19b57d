package dev.mtsp.core.problem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * An amount that one vehicle carries from one stop to another on one trip, or not at all. It is
 * optional if it, or either of its stops, has a priority or a penalty; these then add up.
 *
 * @param id the user's id, unique among the shipments
 * @param pickup the id of the stop where it comes on board
 * @param delivery the id of the stop where it leaves
 * @param amount what is carried
 * @param skills names, all of which its vehicle must have
 * @param priority 0 to 100: it is carried if at all possible
 * @param penalty what leaving it out costs
 */
public record Shipment(
    String id,
    String pickup,
    String delivery,
    Amount amount,
    List<String> skills,
    OptionalInt priority,
    OptionalDouble penalty) {

  /** Checks each field by itself. */
  public Shipment {
    if (id.isBlank()) {
      throw new InvalidInputException("a shipment has an empty id");
    }
    String place = "shipment '" + id + "': ";
    if (pickup.equals(delivery)) {
      throw new InvalidInputException(place + "its pickup and delivery are both '" + pickup + "'");
    }
    amount = amount.orNone();
    skills = Checks.at(place + "skills", skills, Checks::names);
    priority = Checks.at(place + "priority", priority, Checks::priority);
    penalty = Checks.at(place + "penalty", penalty, Checks::penalty);
  }

  /** A shipment that must be carried, by any vehicle. */
  public Shipment(String id, String pickup, String delivery, Amount amount) {
    this(id, pickup, delivery, amount, List.of(), OptionalInt.empty(), OptionalDouble.empty());
  }

  Shipment withPriority(int priority) {
    return new Shipment(id, pickup, delivery, amount, skills, OptionalInt.of(priority), penalty);
  }
}
