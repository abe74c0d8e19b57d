package dev.mtsp.aggregator.topology;

import static dev.mtsp.aggregator.topology.DrivenTopology.GOOD;
import static dev.mtsp.aggregator.topology.DrivenTopology.LINE;
import static dev.mtsp.aggregator.topology.DrivenTopology.job;
import static dev.mtsp.aggregator.topology.DrivenTopology.report;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.problem.Problem;
import dev.mtsp.schemas.NewerRecordException;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.JobAction;
import dev.mtsp.schemas.avro.JobEvent;
import dev.mtsp.schemas.avro.JobState;
import dev.mtsp.schemas.avro.ProblemRef;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewerRecordsTest {
  @TempDir private Path stateDir;
  private boolean knowsTheRule;

  @Test
  void aPlanForAnUnknownRuleIsCheckedByTheAggregatorThatKnowsIt() {
    try (DrivenTopology topology = new DrivenTopology(stateDir, this::load)) {
      topology.send(JobAction.SUBMIT, job("job"));
      topology.send(report("job", GOOD).setFinished(true));
      assertThat(topology.status("job").getState()).isEqualTo(JobState.QUEUED);

      // An aggregator tries the held records a second after it has taken over the partition.
      knowsTheRule = true;
      topology.pass(Duration.ofSeconds(1));

      assertThat(topology.status("job").getState()).isEqualTo(JobState.DONE);
      assertThat(topology.read(Topics.DEAD_LETTERS)).isEmpty();
    }
  }

  @Test
  void aJobWhoseReportsAreHeldDoesNotFailForSilence() {
    try (DrivenTopology topology = new DrivenTopology(stateDir, this::load)) {
      topology.send(JobAction.SUBMIT, job("job"));
      topology.send(report("job", GOOD).setRoutes(null));
      topology.send(report("job", GOOD).setFinished(true));
      topology.pass(Duration.ofHours(1));

      assertThat(topology.status("job").getState()).isEqualTo(JobState.RUNNING);
    }
  }

  @Test
  void aJobOfAnUnknownSchemaWaitsAWeekWithItsReportsAndHoldsUpNoOther() {
    byte[] later = Topics.JOBS.codec().encode(new JobEvent(JobAction.SUBMIT, job("later").build()));
    later[2] ^= 1;
    try (DrivenTopology topology = new DrivenTopology(stateDir)) {
      topology.send(Topics.JOBS, later);
      topology.send(report("later", GOOD));
      topology.send(JobAction.SUBMIT, job("job"));
      topology.send(report("job", GOOD).setFinished(true));
      assertThat(topology.status("job").getState()).isEqualTo(JobState.DONE);

      topology.pass(Duration.ofDays(6));
      assertThat(topology.read(Topics.DEAD_LETTERS)).isEmpty();
      topology.pass(Duration.ofDays(2));
      assertThat(topology.read(Topics.DEAD_LETTERS))
          .hasSize(2)
          .allMatch(letter -> letter.getReason().endsWith("none came in 7 days"));
    }
  }

  private Problem load(ProblemRef problem) {
    if (!knowsTheRule) {
      throw new NewerRecordException("a rule of " + problem.getId());
    }
    return LINE;
  }
}
