package dev.mtsp.schemas;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Route;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.plan.Timetable;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.schemas.avro.BestPlan;
import dev.mtsp.schemas.avro.BestRoute;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.Place;
import dev.mtsp.schemas.avro.TimedRoute;
import dev.mtsp.schemas.avro.TimedVisit;
import dev.mtsp.schemas.avro.UnassignedStop;
import dev.mtsp.schemas.avro.WholePlan;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The records of mtsp.best and mtsp.plans, which are readable without the problem. */
public final class PublishedPlans {
  private PublishedPlans() {}

  /** The record for mtsp.plans. */
  public static WholePlan wholeOf(Solution solution, Job job, Instant foundAt) {
    Plan plan = solution.plan();
    Problem problem = plan.problem();
    return new WholePlan(
        job.getProblem().getId(),
        solution.objective().label(),
        job.getId(),
        job.getName(),
        solution.algorithm(),
        foundAt,
        solution.value(),
        plan.total(),
        plan.longest(),
        solution.lowerBound(),
        Plans.unitOf(problem),
        problem.timeFormat().label(),
        Figures.sumsOf(plan),
        routesOf(plan, (route, times) -> timed(problem, route, times)),
        plan.unassigned().stream()
            .map(it -> new UnassignedStop(placeOf(it.stop()), it.reason().label(), it.detail()))
            .toList());
  }

  /**
   * The record for mtsp.best. Reloads are among its stops, since a route cannot be driven without
   * them.
   */
  public static BestPlan bestOf(Solution solution, Job job, Instant foundAt) {
    Plan plan = solution.plan();
    return BestPlan.newBuilder()
        .setProblemId(job.getProblem().getId())
        .setObjective(solution.objective().label())
        .setJobId(job.getId())
        .setName(job.getName())
        .setAlgorithm(solution.algorithm())
        .setFoundAt(foundAt)
        .setValue(solution.value())
        .setTotal(plan.total())
        .setLongest(plan.longest())
        .setLowerBound(solution.lowerBound())
        .setUnit(Plans.unitOf(plan.problem()))
        .setRoutes(routesOf(plan, (route, times) -> untimed(plan.problem(), route, times)))
        .build();
  }

  private static <T> List<T> routesOf(Plan plan, BiFunction<Route, Timetable, T> form) {
    List<Route> routes = plan.routes();
    List<Timetable> timetables = plan.timetables();
    return IntStream.range(0, routes.size())
        .mapToObj(route -> form.apply(routes.get(route), timetables.get(route)))
        .toList();
  }

  private static TimedRoute timed(Problem problem, Route route, Timetable times) {
    return new TimedRoute(
        route.vehicle().id(),
        route.cost(),
        times.duration(),
        times.travel(),
        times.service(),
        times.waiting(),
        times.distance().isPresent() ? times.distance().getAsDouble() : null,
        times.visits().stream().map(visit -> timed(problem, visit)).toList());
  }

  private static TimedVisit timed(Problem problem, Visit visit) {
    Place place =
        visit.type() == Visit.Type.BREAK ? nowhere(visit.id()) : placeOf(problem, visit.id());
    return new TimedVisit(
        visit.type().label(),
        place,
        visit.arrival(),
        visit.start(),
        visit.departure(),
        StoredRules.numbersOf(visit.load()));
  }

  private static BestRoute untimed(Problem problem, Route route, Timetable times) {
    var stops =
        times.visits().stream()
            .filter(it -> it.type() == Visit.Type.STOP || it.type() == Visit.Type.RELOAD)
            .map(it -> new dev.mtsp.schemas.avro.Visit(placeOf(problem, it.id()), it.cost()))
            .toList();
    Vehicle vehicle = route.vehicle();
    Place end = vehicle.end() == null ? null : placeOf(problem, vehicle.end());
    Place start;
    if (vehicle.start() != null) {
      start = placeOf(problem, vehicle.start());
    } else {
      start =
          stops.isEmpty() ? Objects.requireNonNullElse(end, nowhere("")) : stops.get(0).getPlace();
    }
    return new BestRoute(vehicle.id(), start, end, stops, route.cost());
  }

  private static Place placeOf(Problem problem, String id) {
    return placeOf(problem.locations().get(problem.indexOf(id)));
  }

  private static Place placeOf(Location location) {
    if (location.position() instanceof Position.LatLon place) {
      return new Place(location.id(), place.lat(), place.lon(), null, null, null);
    }
    if (location.position() instanceof Position.Point point) {
      return new Place(location.id(), null, null, point.x(), point.y(), point.z());
    }
    return nowhere(location.id());
  }

  private static Place nowhere(String id) {
    return new Place(id, null, null, null, null, null);
  }
}
