package dev.mtsp.formats.vroom;

import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Rates;
import dev.mtsp.core.problem.Travel;
import dev.mtsp.core.problem.Unit;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a route's visits into VROOM's steps. VROOM cuts each time down to a whole second, and
 * reports as travel whatever lies between a departure and an arrival, so the figures add up.
 */
final class RouteFigures {
  /** Less than any difference between two of VROOM's costs, and more than a double's error. */
  private static final double COST_ERROR = 1e-6;

  private final Translation translation;
  private final Problem problem;
  private final Vehicle vehicle;
  private final @Nullable GivenVehicle given;
  private final Travel legs;
  private final boolean cutsDown;
  private final List<StepReport> steps = new ArrayList<>();
  private final List<Task> tasks = new ArrayList<>();
  private final long[] load;
  private int here = Problem.OPEN;
  private long free;
  private long duration;
  private long distance;
  private double metres;
  private double travel;
  private double legCosts;

  /** Where times come from coordinates or have fractions, they are rounded to the nearest. */
  RouteFigures(Translation translation, Problem problem, int vehicle, boolean cutsDown) {
    this.translation = translation;
    this.problem = problem;
    this.vehicle = problem.vehicles().get(vehicle);
    this.given = translation.givenAs(this.vehicle);
    this.legs = problem.travelOf(vehicle);
    this.cutsDown = cutsDown;
    this.load = new long[translation.request().measures()];
  }

  /** The report of these visits, of which at least one is no break. It has no violations. */
  RouteReport report(List<Visit> visits, boolean hasWindows) {
    List<Visit> placed = visits.stream().filter(it -> it.type() != Visit.Type.BREAK).toList();
    for (Visit visit : placed) {
      Task task = visit.type() == Visit.Type.STOP ? translation.taskAt(visit.id()) : null;
      if (task != null && task.type() == StepType.JOB) {
        change(task.delivery(), 1);
      }
    }
    free = seconds(visits.get(0).arrival());
    if (visits.get(0).type() != Visit.Type.START) {
      addOpenEnd(StepType.START, placed.get(0));
    }
    int passed = 0;
    for (Visit visit : visits) {
      if (visit.type() == Visit.Type.BREAK) {
        addBreak(visit, passed < placed.size() ? problem.indexOf(placed.get(passed).id()) : here);
      } else {
        addPlace(visit);
        passed++;
      }
    }
    if (visits.get(visits.size() - 1).type() != Visit.Type.END) {
      addOpenEnd(StepType.END, placed.get(placed.size() - 1));
    }
    String id = given == null ? vehicle.id() : given.id();
    String description = given == null ? "" : given.description();
    return new RouteReport(id, description, cost(hasWindows), steps, tasks, Violations.NONE);
  }

  private void addOpenEnd(StepType type, Visit nearest) {
    Place place = translation.placeOf(nearest.id());
    steps.add(new StepReport(type, "", "", place, free, 0, 0, 0, duration, distance, loadNow()));
  }

  /** A break on the way gets its share of the leg's metres. */
  private void addBreak(Visit visit, int next) {
    long driven = seconds(visit.arrival()) - free;
    long whole = seconds(legs.time(here, next));
    double leg = metresTo(next);
    if (whole > 0) {
      long share = Math.round((double) driven * leg / (double) whole);
      distance = Math.min(distance + share, Math.round(metres + leg));
    }
    String description =
        given == null ? "" : given.breakDescriptions().getOrDefault(visit.id(), "");
    add(visit, StepType.BREAK, visit.id(), description, null);
  }

  private void addPlace(Visit visit) {
    int there = problem.indexOf(visit.id());
    metres += metresTo(there);
    distance = Math.round(metres);
    travel += legs.time(here, there);
    legCosts += legs.cost(here, there);
    here = there;
    if (visit.type() != Visit.Type.STOP) {
      StepType type = visit.type() == Visit.Type.START ? StepType.START : StepType.END;
      add(visit, type, "", "", translation.placeOf(visit.id()));
      return;
    }
    Task task = translation.taskAt(visit.id());
    tasks.add(task);
    change(task.delivery(), -1);
    change(task.pickup(), 1);
    add(visit, task.type(), task.id(), task.description(), task.place());
  }

  private void add(
      Visit visit, StepType type, String id, String description, @Nullable Place place) {
    long arrival = Math.max(free, seconds(visit.arrival()));
    long start = Math.max(arrival, seconds(visit.start()));
    long setup = Math.round(visit.setup());
    long service = Math.round(visit.departure() - visit.start() - visit.setup());
    duration += arrival - free;
    free = start + setup + service;
    steps.add(
        new StepReport(
            type,
            id,
            description,
            place,
            arrival,
            start - arrival,
            setup,
            service,
            duration,
            distance,
            loadNow()));
  }

  /** VROOM rounds each part by itself. Rates that charge for waiting are not a request's. */
  private long cost(boolean hasWindows) {
    Rates rates = vehicle.get(VehicleRule.RATES);
    double time = hasWindows ? (double) duration : travel;
    double driving = rates.travel() * time + rates.distance() * metres + legCosts + COST_ERROR;
    long work = steps.stream().mapToLong(step -> step.setup() + step.service()).sum();
    double working = rates.waiting() > 0 ? 0 : rates.service() * (double) work + COST_ERROR;
    return Math.round(rates.fixed())
        + (cutsDown && !hasWindows ? (long) driving : Math.round(driving))
        + (long) working;
  }

  private double metresTo(int there) {
    CostMatrix table = translation.distancesOf(vehicle);
    double leg =
        table == null || here == Problem.OPEN ? legs.distance(here, there) : table.get(here, there);
    return Double.isFinite(leg) ? leg : 0;
  }

  private long seconds(double time) {
    if (problem.unit() == Unit.METRES) {
      return 0;
    }
    return cutsDown ? Math.round(time * Tariff.TICKS) / Tariff.TICKS : Math.round(time);
  }

  private void change(Amount amount, int sign) {
    Arrays.setAll(load, measure -> load[measure] + sign * (long) amount.get(measure));
  }

  private List<Long> loadNow() {
    return Arrays.stream(load).boxed().toList();
  }
}
