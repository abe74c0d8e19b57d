package dev.mtsp.worker;

import static dev.mtsp.worker.Tasks.JOB;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.avro.CheckedPlan;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobStatus;
import dev.mtsp.schemas.avro.Task;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TaskSettingsTest {
  private static final Instant START = Instant.ofEpochSecond(1000);
  private static final Task FIRST = new Task(JOB, 0, List.of());
  private static final JobStatus STARTED =
      JobStatus.newBuilder(Jobs.queued(JOB)).setStartedAt(START).build();
  private static final JobStatus WITH_PLAN =
      JobStatus.newBuilder(STARTED)
          .setPlan(new CheckedPlan(List.of(), 1.0, 1.0, 0.0, null))
          .build();

  @Test
  void waitingInTheQueueCostsNoTime() {
    assertThat(TaskSettings.of(FIRST, Jobs.queued(JOB), START).time()).isEqualTo(ofSeconds(10));
  }

  @Test
  void aLateTaskHasTheTimeThatIsLeft() {
    assertThat(TaskSettings.isOver(WITH_PLAN, START.plusSeconds(9))).isFalse();
    assertThat(TaskSettings.of(FIRST, WITH_PLAN, START.plusSeconds(9)).time())
        .isEqualTo(ofSeconds(1));
  }

  @Test
  void aClockThatIsBehindAddsNoTime() {
    assertThat(TaskSettings.of(FIRST, WITH_PLAN, START.minusSeconds(60)).time())
        .isEqualTo(ofSeconds(10));
  }

  @Test
  void afterTheTimeATaskSearchesOnlyIfThereIsNoPlan() {
    Instant late = START.plusSeconds(60);

    assertThat(TaskSettings.isOver(WITH_PLAN, late)).isTrue();
    assertThat(TaskSettings.isOver(STARTED, late)).isFalse();
    assertThat(TaskSettings.of(FIRST, STARTED, late).time()).isEqualTo(ofSeconds(3));
  }

  @Test
  void theFirstTaskHasTheUsersSeedAndTheOthersTheirOwn() {
    assertThat(TaskSettings.of(FIRST, STARTED, START).seed()).isEqualTo(7);
    assertThat(TaskSettings.of(new Task(JOB, 1, List.of()), STARTED, START).seed()).isNotIn(7L, 8L);
  }

  @Test
  void aReplaysRunHasAllOfItsTimeAtEachDelivery() {
    JobStatus started = JobStatus.newBuilder(STARTED).setJob(Tasks.RUN).build();

    assertThat(
            TaskSettings.of(new Task(Tasks.RUN, 0, List.of()), started, START.plusSeconds(9))
                .time())
        .isEqualTo(ofSeconds(10));
  }

  @Test
  void aCapRunsFromTheJobsStartAndDoesNotPaceTheSearch() {
    Job capped = Job.newBuilder(JOB).setTimeMillis(null).setCapMillis(60_000L).build();
    JobStatus status = JobStatus.newBuilder(WITH_PLAN).setJob(capped).build();

    assertThat(TaskSettings.of(new Task(capped, 0, List.of()), status, START).time()).isNull();
    assertThat(TaskSettings.capOf(status, START.plusSeconds(20))).isEqualTo(ofSeconds(40));
  }
}
