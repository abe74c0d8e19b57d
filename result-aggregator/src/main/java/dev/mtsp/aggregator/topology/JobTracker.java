package dev.mtsp.aggregator.topology;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.JobEvent;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.TaskReport;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Applies submissions, cancellations, expiries and reports to the jobs of one partition. */
final class JobTracker {
  private static final Logger LOG = Logger.getLogger(JobTracker.class);

  private final Sources sources;
  private final Outbox outbox;
  private final KeyValueStore<String, JobStatus> jobs;
  private final KeyValueStore<String, Long> running;
  private final KeyValueStore<String, Long> jobCounts;
  private final WaitingReports waiting;
  private final HeldRecords held;
  private final BestKeeper best;

  /**
   * Silence is counted from here at the earliest: while the aggregator is down, it hears nothing.
   */
  private final Instant listeningSince;

  JobTracker(
      ProcessorContext<String, byte[]> context,
      Sources sources,
      Outputs outputs,
      TopologyMetrics metrics) {
    this.sources = sources;
    this.outbox = new Outbox(context, metrics, new EarlyCommit(context));
    this.jobs = context.getStateStore(AggregatorTopology.JOBS);
    this.running = context.getStateStore(AggregatorTopology.RUNNING);
    this.jobCounts = context.getStateStore(AggregatorTopology.JOB_COUNTS);
    this.waiting = new WaitingReports(context.getStateStore(AggregatorTopology.WAITING));
    this.held = new HeldRecords(context.getStateStore(AggregatorTopology.WAITING));
    this.best = new BestKeeper(context.getStateStore(AggregatorTopology.BEST), outbox, outputs);
    this.listeningSince = outbox.now();
  }

  void take(@Nullable String problemId, Arrival arrival) {
    take(Objects.requireNonNullElse(problemId, ""), arrival, outbox.now());
  }

  /** Tries the records again that an aggregator of this or an earlier release could not read. */
  void retryHeld() {
    held.removeBefore(Instant.MAX)
        .forEach(it -> take(it.problemId(), Arrival.of(it.letter()), it.since()));
  }

  private void take(String problemId, Arrival arrival, Instant since) {
    try {
      if (arrival.topic().equals(Topics.JOBS.name())) {
        takeEvent(problemId, Topics.JOBS.codec().decode(arrival.value()));
      } else {
        takeReport(problemId, Topics.SOLUTIONS.codec().decode(arrival.value()), arrival);
      }
    } catch (UnreadableException | InvalidInputException wrong) {
      outbox.reject(arrival.asDeadLetter(String.valueOf(wrong.getMessage())));
    } catch (NewerRecordException newer) {
      if (!held.hasAnyOf(problemId)) {
        LOG.warnf("a record of %s is held: %s", arrival.topic(), newer.getMessage());
      }
      held.add(new HeldRecords.Held(problemId, since, arrival.asDeadLetter(newer.afterWaiting())));
    }
  }

  /**
   * Ends the running jobs whose workers have been silent for too long. False if none was running.
   */
  boolean endSilentJobs() {
    List<KeyValue<String, Long>> heard = new ArrayList<>();
    try (KeyValueIterator<String, Long> all = running.all()) {
      all.forEachRemaining(heard::add);
    }
    for (KeyValue<String, Long> job : heard) {
      try {
        endIfSilent(job.key, job.value);
      } catch (NewerRecordException newer) {
        LOG.debugf("job %s: %s", job.key, newer.getMessage());
      }
    }
    return !heard.isEmpty();
  }

  /** Sends the records whose job, or whose release, never came to the dead letters. */
  void dropOrphans() {
    Instant limit = outbox.now().minus(Lifecycle.LONGEST_SILENCE);
    if (listeningSince.isBefore(limit)) {
      waiting.removeBefore(limit).forEach(outbox::reject);
      held.removeBefore(outbox.now().minus(NewerRecordException.LONGEST_WAIT))
          .forEach(it -> outbox.reject(it.letter()));
    }
  }

  private void endIfSilent(String jobId, @Nullable Long heardMillis) {
    JobStatus status = jobs.get(jobId);
    if (status == null || heardMillis == null) {
      running.delete(jobId); // garbage from the changelog topic
      return;
    }
    Instant since = Instant.ofEpochMilli(Math.max(heardMillis, listeningSince.toEpochMilli()));
    JobStatus next =
        Lifecycle.afterSilence(status, Duration.between(since, outbox.now()), outbox.now());
    // Its workers may be speaking in records that are held.
    if (Jobs.isFinal(next) && !held.hasAnyOf(status.getJob().getProblem().getId())) {
      update(status, next);
    }
  }

  private void takeEvent(String problemId, JobEvent event) {
    Job job = event.getJob();
    if (!job.getProblem().getId().equals(problemId)) {
      throw new UnreadableException("the key is not the id of the job's problem");
    }
    Jobs.settingsOf(job);
    JobStatus known = jobs.get(job.getId());
    if (event.getAction() == JobAction.EXPIRE) {
      // Where the topic is read again, the id may be a later job's by now.
      if (known != null && !known.getJob().getSubmittedAt().isAfter(job.getSubmittedAt())) {
        expire(known);
      }
      return;
    }
    if (known == null && sources.hasExpired(job)) {
      return;
    }
    JobStatus status = known == null ? Jobs.queued(job) : known;
    boolean cancels = event.getAction() == JobAction.CANCEL;
    update(known, cancels ? Lifecycle.afterCancel(status, outbox.now()) : status);
    if (known == null) {
      countJobs(job.getProblem().getId(), 1);
      waiting.remove(job.getId()).forEach(report -> take(problemId, report));
    }
  }

  /** The best plans of a problem go with its last job. */
  private void expire(JobStatus status) {
    Job job = status.getJob();
    update(status, Lifecycle.afterExpiry(status, outbox.now()));
    jobs.delete(job.getId());
    outbox.delete(Topics.STATUS, job.getId());
    if (countJobs(job.getProblem().getId(), -1) <= 0) {
      best.forget(job.getProblem().getId());
    }
  }

  private long countJobs(String problemId, int change) {
    long count = Objects.requireNonNullElse(jobCounts.get(problemId), 0L) + change;
    jobCounts.put(problemId, count > 0 ? count : null);
    return count;
  }

  private void takeReport(String problemId, TaskReport report, Arrival arrival) {
    JobStatus status = jobs.get(report.getJobId());
    if (status == null && held.hasAnyOf(problemId)) {
      throw new NewerRecordException("job " + report.getJobId());
    }
    if (status == null) {
      waiting.add(report.getJobId(), arrival, outbox.now());
      return;
    }
    Job job = status.getJob();
    if (report.getTask() < 0 || report.getTask() >= job.getWorkers()) {
      throw new UnreadableException("job " + job.getId() + " has no task " + report.getTask());
    }
    Plan plan = checked(job, report, arrival);
    if (plan != null && (Jobs.isLive(job) || job.getReplay().getPromote())) {
      best.consider(job, plan, report.getLowerBound(), arrival);
    }
    update(status, Lifecycle.afterReport(status, report, plan, outbox.now()));
  }

  /** The report's plan, costed from the problem. A wrong one still lets its task finish. */
  private @Nullable Plan checked(Job job, TaskReport report, Arrival arrival) {
    if (report.getRoutes() == null) {
      return null;
    }
    try {
      return Plans.check(
          Jobs.inItsTimeFormat(job, sources.problem(job.getProblem())), report.getRoutes());
    } catch (UnreadableException | InvalidInputException wrong) {
      outbox.metrics().rejectedPlans.increment();
      LOG.warnf("job %s: a plan of task %d is rejected", job.getId(), report.getTask());
      outbox.reject(arrival.asDeadLetter("job " + job.getId() + ": " + wrong.getMessage()));
      return null;
    }
  }

  private void update(@Nullable JobStatus before, JobStatus after) {
    String jobId = after.getJob().getId();
    if (after.getState() == JobState.RUNNING) {
      running.put(jobId, outbox.now().toEpochMilli());
    }
    if (after.equals(before)) {
      return;
    }
    if (Jobs.isFinal(after)) {
      running.delete(jobId);
      LOG.infof("job %s: %s", jobId, Jobs.labelOf(after.getState()));
    }
    outbox.metrics().count(before, after, outbox.now());
    jobs.put(jobId, after);
    outbox.send(after);
  }
}
