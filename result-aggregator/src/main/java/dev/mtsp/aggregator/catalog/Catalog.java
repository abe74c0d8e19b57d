package dev.mtsp.aggregator.catalog;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.kit.http.HttpError;
import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.BestPlan;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobEvent;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the topology has committed, read back from the topics and not from its stores. So any
 * aggregator answers any read, and an answer holds all that was committed before the request.
 */
@Singleton
public class Catalog {
  /** No younger job is looked up for its expiry, which spares each new job a question to Kafka. */
  private static final Duration NEW = Duration.ofSeconds(10);

  private final ProblemStore problems;
  private final Map<String, Instant> waiting = new ConcurrentHashMap<>();
  private final JobIndex index = new JobIndex();
  private final Map<String, ReplayRun> runs = new ConcurrentHashMap<>();
  private final Map<Consumer<JobStatus>, String> watchers = new ConcurrentHashMap<>();
  private final TopicTable<JobEvent> jobs;
  private final TopicTable<JobStatus> statuses;
  private final TopicTable<BestPlan> bestPlans;

  Catalog(Cluster cluster, ProblemStore problems) {
    this.problems = problems;
    this.jobs = TopicTable.ofJobs(cluster, listener(event -> enter(event.getJob())));
    this.statuses = TopicTable.of(cluster, Topics.STATUS, listener(this::announce));
    this.bestPlans = TopicTable.of(cluster, Topics.BEST, (key, best) -> {});
  }

  void close(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    List.of(jobs, statuses, bestPlans).forEach(TopicTable::close);
  }

  /** Waits until it has all that was committed before this call. */
  public void catchUp() {
    List.of(jobs, statuses, bestPlans).forEach(TopicTable::catchUp);
  }

  /** A job's status. It is queued until the topology has said otherwise. */
  public JobStatus job(String id) {
    statuses.catchUp();
    return statuses
        .get(id)
        .or(() -> jobs.find(id).map(event -> Jobs.queued(event.getJob())))
        .orElseThrow(() -> HttpError.notFound("there is no job " + quoted(id)));
  }

  /** A job's status, as far as the topics have been read. */
  public Optional<JobStatus> statusOf(String id) {
    return statuses.get(id).or(() -> jobs.get(id).map(event -> Jobs.queued(event.getJob())));
  }

  /** The replay's run that has this job id, as far as the topics have been read. */
  public Optional<ReplayRun> run(String jobId) {
    return Optional.ofNullable(runs.get(jobId));
  }

  /** The job's own best plan. */
  public Optional<Solution> solutionOf(JobStatus status) {
    CheckedPlan checked = status.getPlan();
    if (checked == null) {
      return Optional.empty();
    }
    Job job = status.getJob();
    Plan plan =
        Plans.check(Jobs.inItsTimeFormat(job, problems.get(job.getProblem())), checked.getRoutes());
    return Optional.of(
        new Solution(plan, Jobs.objectiveOf(job), job.getAlgorithm(), checked.getLowerBound()));
  }

  /** A problem that has a job. */
  public KnownProblem problem(String id) {
    jobs.catchUp();
    bestPlans.catchUp();
    return index
        .problem(id)
        .orElseThrow(() -> HttpError.notFound("there is no problem " + quoted(id)));
  }

  /** The best-known plan, with times as the problem's newest job has them. */
  public Solution best(String problemId, Objective objective) {
    KnownProblem known = problem(problemId);
    BestPlan best =
        bestRecord(problemId, objective)
            .orElseThrow(() -> HttpError.notFound("problem " + problemId + " has no plan yet"));
    Plan plan = Plans.check(Jobs.inItsTimeFormat(known.newest(), problems.get(known.ref())), best);
    return new Solution(plan, objective, best.getAlgorithm(), best.getLowerBound());
  }

  /** The record of the best-known plan, as far as mtsp.best has been read. */
  public Optional<BestPlan> bestRecord(String problemId, Objective objective) {
    return bestPlans.get(Topics.bestKey(problemId, objective));
  }

  /** Live jobs, the newest first. */
  public Listing.Page<JobStatus> jobs(@Nullable String after, int limit) {
    jobs.catchUp();
    statuses.catchUp();
    return index.jobOrder.page(after, limit, this::statusOf);
  }

  /** Problems, the newest first. */
  public Listing.Page<KnownProblem> problems(@Nullable String after, int limit) {
    jobs.catchUp();
    bestPlans.catchUp();
    return index.problemOrder.page(after, limit, index::problem);
  }

  /** The ids of the jobs that were submitted before this time. */
  public List<String> jobsBefore(Instant limit) {
    return index.jobsBefore(limit);
  }

  /** Whether a later record of mtsp.jobs has expired this job. */
  public boolean hasExpired(Job job) {
    if (job.getSubmittedAt().plus(NEW).isAfter(Instant.now())) {
      return false;
    }
    jobs.catchUpTo(Instant.now().minusSeconds(1));
    return jobs.find(job.getId()).isEmpty();
  }

  /** The jobs from before this time that wait for a worker, as far as mtsp.status has been read. */
  public List<Job> waitingSince(Instant limit) {
    return waiting.entrySet().stream()
        .filter(job -> job.getValue().isBefore(limit))
        .flatMap(job -> statuses.get(job.getKey()).stream())
        .map(JobStatus::getJob)
        .toList();
  }

  /** Tells the watcher of each later status of a job, until the result is run. */
  public Runnable watch(String jobId, Consumer<JobStatus> watcher) {
    watchers.put(watcher, jobId);
    return () -> watchers.remove(watcher);
  }

  private void enter(Job job) {
    index.add(job);
    if (!Jobs.isLive(job)) {
      runs.computeIfAbsent(job.getId(), id -> new ReplayRun(Jobs.queued(job)));
    }
  }

  private void announce(JobStatus status) {
    Job job = status.getJob();
    if (status.getState() == JobState.QUEUED || (!Jobs.isFinal(status) && status.getHandedBack())) {
      waiting.put(job.getId(), job.getSubmittedAt());
    } else {
      waiting.remove(job.getId());
    }
    // Kafka may have trimmed mtsp.jobs while no aggregator ran. The job must still expire.
    index.add(job);
    if (!Jobs.isLive(job)) {
      runs.put(job.getId(), new ReplayRun(status));
    }
    watchers.forEach(
        (watcher, watched) -> {
          if (watched.equals(job.getId())) {
            watcher.accept(status);
          }
        });
  }

  private <T> TopicTable.Listener<T> listener(Consumer<T> onChange) {
    return new TopicTable.Listener<>() {
      @Override
      public void changed(String jobId, T value) {
        onChange.accept(value);
      }

      @Override
      public void removed(String jobId) {
        index.remove(jobId);
        runs.remove(jobId);
        waiting.remove(jobId);
      }
    };
  }
}
