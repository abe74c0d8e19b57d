package dev.mtsp.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.schemas.Topics;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RequestOffsetsTest {
  private static final TopicPartition PARTITION = new TopicPartition(Topics.REQUESTS.name(), 0);

  private final MockConsumer<String, byte[]> consumer = new MockConsumer<>("earliest");

  /** An ingest of version 1 answers the requests at 4 and 7, and leaves those at 5 and 6. */
  @BeforeEach
  void leaveTwoRequests() {
    consumer.assign(List.of(PARTITION));
    RequestOffsets offsets = new RequestOffsets(consumer, 1);
    for (long offset = 4; offset <= 7; offset++) {
      if (offset == 5 || offset == 6) {
        offsets.leave(at(offset));
      }
      offsets.commit(at(offset));
    }
    consumer.seek(PARTITION, 8);
  }

  @Test
  void aLaterReleaseGoesBackToTheFirstRequestThatWasLeft() {
    takeOver(2);

    assertThat(consumer.position(PARTITION)).isEqualTo(5);
  }

  @Test
  void theSameReleaseGoesOnAndPassesTheNoteOn() {
    RequestOffsets same = takeOver(1);
    assertThat(consumer.position(PARTITION)).isEqualTo(8);

    same.commit(at(8));
    takeOver(2);
    assertThat(consumer.position(PARTITION)).isEqualTo(5);
  }

  private RequestOffsets takeOver(int version) {
    RequestOffsets offsets = new RequestOffsets(consumer, version);
    offsets.onPartitionsAssigned(List.of(PARTITION));
    return offsets;
  }

  private static ConsumerRecord<String, byte[]> at(long offset) {
    return new ConsumerRecord<>(PARTITION.topic(), 0, offset, "key", new byte[0]);
  }
}
