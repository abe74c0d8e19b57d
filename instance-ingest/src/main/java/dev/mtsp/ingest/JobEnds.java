package dev.mtsp.ingest;

import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.JobStatus;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Follows mtsp.status for the requests that answer when their job ends, or start from its plan. */
@Singleton
class JobEnds {
  private final Map<String, CompletableFuture<JobStatus>> awaited = new ConcurrentHashMap<>();
  private final TopicTable<JobStatus> statuses;

  JobEnds(Cluster cluster) {
    this.statuses = TopicTable.of(cluster, Topics.STATUS, this::announce);
  }

  void close(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    statuses.close();
  }

  /** The final status of a job that has yet to be queued. Cancel it to stop waiting. */
  CompletableFuture<JobStatus> of(String jobId) {
    CompletableFuture<JobStatus> end = new CompletableFuture<>();
    awaited.put(jobId, end);
    var unused = end.whenComplete((status, fault) -> awaited.remove(jobId));
    return end;
  }

  /** A job's status as it is now, unless the aggregator has not heard of the job. */
  Optional<JobStatus> statusOf(String jobId) {
    statuses.catchUp();
    return statuses.get(jobId);
  }

  private void announce(String jobId, JobStatus status) {
    CompletableFuture<JobStatus> end = awaited.get(jobId);
    if (end != null && Jobs.isFinal(status)) {
      end.complete(status);
    }
  }
}
