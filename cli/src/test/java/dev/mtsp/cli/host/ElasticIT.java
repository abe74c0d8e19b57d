package dev.mtsp.cli.host;

import static dev.mtsp.cli.host.Api.bodyOf;
import static dev.mtsp.cli.host.Launched.await;
import static dev.mtsp.cli.host.Launched.mtsp;
import static dev.mtsp.cli.host.Samples.TRIANGLE;
import static dev.mtsp.cli.host.Samples.points;
import static dev.mtsp.cli.host.Samples.valueIn;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.schemas.TaskQueue;
import dev.mtsp.schemas.Topics;
import dev.mtsp.schemas.avro.JobReply;
import dev.mtsp.schemas.avro.JobRequest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Workers come and go around one server that has none of its own. */
class ElasticIT {
  private static Launched server;
  private static Api api;
  private static KafkaUser kafka;

  @BeforeAll
  static void start() throws IOException {
    server =
        Launched.mtspWith(
            Map.of("MTSP_BACKLOG_LIMIT", "3", "MTSP_MAX_JOB_TIME", "1h"),
            "serve",
            "--port",
            0,
            "--slots",
            0);
    api = server.api();
    kafka = new KafkaUser(server.kafka());
  }

  /** Also after a test that has failed, which would otherwise hold up the rest. */
  @AfterEach
  void emptyTheQueue() {
    api.read("/v1/jobs").get("jobs").findValuesAsText("jobId").forEach(api::cancel);
    if (api.read("/v1/backlog").get("tasks").asInt() > 0) {
      kafka.take(TaskQueue.PLAIN, true);
      awaitBacklog(0);
    }
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  void aFullBacklogAnswers429UntilAWorkerHasDrainedIt() throws Exception {
    String query = "vehicles=2&iterations=5&workers=3";
    String accepted = bodyOf(api.postOnce("first", query, TRIANGLE), 202);
    awaitBacklog(3);

    HttpResponse<String> refused = api.post(query, TRIANGLE);
    assertThat(bodyOf(refused, 429)).contains("backlog");
    assertThat(refused.headers().firstValue("Retry-After")).hasValue("5");
    assertThat(bodyOf(api.postOnce("first", query, TRIANGLE), 202)).isEqualTo(accepted);
    try (Launched worker = worker(1)) {
      awaitBacklog(0);
      assertThat(valueIn(api.solve(query, TRIANGLE))).isEqualTo(8);
      awaitBacklog(0);
      assertThat(worker.interrupt()).isZero();
    }
  }

  @Test
  void recordsOfALaterReleaseWaitForItAndHoldUpNothing() throws Exception {
    String id = api.submit("vehicles=2&iterations=5", points(9, 5));
    byte[] task =
        Topics.TASKS
            .codec()
            .encode(kafka.first(Topics.TASKS, it -> it.getJob().getId().equals(id)));
    byte[] request =
        Topics.REQUESTS
            .codec()
            .encode(new JobRequest("later", ByteBuffer.allocate(0), Map.of(), null));
    task[2] ^= 1;
    request[2] ^= 1;
    kafka.write(Topics.TASKS, task);
    kafka.write(Topics.REQUESTS, request);

    try (Launched worker = worker(1)) {
      await().until(() -> kafka.end(Topics.RULE_TASKS) > 1);
      JobReply next =
          kafka.request(
              "next", TRIANGLE, Map.of("vehicles", List.of("2"), "iterations", List.of("5")));
      assertThat(valueIn(api.end(next.getJobId(), "done"))).isEqualTo(8);
      assertThat(worker.interrupt()).isZero();
      assertThat(worker.err()).containsOnlyOnce("needs a later release");
    }

    awaitBacklog(1);
    assertThat(kafka.values(Topics.RULE_TASKS)).containsOnly(task);
    assertThat(kafka.values(Topics.DEAD_LETTERS)).isEmpty();
    kafka.take(TaskQueue.RULES, true);
    awaitBacklog(0);
  }

  @Test
  void aTimePastTheOperatorsLimitIsRefused() {
    assertThat(bodyOf(api.post("vehicles=2&time=2h", TRIANGLE), 400)).contains("MTSP_MAX_JOB_TIME");
  }

  @Test
  void stoppingAWorkerUsesUpNoDelivery() throws Exception {
    String id = api.submit("vehicles=3&time=1h", points(300, 1));
    for (int round = 0; round < 3; round++) {
      try (Launched worker = worker(4)) {
        assertThat(deliveryAt(worker, id)).isEqualTo(1);
        api.firstPlan(id);
        assertThat(worker.interrupt()).isZero();
        assertThat(worker.err()).containsOnlyOnce("handed back").doesNotContain("WARN", "ERROR");
      }
    }

    awaitBacklog(1);
    api.cancel(id);
    assertThat(valueIn(api.end(id, "cancelled"))).isPositive();
    kafka.take(TaskQueue.PLAIN, true);
  }

  @Test
  void aFrozenWorkersTaskGoesOnElsewhere() throws Exception {
    kafka.setWorkerGroup(KafkaUser.LOCK_MILLIS, "6000");
    String id = api.submit("vehicles=3&time=1h", points(300, 2));
    try (Launched frozen = worker(1)) {
      double reached = valueIn(api.firstPlan(id));
      frozen.signal("STOP");
      try (Launched other = worker(1)) {
        assertThat(deliveryAt(other, id)).isEqualTo(2);
        frozen.signal("CONT");
        api.cancel(id);
        assertThat(valueIn(api.end(id, "cancelled"))).isLessThanOrEqualTo(reached);
        awaitBacklog(0);
        assertThat(other.interrupt()).isZero();
      }
      String next = api.submit("vehicles=2&iterations=5", TRIANGLE);
      assertThat(deliveryAt(frozen, next)).isEqualTo(1);
      awaitBacklog(0);
    }
  }

  @Test
  void aTaskThatCrashesEveryWorkerFailsItsJobAndBlocksNothing() throws Exception {
    String poison = api.submit("vehicles=2&iterations=5", points(9, 3));
    crash(4);
    String next = api.submit("vehicles=2&iterations=5", TRIANGLE);

    try (Launched worker = worker(1)) {
      assertThat(api.end(poison, "failed").get("reason").asText())
          .contains("crashed or froze 4 times");
      assertThat(valueIn(api.end(next, "done"))).isEqualTo(8);
      assertThat(worker.err()).contains("job " + poison);
      awaitBacklog(0);
    }
  }

  @Test
  void aLongTaskDoesNotStopTheQueueAtTheEndOfKafkasWindow() throws Exception {
    kafka.setWorkerGroup("share.partition.max.record.locks", "100");
    String slow = api.submit("vehicles=3&time=1h", points(300, 4));
    try (Launched worker = worker(2)) {
      api.firstPlan(slow);

      api.end(api.submit("vehicles=2&iterations=1&workers=110", TRIANGLE), "done");

      worker.awaitErr("job " + slow + ": task 0 is (handed back)");
      assertThat(api.job(slow).get("state").asText()).isEqualTo("running");
      api.cancel(slow);
      awaitBacklog(0);
    }
  }

  private static Launched worker(int slots) throws IOException {
    return mtsp("worker", "--kafka", server.kafka(), "--slots", slots);
  }

  private static int deliveryAt(Launched worker, String jobId) throws IOException {
    return Integer.parseInt(worker.awaitErr("job " + jobId + ": task 0 starts, delivery (\\d)"));
  }

  private static void awaitBacklog(int tasks) {
    await()
        .until(
            () ->
                api.read("/v1/backlog").get("tasks").asInt() == tasks
                    && api.metric("mtsp_backlog_tasks") == tasks);
  }

  /** Takes a task and drops it, so many times, as workers that crash on it do. */
  private static void crash(int times) {
    kafka.setWorkerGroup("share.auto.offset.reset", "earliest");
    // By Kafka's count: the last fetch of a worker that was just killed may have had it once.
    int deliveries = 0;
    while (deliveries < times) {
      deliveries = kafka.take(TaskQueue.PLAIN, false);
    }
  }
}
