package dev.mtsp.ingest;

import dev.mtsp.schemas.avro.Job;
import java.util.List;

/** The answer to a write that is safely in Kafka. */
record Receipt(String jobId, String problemId, List<String> warnings, List<String> notes) {
  /** The answer where no file was read. */
  static Receipt of(Job job) {
    return new Receipt(job.getId(), job.getProblem().getId(), List.of(), List.of());
  }
}
