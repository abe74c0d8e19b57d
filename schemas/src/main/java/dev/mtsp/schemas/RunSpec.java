package dev.mtsp.schemas;

import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.Replay;
import dev.mtsp.schemas.avro.ReplayAlgorithm;
import dev.mtsp.schemas.avro.ReplayCase;
import dev.mtsp.schemas.avro.ReplayRun;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of a replay, which is a job of its own. Runs are numbered case by case, so that a problem
 * is loaded once, and the algorithms take turns, so that a busy hour slows them all alike.
 */
public record RunSpec(Replay replay, int number) {

  /** The number of a replay's runs. */
  public static int countOf(Replay replay) {
    return replay.getCases().size() * replay.getSeeds() * replay.getAlgorithms().size();
  }

  /** A replay's runs, in the order in which they are queued. */
  public static Stream<RunSpec> allOf(Replay replay) {
    return IntStream.range(0, countOf(replay)).mapToObj(number -> new RunSpec(replay, number));
  }

  /** Its job's id. */
  public String jobId() {
    return replay.getId() + "-" + number;
  }

  /** The index of its case. */
  public int caseIndex() {
    return number / replay.getAlgorithms().size() / replay.getSeeds();
  }

  /** Its problem and objective. */
  public ReplayCase replayCase() {
    return replay.getCases().get(caseIndex());
  }

  /** Its algorithm and parameters. */
  public ReplayAlgorithm algorithm() {
    return replay.getAlgorithms().get(number % replay.getAlgorithms().size());
  }

  /** Its seed, from 1. */
  public int seed() {
    return 1 + number / replay.getAlgorithms().size() % replay.getSeeds();
  }

  /** Its job, which follows no other plan. {@code problem} is where its problem lies now. */
  public Job job(ProblemRef problem, Instant now) {
    return Job.newBuilder()
        .setId(jobId())
        .setName(replayCase().getName())
        .setSubmittedAt(now)
        .setProblem(problem)
        .setObjective(replayCase().getObjective())
        .setAlgorithm(algorithm().getName())
        .setParameters(algorithm().getParameters())
        .setTimeMillis(replay.getTimeMillis())
        .setIterations(replay.getIterations())
        .setCapMillis(replay.getCapMillis())
        .setSeed(seed())
        .setTimeFormat(replayCase().getTimeFormat())
        .setReplay(new ReplayRun(replay.getId(), replay.getPromote()))
        .build();
  }
}
