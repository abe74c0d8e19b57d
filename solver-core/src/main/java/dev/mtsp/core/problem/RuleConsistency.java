package dev.mtsp.core.problem;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks that the rules of a problem's parts fit each other, and notes which are used. */
final class RuleConsistency {
  /** These make no sense where travel is in metres. */
  private static final List<Rule<?>> TIMED =
      List.of(
          StopRule.WINDOWS,
          StopRule.RELEASE,
          StopRule.SETUP,
          StopRule.SERVICE_BY_TYPE,
          StopRule.SETUP_BY_TYPE,
          VehicleRule.SHIFT,
          VehicleRule.MAX_DURATION,
          VehicleRule.MAX_TRAVEL,
          VehicleRule.BREAKS);

  private final Problem problem;
  private final Set<String> ruleNames = new LinkedHashSet<>();
  private int measures;
  private String firstAmount = "";

  RuleConsistency(Problem problem) {
    this.problem = problem;
    for (int vehicle = 0; vehicle < problem.vehicles().size(); vehicle++) {
      if (vehicle == 0 || !problem.hasUnlimitedFleet()) {
        checkVehicle(vehicle);
      }
    }
    for (int location = 0; location < problem.locations().size(); location++) {
      checkLocation(location);
    }
    for (Shipment shipment : problem.shipments()) {
      checkMeasures("shipment '" + shipment.id() + "'", "amount", shipment.amount());
    }
    note("shipments", !problem.shipments().isEmpty());
    note("distances", problem.distances() != null);
    note("costs", problem.legCosts() != null);
    note("profiles", !problem.profiles().isEmpty());
    note("an unlimited fleet", problem.hasUnlimitedFleet());
  }

  List<String> ruleNames() {
    return List.copyOf(ruleNames);
  }

  int measures() {
    return measures;
  }

  private void checkVehicle(int index) {
    Vehicle vehicle = problem.vehicles().get(index);
    String place = "vehicle '" + vehicle.id() + "'";
    note("a vehicle without a start", vehicle.start() == null);
    checkRules(place, vehicle.rules());
    for (Break rest : vehicle.get(VehicleRule.BREAKS)) {
      checkMeasures(place, "maxLoad of break '" + rest.id() + "'", rest.maxLoad());
    }
    String profile = vehicle.get(VehicleRule.PROFILE);
    if (!profile.isEmpty() && !problem.profiles().containsKey(profile)) {
      throw refusal(place, "profile '" + profile + "' is not among the problem's profiles");
    }
    boolean limited = vehicle.rules().has(VehicleRule.MAX_DISTANCE);
    if ((limited || vehicle.get(VehicleRule.RATES).distance() > 0)
        && !problem.travelOf(index).hasDistances()) {
      String rule = limited ? "maxDistance" : "a rate for distance";
      throw refusal(place, rule + " needs distances; give a matrix of them, or lat and lon");
    }
  }

  private void checkLocation(int index) {
    Location location = problem.locations().get(index);
    if (problem.costs() == Metric.GREAT_CIRCLE && location.service() > 0) {
      throw new InvalidInputException(
          "location '%s' has a service time, but without a speed costs are metres; give speedKmh"
              .formatted(location.id()));
    }
    if (location.rules().isEmpty()) {
      return;
    }
    String place = "location '" + location.id() + "'";
    for (Rule<?> rule : problem.isStop(index) ? List.<Rule<?>>of() : location.rules().given()) {
      if (!rule.equals(StopRule.SITE)) {
        String advice = rule.equals(StopRule.WINDOWS) ? "; give its vehicles a shift" : "";
        throw refusal(place, "it is a depot, and only a stop can have " + rule + advice);
      }
    }
    checkRules(place, location.rules());
  }

  private void checkRules(String place, Rules rules) {
    for (Rule<?> rule : rules.given()) {
      ruleNames.add(rule.name());
      if (problem.unit() == Unit.METRES && TIMED.contains(rule)) {
        throw refusal(place, rule + " needs travel times, but costs are metres; give speedKmh");
      }
      if (rules.get(rule) instanceof Amount amount) {
        checkMeasures(place, rule.name(), amount);
      }
    }
  }

  private void checkMeasures(String place, String field, Amount amount) {
    if (measures == 0) {
      measures = amount.measures();
      firstAmount = "the " + field + " of " + place;
    } else if (amount.measures() != 0 && amount.measures() != measures) {
      throw refusal(
          place,
          "%s %s is of length %s, but %s is of length %s; give every amount the same measures"
              .formatted(field, amount, amount.measures(), firstAmount, measures));
    }
  }

  private void note(String name, boolean used) {
    if (used) {
      ruleNames.add(name);
    }
  }

  private static InvalidInputException refusal(String place, String cause) {
    return new InvalidInputException(place + ": " + cause);
  }
}
