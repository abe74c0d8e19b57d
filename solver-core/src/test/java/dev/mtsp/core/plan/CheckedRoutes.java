package dev.mtsp.core.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.problem.Problem;
import java.util.List;

/** The plan checker's view of a single route. */
public final class CheckedRoutes {
  private CheckedRoutes() {}

  /** Its cost, or infinity if it breaks a rule. The visits of a valid one must add up to that. */
  public static double costOf(Problem problem, int vehicle, int[] route) {
    if (route.length == 0) {
      return 0;
    }
    try {
      RouteChecker checked = new RouteChecker(problem, vehicle, route);
      List<Visit> visits = checked.timetable().visits();
      for (int index = 1; index < visits.size(); index++) {
        Visit visit = visits.get(index);
        assertThat(visit.arrival()).isEqualTo(visits.get(index - 1).departure() + visit.travel());
        assertThat(visit.start()).isBetween(visit.arrival(), visit.departure());
      }
      assertThat(Math.abs(visits.get(visits.size() - 1).cost() - checked.cost())).isLessThan(1e-9);
      return checked.cost();
    } catch (Breach breach) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
