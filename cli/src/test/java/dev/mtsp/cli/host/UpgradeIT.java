package dev.mtsp.cli.host;

import static dev.mtsp.cli.host.Launched.await;
import static dev.mtsp.cli.host.Launched.mtsp;
import static dev.mtsp.cli.host.Samples.DAY;
import static dev.mtsp.cli.host.Samples.TRIANGLE;
import static dev.mtsp.cli.host.Samples.points;
import static dev.mtsp.cli.host.Samples.valueIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mtsp.schemas.Topic;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.JobReply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * This release serves a data directory that the release of format 1 has written, beside that
 * release's programs.
 */
class UpgradeIT {
  @TempDir private static Path folder;
  private static Path data;
  private static JsonNode done;
  private static String queued;
  private static Launched server;
  private static Api api;
  private static KafkaUser kafka;

  @BeforeAll
  static void upgrade() throws Exception {
    Format1.build();
    data = folder.resolve("data");
    try (Launched old = Format1.mtsp("serve", "--port", 0, "--slots", 1, "--data-dir", data)) {
      done = old.api().end(old.api().submit("vehicles=3&iterations=50", points(30, 1)), "done");
      String running = old.api().submit("vehicles=3&time=1h", points(300, 2));
      old.api().firstPlan(running);
      queued = old.api().submit("vehicles=2&iterations=5", TRIANGLE);
      assertThat(old.interrupt()).isZero();
      server = mtsp("serve", "--port", 0, "--slots", 0, "--data-dir", data);
      api = server.api();
      kafka = new KafkaUser(server.kafka());
      assertThat(api.job(queued).get("state").asText()).isEqualTo("queued");
      api.cancel(running);
      assertThat(valueIn(api.end(running, "cancelled"))).isPositive();
    }
  }

  @AfterAll
  static void theEarlierReleaseRefusesTheDirectoryFromThenOn() throws Exception {
    if (server == null) {
      return;
    }
    server.close();
    try (Launched old = Format1.mtsp("serve", "--port", 0, "--data-dir", data)) {
      assertThat(old.exitStatus()).isEqualTo(1);
      assertThat(old.err()).contains("has format 2");
    }
  }

  @Test
  void theDirectoryOpensWithItsPlansAndItsQueuedJobs() throws Exception {
    String problem = done.get("problemId").asText();
    JsonNode job = api.job(done.get("jobId").asText());

    assertThat(job.get("endedAt")).isEqualTo(done.get("endedAt"));
    assertThat(Samples.stopsOf(job.get("plan"))).isEqualTo(Samples.stopsOf(done.get("plan")));
    assertThat(valueIn(api.read("/v1/problems/" + problem + "/best"))).isEqualTo(valueIn(done));
    try (Launched worker = mtsp("worker", "--kafka", server.kafka(), "--slots", 1)) {
      assertThat(valueIn(api.end(queued, "done"))).isEqualTo(8);
      JsonNode again = api.solve("vehicles=3&iterations=1", points(30, 1));
      assertThat(again.get("problemId").asText()).isEqualTo(problem);
      assertThat(
              kafka
                  .first(
                      Topics.PLANS,
                      it -> it.getProblemId().equals(problem) && it.getObjective().equals("minmax"))
                  .getValue())
          .isLessThanOrEqualTo(valueIn(done));
      assertThat(worker.interrupt()).isZero();
    }
  }

  @Test
  void theEarlierReleaseWorksOnPlainJobsAndLeavesThoseWithRules() throws Exception {
    JobReply day = kafka.request("day", DAY, Map.of("iterations", List.of("200")));
    try (Launched oldWorker = Format1.mtsp("worker", "--kafka", server.kafka(), "--slots", 1);
        Launched dispatch = Format1.dispatchConsumer(server.kafka())) {
      assertThat(runOfFormat1("id,x,y\nhub,0,0\nshop,3,4\n", "--vehicles=1"))
          .contains("shop", "10.00");
      await().until(() -> dispatch.out().contains("vehicle 1: hub > shop > hub, cost 10.0"));
      await().until(() -> api.read("/v1/backlog").get("tasks").asInt() == 1);
      assertThat(api.job(day.getJobId()).get("state").asText()).isEqualTo("queued");

      try (Launched worker = mtsp("worker", "--kafka", server.kafka(), "--slots", 1)) {
        assertThat(valueIn(api.end(day.getJobId(), "done"))).isEqualTo(3650);
        assertThat(runOfFormat1(DAY, "--seed=1")).contains("08:40");
        await().until(() -> dispatch.out().contains("van: hub > a > hub > b > hub, cost 3600.0"));
        assertThat(worker.interrupt()).isZero();
      }
      assertThat(oldWorker.interrupt()).isZero();
      assertThat(oldWorker.err()).doesNotContain("WARN", "ERROR", day.getJobId());
      assertThat(dispatch.err()).doesNotContain("skipped");
    }
    assertThat(kafka.values(Topics.DEAD_LETTERS)).isEmpty();
    assertThat(readByFormat1(Topics.STATUS, "JobStatus"))
        .anyMatch(it -> it.contains(day.getJobId()) && it.contains("DONE"));
    assertThat(readByFormat1(Topics.REPLIES, "JobReply")).hasSize(1);
    assertThat(readByFormat1(Topics.TASKS, "Task")).isNotEmpty();
  }

  private static String runOfFormat1(String problem, String flag) throws Exception {
    Path file = Files.writeString(Files.createTempFile(folder, "problem", ""), problem);
    try (Launched run =
        Format1.mtsp("run", file, flag, "--iterations", 200, "--server", api.address())) {
      assertThat(run.exitStatus()).as(run.err()).isZero();
      return run.out();
    }
  }

  private static List<String> readByFormat1(Topic<?> topic, String type) throws IOException {
    var reader = Format1.reader(type);
    List<String> records = new ArrayList<>();
    for (byte[] value : kafka.values(topic)) {
      records.add(reader.decode(value).toString());
    }
    return records;
  }
}
