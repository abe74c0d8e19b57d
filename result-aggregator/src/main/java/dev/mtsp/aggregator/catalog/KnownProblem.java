package dev.mtsp.aggregator.catalog;

import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.ProblemRef;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A problem that has jobs.
 *
 * @param ref where its newest copy lies
 * @param newest its newest job
 * @param name that of its first job
 * @param submittedAt that of its first job
 * @param jobs the number of its jobs
 */
public record KnownProblem(
    ProblemRef ref, Job newest, @Nullable String name, Instant submittedAt, int jobs) {}
