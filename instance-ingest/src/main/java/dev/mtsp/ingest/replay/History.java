package dev.mtsp.ingest.replay;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobEvent;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Omissions;
import dev.mtsp.schemas.avro.ReplayCase;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the stored jobs back from Kafka, and picks a replay's cases among them. */
final class History {
  private static final Comparator<Job> OLDEST_FIRST =
      Comparator.comparing(Job::getSubmittedAt).thenComparing(Job::getId);

  /** Of a case's jobs, the last in this order is taken for the one that delivered its plan. */
  private static final Comparator<Outcome> DELIVERY =
      Comparator.comparing(Outcome::isDone).thenComparing(Outcome::job, OLDEST_FIRST);

  private final Cluster cluster;

  /** A job that has ended with a plan. */
  private record Outcome(Job job, boolean isDone, double value, @Nullable Omissions omissions) {}

  /** A best-known plan. */
  private record Best(double value, @Nullable Omissions omissions) {}

  History(Cluster cluster) {
    this.cluster = cluster;
  }

  /** One case for each distinct problem and objective, the oldest first. */
  List<ReplayCase> casesOf(Selection selection) {
    Map<String, Job> jobs = jobsOf(selection);
    Map<String, Job> newest = new HashMap<>();
    jobs.values().stream().sorted(OLDEST_FIRST).forEach(job -> newest.put(keyOf(job), job));
    newest.keySet().retainAll(selection.sampleOf(newest.keySet()));

    Map<String, Outcome> delivered = new ConcurrentHashMap<>();
    read(
        TopicTable.of(
            cluster,
            Topics.STATUS,
            (id, status) -> {
              if (jobs.containsKey(id) && Jobs.isFinal(status) && status.getPlan() != null) {
                delivered.merge(
                    keyOf(status.getJob()), outcomeOf(status), BinaryOperator.maxBy(DELIVERY));
              }
            }));
    Map<String, Best> best = bestPlans(newest);
    return newest.values().stream()
        .sorted(OLDEST_FIRST)
        .map(job -> caseOf(job, delivered.get(keyOf(job)), best.get(keyOf(job))))
        .toList();
  }

  /** Only mtsp.plans says what a plan leaves out, and only mtsp.best has the plans of format 1. */
  private Map<String, Best> bestPlans(Map<String, Job> cases) {
    Map<String, Best> best = new ConcurrentHashMap<>();
    read(
        TopicTable.of(
            cluster, Topics.BEST, (key, plan) -> best.put(key, new Best(plan.getValue(), null))));
    if (cases.values().stream().anyMatch(job -> job.getProblem().getHasRules())) {
      read(
          TopicTable.of(
              cluster,
              Topics.PLANS,
              (key, plan) -> {
                Job job = cases.get(key);
                if (job != null && job.getProblem().getHasRules()) {
                  best.put(key, new Best(plan.getValue(), plan.getOmissions()));
                }
              }));
    }
    return best;
  }

  private Map<String, Job> jobsOf(Selection selection) {
    Map<String, Job> jobs = new ConcurrentHashMap<>();
    read(
        TopicTable.ofJobs(
            cluster,
            new TopicTable.Listener<>() {
              @Override
              public void changed(String id, JobEvent event) {
                if (selection.takes(event.getJob())) {
                  jobs.put(id, event.getJob());
                }
              }

              @Override
              public void removed(String id) {
                jobs.remove(id);
              }
            }));
    return jobs;
  }

  private static void read(TopicTable<?> table) {
    try (table) {
      table.catchUp();
    }
  }

  private static Outcome outcomeOf(JobStatus status) {
    Job job = status.getJob();
    double value = Plans.valueOf(status.getPlan(), Jobs.objectiveOf(job));
    return new Outcome(
        job, status.getState() == JobState.DONE, value, status.getPlan().getOmissions());
  }

  private static ReplayCase caseOf(Job newest, @Nullable Outcome delivered, @Nullable Best best) {
    Job source = delivered == null ? newest : delivered.job();
    return new ReplayCase(
        newest.getProblem(),
        newest.getObjective(),
        source.getId(),
        source.getName(),
        delivered == null ? null : delivered.value(),
        best == null ? null : best.value(),
        delivered == null ? null : delivered.omissions(),
        best == null ? null : best.omissions(),
        source.getTimeFormat());
  }

  private static String keyOf(Job job) {
    return Topics.bestKey(job.getProblem().getId(), Jobs.objectiveOf(job));
  }
}
