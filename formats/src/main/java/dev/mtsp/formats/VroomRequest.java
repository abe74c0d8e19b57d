package dev.mtsp.formats;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.formats.output.VroomAnswer;
import dev.mtsp.formats.roads.Polyline;
import dev.mtsp.formats.roads.Roads;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.vroom.RequestOptions;
import dev.mtsp.formats.vroom.RouteReport;
import dev.mtsp.formats.vroom.SolutionReport;
import dev.mtsp.formats.vroom.StartingRoutes;
import dev.mtsp.formats.vroom.Translation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a VROOM request says beyond its problem: the steps, the options, and all that its solution
 * echoes. None of that is part of the problem's id.
 */
public final class VroomRequest {
  /** A search that is shorter than this gains nothing from more workers. */
  private static final Duration SHARED_FROM = Duration.ofSeconds(1);

  private final Translation translation;
  private final Problem problem;
  private final @Nullable Roads roads;
  private final long loadingNanos;
  private final long loadedAt = System.nanoTime();

  VroomRequest(Translation translation, Problem problem, @Nullable Roads roads, long began) {
    this.translation = translation;
    this.problem = problem;
    this.roads = roads;
    this.loadingNanos = loadedAt - began;
  }

  /** Whether it asks for the times and violations of its steps, and for no search. */
  public boolean isPlanMode() {
    return options().planMode();
  }

  /** The solution of plan mode. */
  public String timeSteps() {
    return answer(SolutionReport.ofSteps(translation, problem));
  }

  /** How long its options and its size say to search. */
  public Duration time() {
    return options().time(problem.stopCount());
  }

  /** How many searches its options ask for. */
  public int workers() {
    double threads = time().compareTo(SHARED_FROM) < 0 ? 1 : options().threads();
    return (int) Math.max(1, Math.min(Limits.WORKERS, threads));
  }

  /** The solution JSON for a plan of its problem. */
  public String answer(Plan plan) {
    return answer(SolutionReport.of(translation, plan));
  }

  List<List<String>> steps() {
    return StartingRoutes.of(translation, problem);
  }

  boolean canAnswer() {
    return VroomAnswer.suits(translation.request(), problem);
  }

  private String answer(SolutionReport report) {
    long solvedAt = System.nanoTime();
    List<String> geometries =
        report.routes().stream()
            .filter(route -> options().geometry())
            .map(route -> Polyline.through(lineOf(route)))
            .toList();
    return VroomAnswer.render(
        report,
        geometries,
        new VroomAnswer.ComputingTimes(
            NANOSECONDS.toMillis(loadingNanos),
            NANOSECONDS.toMillis(solvedAt - loadedAt),
            geometries.isEmpty() ? 0 : NANOSECONDS.toMillis(System.nanoTime() - solvedAt)));
  }

  private List<Position.LatLon> lineOf(RouteReport route) {
    List<Position.LatLon> waypoints = route.waypoints();
    if (roads == null || waypoints.size() < 2) {
      return waypoints;
    }
    String profile = translation.profileOf(route.vehicle());
    return roads.line(roads.hasProfile(profile) ? profile : Roads.CAR, waypoints);
  }

  private RequestOptions options() {
    return translation.request().options();
  }
}
