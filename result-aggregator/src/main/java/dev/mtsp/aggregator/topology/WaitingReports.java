package dev.mtsp.aggregator.topology;

import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.avro.DeadLetter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Reports that came before their job, and so before their problem. Each is kept as the dead letter
 * that it becomes if the job never comes, under the key JOB_ID/OFFSET/ARRIVAL_MILLIS.
 */
record WaitingReports(KeyValueStore<String, DeadLetter> store) {

  void add(String jobId, Arrival report, Instant now) {
    DeadLetter letter = report.asDeadLetter("there is no job " + jobId);
    String key =
        String.format(
            Locale.ROOT,
            "%s/%019d/%d",
            Jobs.shortened(jobId),
            letter.getOffset(),
            now.toEpochMilli());
    store.put(key, letter);
  }

  /** Takes out a job's reports, in the order of their arrival. */
  List<Arrival> remove(String jobId) {
    return remove(store.prefixScan(jobId + "/", new StringSerializer()), key -> true).stream()
        .map(Arrival::of)
        .toList();
  }

  /** Takes out the reports that have waited since before the limit. */
  List<DeadLetter> removeBefore(Instant limit) {
    return remove(
        store.all(),
        key ->
            !key.startsWith(HeldRecords.PREFIX)
                && Long.parseLong(key.substring(key.lastIndexOf('/') + 1)) < limit.toEpochMilli());
  }

  private List<DeadLetter> remove(
      KeyValueIterator<String, DeadLetter> entries, Predicate<String> wanted) {
    List<DeadLetter> removed = new ArrayList<>();
    try (entries) {
      while (entries.hasNext()) {
        KeyValue<String, DeadLetter> entry = entries.next();
        if (entry.value == null) {
          store.delete(entry.key); // garbage from the changelog topic
        } else if (wanted.test(entry.key)) {
          store.delete(entry.key);
          removed.add(entry.value);
        }
      }
    }
    return removed;
  }
}
