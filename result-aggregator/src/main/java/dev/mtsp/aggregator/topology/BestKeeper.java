package dev.mtsp.aggregator.topology;

import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.schemas.Figures;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.PublishedPlans;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.BestFigures;
import dev.mtsp.schemas.avro.Job;
import org.apache.avro.specific.SpecificRecordBase;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * Scores each plan under both objectives, and publishes it wherever it is the best so far. The
 * store has the figures of each record of mtsp.best under its key, and those of mtsp.plans under
 * that key and "/whole". They differ where an aggregator of format 1 has kept the best plan, until
 * that plan or a better one is reported again.
 */
record BestKeeper(KeyValueStore<String, BestFigures> store, Outbox outbox, Outputs outputs) {

  static final String WHOLE = "/whole";

  /** {@code claimedBound} is the worker's, under the job's objective. */
  void consider(Job job, Plan plan, double claimedBound, Arrival arrival) {
    for (Objective objective : Objective.values()) {
      String key = Topics.bestKey(job.getProblem().getId(), objective);
      BestFigures known = store.get(key);
      boolean isBetter = beats(plan, known, objective);
      if (!isBetter && !isMissingWhole(key, plan, known, objective)) {
        continue;
      }
      double bound =
          Bounds.highestBelow(
              objective.valueOf(plan),
              objective == Jobs.objectiveOf(job) ? claimedBound : 0,
              known != null ? known.getLowerBound() : Solver.lowerBound(plan.problem(), objective));
      Solution solution = new Solution(plan, objective, job.getAlgorithm(), bound);
      var figures = new BestFigures(plan.total(), plan.longest(), bound, Figures.omissionsOf(plan));
      if (isBetter) {
        if (!publish(
            Topics.BEST, key, PublishedPlans.bestOf(solution, job, outbox.now()), arrival)) {
          return;
        }
        store.put(key, figures);
        outbox.metrics().improvements.increment();
      }
      if (!publish(
          Topics.PLANS, key, PublishedPlans.wholeOf(solution, job, outbox.now()), arrival)) {
        // Or an earlier plan would pass for the best one.
        outbox.delete(Topics.PLANS, key);
      }
      store.put(key + WHOLE, figures);
      if (outputs.planEvents()) {
        var event = PlanEvents.improved(key, solution, job, outbox.now());
        outbox.send(
            fits(Topics.PLAN_EVENTS, event.value(), arrival)
                ? event
                : PlanEvents.removed(key, outbox.now()));
      }
    }
  }

  void forget(String problemId) {
    for (Objective objective : Objective.values()) {
      String key = Topics.bestKey(problemId, objective);
      if (store.delete(key) != null) {
        outbox.delete(Topics.BEST, key);
      }
      if (store.delete(key + WHOLE) != null) {
        outbox.delete(Topics.PLANS, key);
        if (outputs.planEvents()) {
          outbox.send(PlanEvents.removed(key, outbox.now()));
        }
      }
    }
  }

  /** Whether a plan is as good as the record of mtsp.best, and better than that of mtsp.plans. */
  private boolean isMissingWhole(String key, Plan plan, BestFigures known, Objective objective) {
    return !objective.improves(Figures.of(known), plan.figures())
        && beats(plan, store.get(key + WHOLE), objective);
  }

  private static boolean beats(Plan plan, @Nullable BestFigures known, Objective objective) {
    return known == null || objective.improves(plan.figures(), Figures.of(known));
  }

  private <T extends SpecificRecordBase> boolean publish(
      Topic<T> topic, String key, T plan, Arrival arrival) {
    byte[] record = topic.codec().encode(plan);
    if (!fits(topic.name(), record, arrival)) {
      return false;
    }
    outbox.send(topic, key, record);
    return true;
  }

  private boolean fits(String topic, byte[] record, Arrival arrival) {
    boolean fits = outputs.fits(topic, record);
    if (!fits) {
      outbox.reject(
          arrival.asDeadLetter("the plan is too large for " + topic + "; shorten its ids"));
    }
    return fits;
  }
}
