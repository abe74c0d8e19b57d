package dev.mtsp.kit.kafka;

import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.ProblemCodec;
import dev.mtsp.schemas.StoredMatrices;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.UnreadableException;
import dev.mtsp.schemas.avro.ProblemRef;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/**
 * The problems in mtsp.problems. Services in one process share those that are in use, and the
 * recently used ones for as long as the heap has room for them.
 */
@Singleton
public class ProblemStore {
  private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 5;
  private static final long BYTES_PER_LOCATION = 250;
  private static final long BYTES_WITH_RULES = 600;

  /** As many as there can be slots. A stream of small problems would only fill the cache. */
  private static final int MOST_CACHED = 1000;

  /** Kafka drops chunks by their age, so each job must point at ones that are about as new. */
  private static final Duration FRESH = Duration.ofHours(1);

  private final Publisher publisher;
  private final RecentlyUsed<String, Stored> recent =
      new RecentlyUsed<>(
          CACHE_BYTES, stored -> Math.max(stored.bytes(), CACHE_BYTES / MOST_CACHED));

  /** What the cache has dropped may still be a running task's. */
  private final Map<String, WeakReference<Problem>> inUse = new ConcurrentHashMap<>();

  /** Held while a problem is read, so that two threads never build the same matrix. */
  private final Cursors cursors;

  private record Stored(
      ProblemRef ref, SoftReference<Problem> problem, long bytes, Instant freshUntil) {}

  ProblemStore(Cluster cluster, Publisher publisher) {
    this.cursors = new Cursors(cluster, Topics.PROBLEMS);
    this.publisher = publisher;
  }

  /** About the memory that a problem takes. */
  public static long bytesOf(Problem problem) {
    long items = (long) problem.locations().size() + problem.vehicles().size();
    long each = problem.ruleNames().isEmpty() ? BYTES_PER_LOCATION : BYTES_WITH_RULES;
    return items * each + StoredMatrices.of(problem).bytes();
  }

  /** Stores a problem, and waits until it is safe. Compaction drops the chunks of a repeat. */
  public ProblemRef put(Problem problem) {
    Stored known = recent.get(problem.id());
    if (known != null && known.freshUntil().isAfter(Instant.now())) {
      return known.ref();
    }
    ChunkWriter chunks = new ChunkWriter(publisher, problem.id());
    try {
      ProblemCodec.write(problem, chunks);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    RecordMetadata first = chunks.finish();
    ProblemRef ref =
        new ProblemRef(
            problem.id(),
            first.partition(),
            first.offset(),
            problem.stopCount(),
            problem.vehicles().size(),
            Plans.unitOf(problem),
            !problem.ruleNames().isEmpty());
    // The time format is a job's, and must not pass to the other jobs of this problem.
    Problem bare = problem.withTimeFormat(TimeFormat.NUMBER);
    remember(ref, bare, Instant.now().plus(FRESH));
    return ref;
  }

  /**
   * The problem that a job points at.
   *
   * @throws dev.mtsp.schemas.NewerRecordException if it is for a later release
   * @throws UnreadableException if it is missing or damaged
   */
  public Problem get(ProblemRef ref) {
    Problem known = inMemory(ref);
    return known != null ? known : read(ref);
  }

  @PreDestroy
  void close() {
    synchronized (cursors) {
      cursors.close();
    }
  }

  private Problem read(ProblemRef ref) {
    synchronized (cursors) {
      Problem known = inMemory(ref);
      if (known != null) {
        return known;
      }
      if (ref.getPartition() < 0 || ref.getPartition() >= publisher.partitions(Topics.PROBLEMS)) {
        throw new UnreadableException("problem " + ref.getId() + " points at no partition");
      }
      Cursor cursor = cursors.at(ref.getPartition(), ref.getOffset());
      Problem problem = ProblemCodec.read(ref.getId(), new ChunkReader(cursor, ref.getId()));
      remember(ref, problem, Instant.MIN);
      return problem;
    }
  }

  private @Nullable Problem inMemory(ProblemRef ref) {
    Stored cached = recent.get(ref.getId());
    Reference<Problem> known = cached != null ? cached.problem() : inUse.get(ref.getId());
    return known == null ? null : known.get();
  }

  private void remember(ProblemRef ref, Problem problem, Instant freshUntil) {
    long bytes = bytesOf(problem);
    recent.put(ref.getId(), new Stored(ref, new SoftReference<>(problem), bytes, freshUntil));
    if (bytes > CACHE_BYTES / MOST_CACHED) {
      inUse.values().removeIf(it -> it.refersTo(null));
      inUse.put(ref.getId(), new WeakReference<>(problem));
    }
  }
}
