package dev.mtsp.aggregator.topology;

import dev.mtsp.schemas.Statuses;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.DeadLetter;
import dev.mtsp.schemas.avro.JobStatus;
import java.time.Instant;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jboss.logging.Logger;

/** The way to the topology's sinks, each of which has its topic's name. */
record Outbox(
    ProcessorContext<String, byte[]> context, TopologyMetrics metrics, EarlyCommit commit) {
  private static final Logger LOG = Logger.getLogger(Outbox.class);

  Instant now() {
    return Instant.ofEpochMilli(context.currentSystemTimeMs());
  }

  void send(Topic<?> topic, String key, byte[] value) {
    context.forward(new Record<>(key, value, context.currentSystemTimeMs()), topic.name());
  }

  void send(JobStatus status) {
    commit.consider(status);
    context.forward(
        new Record<>(
            status.getJob().getId(),
            Statuses.valueOf(status),
            context.currentSystemTimeMs(),
            Statuses.headersOf(status)),
        Topics.STATUS.name());
  }

  void send(Record<String, byte[]> planEvent) {
    context.forward(planEvent, Topics.PLAN_EVENTS);
  }

  void delete(Topic<?> topic, String key) {
    context.forward(
        new Record<String, byte[]>(key, null, context.currentSystemTimeMs()), topic.name());
  }

  void reject(DeadLetter letter) {
    LOG.warnf("dead letter from %s at offset %d", letter.getTopic(), letter.getOffset());
    send(Topics.DEAD_LETTERS, letter.getTopic(), Topics.DEAD_LETTERS.codec().encode(letter));
    metrics.deadLetters.increment();
  }
}
