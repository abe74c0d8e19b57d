package dev.mtsp.kit.kafka;

import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import dev.mtsp.formats.columns.OwnColumns;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobFileChunk;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Future;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Each job's own columns, in mtsp.job-files. They are stored by job and never by problem, since the
 * jobs of one problem may come from different files and different users.
 */
@Singleton
public class JobFiles {
  private static final Logger LOG = Logger.getLogger(JobFiles.class);

  /** Within a broker's default limit of 1 MiB. */
  private static final int CHUNK_BYTES = 900 << 10;

  private static final long CACHE_BYTES = Runtime.getRuntime().maxMemory() / 8;
  private static final int MOST_CACHED = 1000;

  private final Cluster cluster;
  private final Publisher publisher;
  private final RecentlyUsed<String, OwnColumns> recent =
      new RecentlyUsed<>(
          CACHE_BYTES, columns -> Math.max(columns.bytes(), CACHE_BYTES / MOST_CACHED));

  /** Opened by the first read: a service that only writes need not follow the topic. */
  private @Nullable TopicTable<JobFileChunk> chunks;

  JobFiles(Cluster cluster, Publisher publisher) {
    this.cluster = cluster;
    this.publisher = publisher;
  }

  /** Stores the columns of a job that is about to be queued, and waits until they are safe. */
  public void put(Job job, OwnColumns columns) {
    byte[] packed = columns.isEmpty() ? new byte[0] : pack(columns);
    int count = (packed.length + CHUNK_BYTES - 1) / CHUNK_BYTES;
    List<Future<RecordMetadata>> writes = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      ByteBuffer data =
          ByteBuffer.wrap(
              Arrays.copyOfRange(
                  packed, index * CHUNK_BYTES, Math.min(packed.length, (index + 1) * CHUNK_BYTES)));
      writes.add(
          publisher.send(
              Topics.JOB_FILES,
              Topics.chunkKey(job.getId(), index),
              new JobFileChunk(job.getId(), job.getProblem().getId(), count, data)));
    }
    writes.forEach(publisher::await);
    recent.put(job.getId(), columns);
  }

  /** The columns of a job that has been queued. */
  public OwnColumns of(Job job) {
    OwnColumns known = recent.get(job.getId());
    if (known == null) {
      known = Jobs.isLive(job) ? read(job) : OwnColumns.NONE;
      recent.put(job.getId(), known);
    }
    return known;
  }

  /** Removes the columns of a job that expires. */
  public void delete(Job job) {
    int count =
        chunks().find(Topics.chunkKey(job.getId(), 0)).map(JobFileChunk::getChunks).orElse(0);
    for (int index = count - 1; index >= 0; index--) {
      publisher.delete(Topics.JOB_FILES, Topics.chunkKey(job.getId(), index));
    }
  }

  @PreDestroy
  synchronized void close() {
    if (chunks != null) {
      chunks.close();
    }
  }

  /** Kafka trims the chunks of a job only after the job itself has expired. */
  private OwnColumns read(Job job) {
    List<InputStream> parts = new ArrayList<>();
    for (int index = 0, count = 1; index < count; index++) {
      JobFileChunk chunk = chunks().find(Topics.chunkKey(job.getId(), index)).orElse(null);
      if (chunk == null || !chunk.getProblemId().equals(job.getProblem().getId())) {
        return OwnColumns.NONE;
      }
      count = index == 0 ? chunk.getChunks() : count;
      parts.add(new ByteBufferBackedInputStream(chunk.getData()));
    }
    try (InputStream json =
        new GZIPInputStream(new SequenceInputStream(Collections.enumeration(parts)))) {
      return OwnColumns.read(json);
    } catch (IOException damaged) {
      LOG.warnf(
          "job %s: its columns cannot be read, so its plan has none: %s", job.getId(), damaged);
      return OwnColumns.NONE;
    }
  }

  private synchronized TopicTable<JobFileChunk> chunks() {
    if (chunks == null) {
      chunks = TopicTable.of(cluster, Topics.JOB_FILES, (key, chunk) -> {});
    }
    return chunks;
  }

  private static byte[] pack(OwnColumns columns) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream json = new GZIPOutputStream(bytes)) {
      columns.write(json);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }
}
