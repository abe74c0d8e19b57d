package dev.mtsp.cli.host;

import static dev.mtsp.cli.host.Api.bodyOf;
import static dev.mtsp.cli.host.Api.json;
import static dev.mtsp.cli.host.Launched.await;
import static dev.mtsp.cli.host.Launched.mtsp;
import static dev.mtsp.cli.host.Samples.points;
import static dev.mtsp.cli.host.Samples.valueIn;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryIT {
  @TempDir private Path data;

  @Test
  void jobsOutliveAKilledWorkerAKilledServerAndTheAggregatorsStores() throws Exception {
    String running;
    String queued;
    JsonNode done;
    JsonNode best;
    double reached;
    try (Launched server = mtsp("serve", "--port", 0, "--slots", 0, "--data-dir", data)) {
      Api api = server.api();
      String early = api.submit("vehicles=3&time=500ms", points(100, 1));
      try (Launched worker = mtsp("worker", "--kafka", server.kafka(), "--slots", 1)) {
        done = api.end(early, "done");
        best = bestOf(api, done);
        running = api.submit("vehicles=3&time=1h", points(300, 2));
        reached = valueIn(api.firstPlan(running));
        worker.kill();
      }
      try (Launched worker = mtsp("worker", "--kafka", server.kafka(), "--slots", 1)) {
        assertThat(worker.awaitErr("job " + running + ": task 0 starts, delivery (\\d)"))
            .isEqualTo("2");
        queued = api.submit("vehicles=3&iterations=1&seed=1", points(100, 1));
        assertThat(worker.interrupt()).isZero();
      }
    }

    Utils.delete(data.resolve("aggregator").toFile());
    try (Launched server = mtsp("serve", "--port", 0, "--slots", 2, "--data-dir", data)) {
      Api api = server.api();
      assertThat(api.job(done.get("jobId").asText())).isEqualTo(done);
      assertThat(valueIn(api.end(queued, "done"))).isGreaterThan(valueIn(best));
      assertThat(bestOf(api, done)).isEqualTo(best);

      server.awaitErr("job " + running + ": task 0 (starts)");
      api.cancel(running);
      assertThat(valueIn(api.end(running, "cancelled"))).isLessThanOrEqualTo(reached);
      assertThat(server.interrupt()).isZero();
      assertThat(server.err()).doesNotContain("ERROR");
    }
  }

  @Test
  void aPortInUseIsRefusedInOneLine() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String cause = "port " + taken.getLocalPort();
      assertRefused(cause, "serve", "--port", taken.getLocalPort());
      assertRefused(cause, "serve", "--port", 0, "--kafka-port", taken.getLocalPort());
    }
  }

  @Test
  void aDataDirectoryInUseOrOfALaterReleaseIsRefusedInOneLine() throws Exception {
    try (DataDirectory held = DataDirectory.open(data)) {
      assertThat(held.kafka()).startsWithRaw(data);
      assertRefused("in use", "serve", "--port", 0, "--data-dir", data);
    }
    Files.writeString(data.resolve("mtsp-format"), "3\n");
    assertRefused("format 3", "serve", "--port", 0, "--data-dir", data);
  }

  @Test
  void aClusterThatDoesNotAnswerIsRefusedInOneLine() throws Exception {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String address = Ports.LOOPBACK + ":" + mute.getLocalPort();
      assertRefused("Kafka at " + address, "worker", "--kafka", address);
    }
  }

  @Test
  void anAddressBeyondLoopbackIsRefusedWithoutAToken() throws Exception {
    try (Launched command =
            new Launched("cli", Map.of(), "serve", "--host", "0.0.0.0", "--port", 0);
        Launched service =
            new Launched(
                "solver-worker",
                Map.of(
                    "QUARKUS_HTTP_HOST",
                    "0.0.0.0",
                    "QUARKUS_HTTP_PORT",
                    "0",
                    "KAFKA_BOOTSTRAP_SERVERS",
                    "none"))) {
      for (Launched refused : List.of(command, service)) {
        assertThat(refused.exitStatus()).isNotZero();
        assertThat(refused.err()).hasLineCount(1).contains("MTSP_TOKEN");
      }
    }
  }

  @Test
  void aJobWithoutATimeIsCappedAndInTheEndForgotten() throws Exception {
    var settings = Map.of("MTSP_MAX_JOB_TIME", "1s", "MTSP_RETENTION", "12s");
    try (Launched server = Launched.mtspWith(settings, "serve", "--port", 0, "--slots", 1)) {
      Api api = server.api();
      await().until(() -> api.get("/q/health/ready").statusCode() == 200);
      String query = "vehicles=3&iterations=1000000000000";
      String id =
          json(bodyOf(api.postOnce("key", query, points(300, 1)), 202)).get("jobId").asText();
      String replay = api.replay("algorithms=auto&iterations=1");
      String problem = api.end(id, "done").get("problemId").asText();

      for (String path :
          List.of("jobs/" + id, "replays/" + replay, "problems/" + problem + "/best")) {
        await().until(() -> api.get("/v1/" + path).statusCode() == 404);
      }
      for (String list : List.of("jobs", "replays", "problems")) {
        assertThat(api.read("/v1/" + list).get(list)).isEmpty();
      }
      bodyOf(api.postOnce("key", query, points(300, 1)), 202);
      assertThat(valueIn(api.end(id, "done")))
          .isEqualTo(valueIn(api.read("/v1/problems/" + problem + "/best")));
    }
  }

  private static JsonNode bestOf(Api api, JsonNode job) {
    return api.read("/v1/problems/" + job.get("problemId").asText() + "/best");
  }

  private static void assertRefused(String cause, Object... arguments) throws Exception {
    try (Launched refused = mtsp(arguments)) {
      assertThat(refused.exitStatus()).isEqualTo(1);
      assertThat(refused.err()).hasLineCount(1).contains(cause);
      assertThat(refused.temporary()).isEmptyDirectory();
    }
  }
}
