package dev.mtsp.aggregator.topology;

import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.avro.DeadLetter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Records that need a later release, and those of the same problem that depend on them. They are in
 * a store, so they pass to each aggregator that takes over the partition, which tries them again.
 * Each is kept as the dead letter that it becomes in the end, under the key
 * ~held/PROBLEM_ID/SINCE_MILLIS/TOPIC/OFFSET.
 */
record HeldRecords(KeyValueStore<String, DeadLetter> store) {
  /** Sets them apart from the {@link WaitingReports} in the same store. */
  static final String PREFIX = "~held/";

  private static final Pattern KEY = Pattern.compile(PREFIX + "(?s)(.*)/(\\d{15})/[^/]+/\\d+");

  /** A record, and since when it is held. */
  record Held(String problemId, Instant since, DeadLetter letter) {}

  void add(Held held) {
    store.put(keyOf(held), held.letter());
  }

  boolean hasAnyOf(String problemId) {
    try (var entries =
        store.prefixScan(PREFIX + Jobs.shortened(problemId) + "/", new StringSerializer())) {
      return entries.hasNext();
    }
  }

  /**
   * Takes out the records that are held since before the limit, each problem's in the order of
   * their arrival.
   */
  List<Held> removeBefore(Instant limit) {
    List<Held> removed = new ArrayList<>();
    try (KeyValueIterator<String, DeadLetter> entries =
        store.prefixScan(PREFIX, new StringSerializer())) {
      while (entries.hasNext()) {
        KeyValue<String, DeadLetter> entry = entries.next();
        Matcher key = KEY.matcher(entry.key);
        if (entry.value == null || !key.matches()) {
          store.delete(entry.key); // garbage from the changelog topic
          continue;
        }
        Instant since = Instant.ofEpochMilli(Long.parseLong(key.group(2)));
        if (since.isBefore(limit)) {
          store.delete(entry.key);
          removed.add(new Held(key.group(1), since, entry.value));
        }
      }
    }
    return removed;
  }

  private static String keyOf(Held held) {
    return PREFIX
        + String.format(
            Locale.ROOT,
            "%s/%015d/%s/%019d",
            Jobs.shortened(held.problemId()),
            held.since().toEpochMilli(),
            held.letter().getTopic(),
            held.letter().getOffset());
  }
}
