package dev.mtsp.aggregator.topology;

import java.time.Duration;
import java.util.Objects;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Hands a partition's records, and the passing of time, to its {@link JobTracker}. */
final class JobProcessor extends ContextualProcessor<String, byte[], String, byte[]> {
  private final Sources sources;
  private final Outputs outputs;
  private final TopologyMetrics metrics;
  private @Nullable JobTracker tracker;
  private @Nullable Cancellable watch;
  private boolean hasRetried;
  private @Nullable Restoration restoration;

  JobProcessor(Sources sources, Outputs outputs, TopologyMetrics metrics) {
    this.sources = sources;
    this.outputs = outputs;
    this.metrics = metrics;
  }

  @Override
  public void init(ProcessorContext<String, byte[]> context) {
    super.init(context);
    restoration = Restoration.of(context, sources);
    JobTracker made = new JobTracker(context, sources, outputs, metrics);
    context.schedule(
        Duration.ofMinutes(1), PunctuationType.WALL_CLOCK_TIME, now -> made.dropOrphans());
    tracker = made;
    watchForSilence();
  }

  @Override
  public void process(Record<String, byte[]> record) {
    restore();
    RecordMetadata place = context().recordMetadata().orElseThrow();
    Objects.requireNonNull(tracker)
        .take(
            record.key(),
            new Arrival(place.topic(), place.partition(), place.offset(), record.value()));
    watchForSilence();
  }

  /** Only while jobs run: Streams commits a transaction after each look, whatever it has found. */
  private void watchForSilence() {
    if (watch == null) {
      watch =
          context().schedule(Duration.ofSeconds(1), PunctuationType.WALL_CLOCK_TIME, now -> look());
    }
  }

  /** Not in init, whose writes would open a transaction that nothing commits. */
  private void restore() {
    if (restoration != null) {
      restoration.apply();
      restoration = null;
    }
  }

  private void look() {
    restore();
    JobTracker jobs = Objects.requireNonNull(tracker);
    // Not in init, where nothing may be forwarded yet.
    if (!hasRetried) {
      hasRetried = true;
      jobs.retryHeld();
    }
    if (!jobs.endSilentJobs() && watch != null) {
      watch.cancel();
      watch = null;
    }
  }
}
