package dev.mtsp.worker;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.BestPlan;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobStatus;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the aggregator publishes for running tasks: their job's status, and the best-known plan. */
final class JobUpdates implements AutoCloseable {

  private final Map<Reader, Job> readers = new ConcurrentHashMap<>();
  private final TopicTable<JobStatus> statuses;
  private final TopicTable<BestPlan> bestPlans;

  /** Is called on any thread, perhaps with old news. */
  interface Reader {
    void onStatus(JobStatus status);

    void onBest(BestPlan best);
  }

  JobUpdates(Cluster cluster) {
    this.statuses = TopicTable.of(cluster, Topics.STATUS, this::announceStatus);
    this.bestPlans = TopicTable.of(cluster, Topics.BEST, this::announceBest);
  }

  /** The job's status, with all that an earlier delivery or copy of this task has left. */
  JobStatus statusOf(Job job, Delivery delivery) {
    statuses.catchUpTo(delivery.count() > 1 ? Instant.now() : lately(delivery.queuedAt()));
    return statuses.get(job.getId()).orElseGet(() -> Jobs.queued(job));
  }

  /** Tells the reader what is known now, and then of every change. */
  void subscribe(Job job, Reader reader) {
    readers.put(reader, job);
    statuses.get(job.getId()).ifPresent(reader::onStatus);
    if (job.getFollowsBest()) {
      bestPlans.catchUpTo(lately(job.getSubmittedAt()));
      bestPlans.get(bestKey(job)).ifPresent(reader::onBest);
    }
  }

  void unsubscribe(Reader reader) {
    readers.remove(reader);
  }

  @Override
  public void close() {
    statuses.close();
    bestPlans.close();
  }

  private void announceStatus(String jobId, JobStatus status) {
    readers.forEach(
        (reader, job) -> {
          if (job.getId().equals(jobId)) {
            reader.onStatus(status);
          }
        });
  }

  private void announceBest(String key, BestPlan best) {
    readers.forEach(
        (reader, job) -> {
          if (job.getFollowsBest() && bestKey(job).equals(key)) {
            reader.onBest(best);
          }
        });
  }

  /**
   * What came after a task was queued reaches it as news in any case. So in a backlog, one question
   * to Kafka each second serves all tasks.
   */
  private static Instant lately(Instant queued) {
    Instant now = Instant.now();
    return queued.plus(Jobs.LONG_WAIT).isAfter(now) ? now : now.minusSeconds(1);
  }

  private static String bestKey(Job job) {
    return Topics.bestKey(job.getProblem().getId(), Jobs.objectiveOf(job));
  }
}
