import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Visit;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Position.Point;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.List;

/** solver-core with a fleet's rules: a van that holds one order at a time reloads at the hub. */
class PlanDeliveries {
  public static void main(String[] args) {
    var hub = new Location("hub", new Point(0, 0));
    var a = new Location("a", new Point(3, 4)).with(StopRule.DELIVERY, Amount.of(8))
        .with(StopRule.WINDOWS, List.of(new Window(10, 10)));
    var b = new Location("b", new Point(0, 7)).with(StopRule.DELIVERY, Amount.of(6));
    var van = Vehicle.at("van", "hub").with(VehicleRule.CAPACITY, Amount.of(10))
        .with(VehicleRule.RELOAD_AT, List.of("hub"));
    var problem = new Problem(List.of(hub, a, b), List.of(van), Metric.EUCLIDEAN);
    var plan = new Solver(problem, Settings.of(Objective.MINSUM).withIterations(100)).solve().plan();
    for (Visit visit : plan.timetables().get(0).visits()) {
      System.out.println(visit.type().label() + " " + visit.id() + " " + visit.departure());
    }
  }
}
