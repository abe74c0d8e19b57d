package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import java.util.Arrays;

/** What each node puts on a vehicle and takes off it, in every measure. */
public final class Demands {
  private final int measures;
  private final double[] deliveries;
  private final double[] changes;
  private final double[] weights;
  private final int[] partners;
  private final boolean[] shipsFrom;
  private boolean shipments;
  private boolean pickups;
  private boolean mixedShipments;

  Demands(Problem problem, Nodes nodes) {
    this.measures = problem.measures();
    this.deliveries = new double[nodes.count() * measures];
    this.changes = new double[deliveries.length];
    this.weights = new double[measures];
    this.partners = new int[nodes.count()];
    this.shipsFrom = new boolean[nodes.count()];
    Arrays.fill(partners, Nodes.NONE);
    for (int stop = 0; stop < nodes.stops(); stop++) {
      addStop(stop, nodes.location(stop));
    }
    for (Shipment shipment : problem.shipments()) {
      addShipment(
          nodes.nodeOf(shipment.pickup()), nodes.nodeOf(shipment.delivery()), shipment.amount());
    }
    Arrays.setAll(weights, measure -> weights[measure] > 0 ? nodes.stops() / weights[measure] : 0);
  }

  /** The number of measures. */
  public int measures() {
    return measures;
  }

  /** What a node has on board from the start of its trip. */
  public double delivery(int node, int measure) {
    return deliveries[node * measures + measure];
  }

  /** By how much the load rises at a node, or falls. */
  public double change(int node, int measure) {
    return changes[node * measures + measure];
  }

  /** Turns an amount into a number of average stops, so that measures can be added up. */
  public double weight(int measure) {
    return weights[measure];
  }

  /** A stop's amounts, in average stops. */
  public double bulk(int stop) {
    double bulk = 0;
    for (int measure = 0; measure < measures; measure++) {
      double delivery = delivery(stop, measure);
      bulk += weights[measure] * (delivery + Math.abs(change(stop, measure) + delivery));
    }
    return bulk;
  }

  /** The other end of a node's shipment, or {@link Nodes#NONE}. */
  public int partner(int node) {
    return partners[node];
  }

  /** 1 where a shipment is picked up, -1 where one is delivered, and otherwise 0. */
  public int boarding(int node) {
    return partners[node] == Nodes.NONE ? 0 : shipsFrom[node] ? 1 : -1;
  }

  /** Whether there are shipments. */
  public boolean hasShipments() {
    return shipments;
  }

  /** Whether loads only fall along a trip. */
  public boolean areDeliveries() {
    return !shipments && !pickups;
  }

  /** Whether a shipment's stop has a delivery or a pickup of its own too. */
  public boolean hasMixedShipments() {
    return mixedShipments;
  }

  private void addStop(int stop, Location location) {
    Amount delivery = location.get(StopRule.DELIVERY);
    Amount pickup = location.get(StopRule.PICKUP);
    pickups |= pickup.measures() > 0;
    for (int measure = 0; measure < measures; measure++) {
      deliveries[stop * measures + measure] = delivery.get(measure);
      changes[stop * measures + measure] = pickup.get(measure) - delivery.get(measure);
      weights[measure] += delivery.get(measure) + pickup.get(measure);
    }
  }

  private void addShipment(int pickup, int delivery, Amount amount) {
    shipments = true;
    partners[pickup] = delivery;
    partners[delivery] = pickup;
    shipsFrom[pickup] = true;
    for (int measure = 0; measure < measures; measure++) {
      for (int stop : new int[] {pickup, delivery}) {
        mixedShipments |= delivery(stop, measure) > 0 || change(stop, measure) != 0;
        changes[stop * measures + measure] += boarding(stop) * amount.get(measure);
        weights[measure] += amount.get(measure);
      }
    }
  }
}
