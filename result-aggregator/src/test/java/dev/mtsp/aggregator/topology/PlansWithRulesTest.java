package dev.mtsp.aggregator.topology;

import static dev.mtsp.aggregator.topology.DrivenTopology.GOOD;
import static dev.mtsp.aggregator.topology.DrivenTopology.LINE;
import static dev.mtsp.aggregator.topology.DrivenTopology.POOR;
import static dev.mtsp.aggregator.topology.DrivenTopology.at;
import static dev.mtsp.aggregator.topology.DrivenTopology.job;
import static dev.mtsp.aggregator.topology.DrivenTopology.report;
import static dev.mtsp.aggregator.topology.DrivenTopology.van;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Metric;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.BestFigures;
import dev.mtsp.schemas.avro.BestPlan;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.Omissions;
import dev.mtsp.schemas.avro.TimedVisit;
import dev.mtsp.schemas.avro.UnassignedStop;
import dev.mtsp.schemas.avro.WholePlan;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlansWithRulesTest {
  /**
   * The van carries one load at a time. "a" must be served, "b" has a priority, and "c" has a
   * penalty of 5 and closes too soon. The hired vehicle begins at its first stop, and carries
   * nothing.
   */
  private static final Problem DAY =
      new Problem(
          List.of(
              at("hub", 0),
              at("a", 60).with(StopRule.DELIVERY, Amount.of(1)),
              at("b", 120)
                  .with(StopRule.DELIVERY, Amount.of(1))
                  .with(StopRule.PRIORITY, OptionalInt.of(9)),
              at("c", 180)
                  .with(StopRule.PENALTY, OptionalDouble.of(5))
                  .with(StopRule.DELIVERY, Amount.of(1))
                  .with(StopRule.WINDOWS, List.of(new Window(0, 120))),
              at("d", 30).with(StopRule.PENALTY, OptionalDouble.of(100))),
          List.of(
              van("one")
                  .with(VehicleRule.CAPACITY, Amount.of(1))
                  .with(VehicleRule.RELOAD_AT, List.of("hub")),
              van("hired").withStart(null).with(VehicleRule.CAPACITY, Amount.of(0))),
          Metric.EUCLIDEAN);

  /** Longest 120, and penalties of 105. */
  private static final List<List<Integer>> SHORT = List.of(List.of(1), List.of());

  /** Longest 120 + 240, and a penalty of 5. */
  private static final List<List<Integer>> FULL = List.of(List.of(1, 0, 2), List.of(4));

  @TempDir private Path stateDir;

  @Test
  void aPlanThatServesMoreIsBetterThoughItsValueIsHigher() {
    try (DrivenTopology topology = after(SHORT, FULL, SHORT)) {
      assertThat(topology.read(Topics.BEST))
          .filteredOn(best -> best.getObjective().equals("minmax"))
          .extracting(BestPlan::getValue)
          .containsExactly(225.0, 365.0);
      assertThat(topology.read(Topics.PLANS))
          .filteredOn(best -> best.getObjective().equals("minmax"))
          .extracting(WholePlan::getOmissions)
          .containsExactly(new Omissions(9L, 1, 105.0), new Omissions(0L, 0, 5.0));
      CheckedPlan kept = topology.status("job").getPlan();
      assertThat(kept.getRoutes()).isEqualTo(FULL);
      assertThat(Plans.valueOf(kept, Objective.MINMAX)).isEqualTo(365);
    }
  }

  @Test
  void theWholePlanHasTimesLoadsAndReasonsInTheJobsForm() {
    try (DrivenTopology topology = after(FULL)) {
      WholePlan plan = topology.read(Topics.PLANS).get(0);

      assertThat(plan.getRoutes().get(0).getVisits())
          .extracting(
              TimedVisit::getType,
              it -> it.getPlace().getId(),
              TimedVisit::getArrival,
              TimedVisit::getLoad)
          .containsExactly(
              tuple("start", "hub", 0.0, List.of(1.0)),
              tuple("stop", "a", 60.0, List.of(0.0)),
              tuple("reload", "hub", 120.0, List.of(1.0)),
              tuple("stop", "b", 240.0, List.of(0.0)),
              tuple("end", "hub", 360.0, List.of(0.0)));
      assertThat(plan.getTimeFormat()).isEqualTo("clock");
      assertThat(plan.getUnassigned())
          .extracting(it -> it.getPlace().getId(), UnassignedStop::getReason)
          .containsExactly(tuple("c", "window"));
      assertThat(plan.getUnassigned().get(0).getDetail()).contains("00:02");
    }
  }

  @Test
  void theBestPlanListsReloadsAndBeginsAVehicleWithoutAStartAtItsFirstStop() {
    try (DrivenTopology topology = after(FULL)) {
      BestPlan best = topology.read(Topics.BEST).get(0);

      assertThat(best.getRoutes().get(0).getStops())
          .extracting(it -> it.getPlace().getId(), it -> it.getCumulativeCost())
          .containsExactly(tuple("a", 60.0), tuple("hub", 120.0), tuple("b", 240.0));
      assertThat(best.getRoutes().get(1).getStart().getId()).isEqualTo("d");
      assertThat(Plans.routesOf(Plans.check(DAY, best))).isEqualTo(FULL);
    }
  }

  @Test
  void aPlanThatBreaksARuleBecomesADeadLetterThatNamesIt() {
    try (DrivenTopology topology = after(List.of(List.of(1, 2), List.of()))) {
      assertThat(topology.read(Topics.DEAD_LETTERS).get(0).getReason())
          .contains("vehicle 'one'", "capacity");
      assertThat(topology.read(Topics.PLANS)).isEmpty();
    }
  }

  @Test
  void wholePlansExpireWithTheirProblemsLastJob() {
    try (DrivenTopology topology = after(FULL)) {
      topology.send(JobAction.EXPIRE, job("job"));

      assertThat(topology.deleted(Topics.PLANS))
          .containsExactly(LINE.id() + "/minmax", LINE.id() + "/minsum");
    }
  }

  @Test
  void aBestPlanOfFormat1ReachesThePlansTopicWhenItIsReportedAgain() {
    try (DrivenTopology topology = new DrivenTopology(stateDir)) {
      topology.bestStore().put(LINE.id() + "/minmax", new BestFigures(8.0, 6.0, 0.0, null));
      topology.send(JobAction.SUBMIT, job("job"));
      Stream.of(POOR, GOOD, GOOD).forEach(routes -> topology.send(report("job", routes)));

      assertThat(topology.read(Topics.BEST))
          .extracting(BestPlan::getObjective)
          .containsOnly("minsum");
      assertThat(topology.read(Topics.PLANS))
          .filteredOn(best -> best.getObjective().equals("minmax"))
          .extracting(WholePlan::getValue)
          .containsExactly(6.0);
    }
  }

  @SafeVarargs
  private DrivenTopology after(List<List<Integer>>... reports) {
    DrivenTopology topology = new DrivenTopology(stateDir, ref -> DAY);
    topology.send(JobAction.SUBMIT, job("job").setTimeFormat("clock"));
    for (List<List<Integer>> routes : reports) {
      topology.send(report("job", routes));
    }
    return topology;
  }
}
