package dev.mtsp.ingest;

import dev.mtsp.formats.JobOptions;
import dev.mtsp.formats.PlanFile;
import dev.mtsp.formats.ProblemFile;
import dev.mtsp.formats.ProblemReader;
import dev.mtsp.formats.roads.Roads;
import dev.mtsp.ingest.admission.Admission;
import dev.mtsp.ingest.admission.Ids;
import dev.mtsp.ingest.admission.KeyReusedException;
import dev.mtsp.kit.kafka.Cluster;
import dev.mtsp.kit.kafka.JobFiles;
import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.kit.kafka.TopicTable;
import dev.mtsp.kit.queue.JobQueue;
import dev.mtsp.kit.settings.RoadSettings;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.JobEvent;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Queues and cancels jobs. A call that returns has its records safely in Kafka. */
@Singleton
class Intake {
  /** What messages call a file that came without a name. */
  static final String UNNAMED = "upload";

  private static final Logger LOG = Logger.getLogger(Intake.class);

  private final Ids ids = new Ids();
  private final JobQueue queue;
  private final Admission admission;
  private final ProblemStore problems;
  private final JobFiles files;
  private final @Nullable Roads roads;
  private final TopicTable<JobEvent> jobs;

  Intake(
      Cluster cluster,
      JobQueue queue,
      Admission admission,
      ProblemStore problems,
      JobFiles files,
      RoadSettings settings) {
    this.files = files;
    this.queue = queue;
    this.admission = admission;
    this.problems = problems;
    this.roads = settings.roads();
    this.jobs = TopicTable.ofJobs(cluster, (id, event) -> {});
  }

  void close(@Observes(notifyObserver = Reception.IF_EXISTS) ShutdownEvent event) {
    jobs.close();
  }

  /**
   * Reads, checks and queues a job. A repeat with the same id queues nothing.
   *
   * @throws dev.mtsp.core.problem.InvalidInputException if it is refused
   */
  Receipt submit(
      String jobId, InputStream content, String source, JobOptions options, @Nullable PlanFile plan)
      throws IOException {
    ProblemFile file = ProblemReader.readOnRoads(content, source, options, roads, null);
    Job job = queue(jobId, Submission.check(file, options, plan));
    return new Receipt(jobId, job.getProblem().getId(), file.warnings(), file.notes());
  }

  /** Queues a job that has been read and checked. */
  Job queue(String jobId, Submission submission) {
    Long capMillis = admission.capFor(submission.time());
    return ids.alone(jobId, () -> queueOnce(jobId, submission, capMillis));
  }

  @Nullable Roads roads() {
    return roads;
  }

  /** The id for a job of this kind and key. Under a full backlog only a repeat is admitted. */
  String admit(String kind, @Nullable String key) {
    String jobId = Ids.of(kind, key);
    if (admission.isFull() && (key == null || jobs.find(jobId).isEmpty())) {
      throw admission.tooManyRequests();
    }
    return jobId;
  }

  /** Asks for a job to stop, if there is such a job. It changes nothing for one that has ended. */
  Optional<Receipt> cancel(String jobId) {
    Optional<Job> job = jobs.find(jobId).map(JobEvent::getJob);
    job.ifPresent(found -> queue.record(JobAction.CANCEL, found));
    return job.map(Receipt::of);
  }

  private Job queueOnce(String jobId, Submission submission, @Nullable Long capMillis) {
    Job known = jobs.find(jobId).map(JobEvent::getJob).orElse(null);
    if (known != null) {
      if (!submission.isRetryOf(known)) {
        throw new KeyReusedException("job " + jobId);
      }
      return known;
    }
    Job job = submission.job(jobId, problems.put(submission.problem()), Instant.now(), capMillis);
    files.put(job, submission.columns());
    queue.submit(job, submission.startFrom());
    admission.count(job);
    LOG.infof("job %s: queued, for problem %s", jobId, job.getProblem().getId());
    return job;
  }
}
