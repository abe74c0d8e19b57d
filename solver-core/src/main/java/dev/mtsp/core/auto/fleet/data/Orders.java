package dev.mtsp.core.auto.fleet.data;

import dev.mtsp.core.cost.Omission;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What is placed or left out as a whole: a stop, or a shipment. An order goes by the node of its
 * first stop that is not locked.
 */
public final class Orders {
  private final Demands demands;
  private final boolean[] locked;
  private final boolean[] required;
  private final int[] priorities;
  private final int[] unpriced;
  private final double[] penalties;
  private final int[] skillSetOf;
  private final List<Set<String>> skillSets = new ArrayList<>();
  private boolean anyOptional;

  Orders(Problem problem, Nodes nodes, Demands demands) {
    this.demands = demands;
    this.locked = new boolean[nodes.count()];
    this.required = new boolean[nodes.stops()];
    this.priorities = new int[nodes.stops()];
    this.unpriced = new int[nodes.stops()];
    this.penalties = new double[nodes.stops()];
    this.skillSetOf = new int[nodes.stops()];
    for (Vehicle vehicle : problem.vehicles()) {
      vehicle.locked().forEach(stop -> locked[nodes.nodeOf(stop)] = true);
    }
    for (int stop = 0; stop < nodes.stops(); stop++) {
      addLoss(stop, Omission.of(problem, nodes.locationOf(stop)));
    }
    numberSkillSets(problem, nodes);
  }

  /** The order that a stop is part of. */
  public int of(int stop) {
    int partner = demands.partner(stop);
    return demands.boarding(stop) < 0 && !locked[partner] ? partner : stop;
  }

  /** Whether a node is a stop that heads its vehicle's route, and never moves. */
  public boolean isLocked(int node) {
    return locked[node];
  }

  /** Whether an order is in every plan. */
  public boolean isRequired(int order) {
    return required[order];
  }

  /** Whether any order may be left out. */
  public boolean hasOptional() {
    return anyOptional;
  }

  /** The priority that is lost without an order. */
  public int priority(int order) {
    return priorities[order];
  }

  /** How many of an order's stops count as left out without a penalty. */
  public int unpriced(int order) {
    return unpriced[order];
  }

  /** What leaving an order out adds to the value. */
  public double penalty(int order) {
    return penalties[order];
  }

  /** For each number of a set of skills, whether a vehicle has them all. */
  boolean[] skillSetsOf(Vehicle vehicle) {
    Set<String> has = Set.copyOf(vehicle.get(VehicleRule.SKILLS));
    boolean[] covered = new boolean[skillSets.size()];
    for (int set = 0; set < covered.length; set++) {
      covered[set] = has.containsAll(skillSets.get(set));
    }
    return covered;
  }

  /** The number of the set of skills that a stop's order needs. */
  int skillSetOf(int stop) {
    return skillSetOf[stop];
  }

  private void addLoss(int stop, Optional<Omission> omission) {
    int order = of(stop);
    int partner = demands.partner(stop);
    required[stop] =
        omission.isEmpty() || locked[stop] || (partner != Nodes.NONE && locked[partner]);
    anyOptional |= !required[stop];
    omission.ifPresent(
        loss -> {
          priorities[order] += loss.priority();
          unpriced[order] += loss.unpriced() ? 1 : 0;
          penalties[order] += loss.penalty();
        });
  }

  private void numberSkillSets(Problem problem, Nodes nodes) {
    Map<Set<String>, Integer> numbers = new LinkedHashMap<>();
    for (int stop = 0; stop < nodes.stops(); stop++) {
      Set<String> skills = new HashSet<>(nodes.location(stop).get(StopRule.SKILLS));
      Shipment shipment = problem.shipmentOf(nodes.locationOf(stop));
      if (shipment != null) {
        skills.addAll(shipment.skills());
        skills.addAll(nodes.location(demands.partner(stop)).get(StopRule.SKILLS));
      }
      skillSetOf[stop] = numbers.computeIfAbsent(skills, first -> numbers.size());
    }
    skillSets.addAll(numbers.keySet());
  }
}
