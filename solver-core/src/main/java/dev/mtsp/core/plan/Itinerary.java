package dev.mtsp.core.plan;

import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;

/**
 * A route as a row of steps, with what each takes before any clock is read. Step 0 is the start and
 * the last is the end; either may be {@link Problem#OPEN}. Leg i leads from step i to the next.
 */
final class Itinerary {
  final Problem problem;
  final Vehicle vehicle;
  final Travel legs;
  final int[] steps;
  final double[] travel;
  final double[] distance;
  final double[] legCost;
  final double[] setup;

  /** The setup and the service together. */
  final double[] dwell;

  Itinerary(Problem problem, int vehicle, int[] route) {
    this.problem = problem;
    this.vehicle = problem.vehicles().get(vehicle);
    this.legs = problem.travelOf(vehicle);
    this.steps = new int[route.length + 2];
    steps[0] = problem.startOf(vehicle);
    System.arraycopy(route, 0, steps, 1, route.length);
    steps[last()] = problem.endOf(vehicle);
    this.travel = new double[last()];
    this.distance = new double[last()];
    this.legCost = new double[last()];
    for (int leg = 0; leg < last(); leg++) {
      travel[leg] = legs.time(steps[leg], steps[leg + 1]);
      distance[leg] = legs.distance(steps[leg], steps[leg + 1]);
      legCost[leg] = legs.cost(steps[leg], steps[leg + 1]);
    }
    this.setup = new double[steps.length];
    this.dwell = new double[steps.length];
    String type = this.vehicle.get(VehicleRule.TYPE);
    for (int step = 1; step < last(); step++) {
      Location here = location(step);
      double own = here.get(StopRule.SETUP_BY_TYPE).getOrDefault(type, here.get(StopRule.SETUP));
      setup[step] = own > 0 && !staysAtSite(step) ? own : 0;
      dwell[step] =
          setup[step] + here.get(StopRule.SERVICE_BY_TYPE).getOrDefault(type, here.service());
    }
  }

  /** The step that is the end. */
  int last() {
    return steps.length - 1;
  }

  boolean isStop(int step) {
    return step > 0 && step < last() && problem.isStop(steps[step]);
  }

  Location location(int step) {
    return problem.locations().get(steps[step]);
  }

  /** The reload or end that closes the trip which leaves from a step. */
  int endOfTrip(int from) {
    int step = from + 1;
    while (isStop(step)) {
      step++;
    }
    return step;
  }

  /** The time spent on setup, service, reloading and breaks. */
  double service() {
    double sum = sum(dwell);
    for (Break rest : vehicle.get(VehicleRule.BREAKS)) {
      sum += rest.duration();
    }
    return sum;
  }

  /** What the route costs if it never waits. */
  double costWithoutWaiting() {
    Rates rates = vehicle.get(VehicleRule.RATES);
    return rates.fixed()
        + rates.travel() * sum(travel)
        + rates.service() * service()
        + rates.distance() * sum(distance)
        + sum(legCost);
  }

  /**
   * Neumaier's compensated sum. A route and its reverse then cost the same to the last bit, so
   * turning the longest route round never decides between two minmax plans.
   */
  static double sum(double[] terms) {
    double sum = 0;
    double lost = 0;
    for (double term : terms) {
      double next = sum + term;
      lost += sum >= term ? (sum - next) + term : (term - next) + sum;
      sum = next;
    }
    return sum + lost;
  }

  private boolean staysAtSite(int step) {
    if (steps[step - 1] == Problem.OPEN) {
      return false;
    }
    Location before = location(step - 1);
    String site = location(step).get(StopRule.SITE);
    Position position = location(step).position();
    return site.equals(before.get(StopRule.SITE))
        && (!site.isEmpty() || (position != null && position.equals(before.position())));
  }
}
