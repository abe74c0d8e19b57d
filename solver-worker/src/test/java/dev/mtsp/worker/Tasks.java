package dev.mtsp.worker;

import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.ReplayRun;
import java.time.Instant;

final class Tasks {
  /** Ten seconds, with seed 7, on two workers. */
  static final Job JOB =
      Job.newBuilder()
          .setId("job")
          .setSubmittedAt(Instant.EPOCH)
          .setProblem(new ProblemRef("problem", 0, 0L, 3, 1, null, false))
          .setObjective("minsum")
          .setAlgorithm("auto")
          .setTimeMillis(10_000L)
          .setSeed(7)
          .setWorkers(2)
          .build();

  /** The same as a replay's run. */
  static final Job RUN = Job.newBuilder(JOB).setReplay(new ReplayRun("replay", false)).build();

  private Tasks() {}
}
