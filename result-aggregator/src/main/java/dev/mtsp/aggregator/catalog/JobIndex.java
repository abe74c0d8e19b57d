package dev.mtsp.aggregator.catalog;

import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.ProblemRef;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Which jobs and problems there are, and in what order. Thread-safe. */
final class JobIndex {
  final Listing jobOrder = new Listing();
  final Listing problemOrder = new Listing();

  private final Map<String, Entry> jobs = new ConcurrentHashMap<>();
  private final Map<String, KnownProblem> problems = new ConcurrentHashMap<>();

  private record Entry(Instant submittedAt, String problemId) {}

  /** Enters a job, unless it is there. A replay's runs are not listed. */
  synchronized void add(Job job) {
    if (jobs.containsKey(job.getId())) {
      return;
    }
    ProblemRef ref = job.getProblem();
    KnownProblem known = problems.get(ref.getId());
    if (known == null) {
      known = new KnownProblem(ref, job, job.getName(), job.getSubmittedAt(), 0);
      problemOrder.add(job.getSubmittedAt(), ref.getId());
    }
    ProblemRef newest = ref.getOffset() > known.ref().getOffset() ? ref : known.ref();
    Job latest =
        job.getSubmittedAt().isAfter(known.newest().getSubmittedAt()) ? job : known.newest();
    problems.put(ref.getId(), withJobs(known, newest, latest, 1));
    jobs.put(job.getId(), new Entry(job.getSubmittedAt(), newest.getId()));
    if (Jobs.isLive(job)) {
      jobOrder.add(job.getSubmittedAt(), job.getId());
    }
  }

  /** Takes out a job, and with its last job a problem. */
  synchronized void remove(String jobId) {
    Entry job = jobs.remove(jobId);
    KnownProblem known = job == null ? null : problems.get(job.problemId());
    if (job == null || known == null) {
      return;
    }
    jobOrder.remove(job.submittedAt(), jobId);
    if (known.jobs() > 1) {
      problems.put(job.problemId(), withJobs(known, known.ref(), known.newest(), -1));
    } else {
      problems.remove(job.problemId());
      problemOrder.remove(known.submittedAt(), job.problemId());
    }
  }

  Optional<KnownProblem> problem(String id) {
    return Optional.ofNullable(problems.get(id));
  }

  List<String> jobsBefore(Instant limit) {
    return jobs.entrySet().stream()
        .filter(job -> job.getValue().submittedAt().isBefore(limit))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static KnownProblem withJobs(KnownProblem known, ProblemRef ref, Job newest, int more) {
    return new KnownProblem(ref, newest, known.name(), known.submittedAt(), known.jobs() + more);
  }
}
