package dev.mtsp.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.JobEvent;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Omissions;
import dev.mtsp.schemas.avro.ProblemRef;
import dev.mtsp.schemas.avro.Task;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.apache.avro.message.MissingSchemaException;
import org.apache.kafka.common.header.Headers;
import org.junit.jupiter.api.Test;

class VersionsTest {
  private static final Codec<Task> TASKS = Topics.TASKS.codec();
  private static final Job PLAIN =
      Job.newBuilder()
          .setId("job")
          .setSubmittedAt(Instant.EPOCH)
          .setProblem(new ProblemRef("problem", 0, 0L, 3, 1, null, false))
          .setObjective("minsum")
          .setAlgorithm("auto")
          .setSeed(1)
          .build();
  private static final Job WITH_RULES =
      Job.newBuilder(PLAIN)
          .setProblem(new ProblemRef("problem", 0, 0L, 3, 1, null, true))
          .setTimeFormat("clock")
          .build();
  private static final JobStatus STATUS =
      JobStatus.newBuilder(Jobs.queued(WITH_RULES))
          .setPlan(
              new CheckedPlan(List.of(List.of(1, 0, 2)), 6.0, 6.0, 0.0, new Omissions(0L, 0, 5.0)))
          .build();

  @Test
  void aRecordIsWrittenInTheOldestVersionThatHoldsIt() throws IOException {
    Task withRules = new Task(WITH_RULES, 0, List.of());

    assertThat(FirstVersion.read(TASKS, TASKS.encode(new Task(PLAIN, 4, List.of()))).get("number"))
        .isEqualTo(4);
    assertThatThrownBy(() -> FirstVersion.read(TASKS, TASKS.encode(withRules)))
        .isInstanceOf(MissingSchemaException.class);
    assertThat(TASKS.decode(TASKS.encode(withRules))).isEqualTo(withRules);
  }

  @Test
  void everyValueOfTheStatusTopicIsOfVersion1AndItsHeaderHasTheRest() throws IOException {
    byte[] value = Statuses.valueOf(STATUS);

    assertThat(FirstVersion.read(Topics.STATUS.codec(), value).get("plan").toString())
        .contains("[[1, 0, 2]]");
    assertThat(
            Topics.STATUS.codec().decode(Statuses.wholeValueOf(value, Statuses.headersOf(STATUS))))
        .isEqualTo(STATUS);
    assertThat(Statuses.headersOf(Jobs.queued(PLAIN))).isEmpty();
  }

  @Test
  void aStatusWithALaterHeaderIsReadByItsValue() {
    byte[] value = Statuses.valueOf(STATUS);
    Headers headers = Statuses.headersOf(STATUS);
    headers.toArray()[0].value()[2] ^= 1;

    assertThat(Statuses.wholeValueOf(value, headers)).isEqualTo(value);
  }

  @Test
  void aRecordOfAnUnknownSchemaIsLeftForALaterRelease() {
    byte[] event = Topics.JOBS.codec().encode(new JobEvent(JobAction.SUBMIT, PLAIN));
    event[2] ^= 1;

    assertThatThrownBy(() -> Topics.JOBS.codec().decode(event))
        .isInstanceOf(NewerRecordException.class);
  }

  @Test
  void aRecordOfAnotherTypeIsGarbageThoughItBeginsAlike() {
    byte[] task = TASKS.encode(new Task(PLAIN, 0, List.of()));

    assertThatThrownBy(() -> Topics.REQUESTS.codec().decode(task))
        .isInstanceOf(UnreadableException.class);
  }

  @Test
  void randomBytesBehindAvrosMarkAreGarbage() {
    Random random = new Random(1);
    for (int sample = 0; sample < 50; sample++) {
      byte[] bytes = new byte[2 + random.nextInt(200)];
      random.nextBytes(bytes);
      bytes[0] = (byte) 0xC3;
      bytes[1] = 1;

      assertThatThrownBy(() -> TASKS.decode(bytes)).isInstanceOf(UnreadableException.class);
    }
  }
}
