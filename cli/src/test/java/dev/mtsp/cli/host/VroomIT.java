package dev.mtsp.cli.host;

import static dev.mtsp.cli.host.Api.bodyOf;
import static dev.mtsp.cli.host.Api.json;
import static dev.mtsp.cli.host.Launched.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The server in vroom-express's place. */
@ExtendWith(SharedServer.class)
class VroomIT {
  /** The van has room for one job, and the nearer costs 20. */
  private static final String REQUEST =
      """
      {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "capacity": [1]}],
       "jobs": [{"id": 5, "location_index": 1, "delivery": [1], "description": "near"},
                {"id": 6, "location_index": 2, "delivery": [1]}],
       "matrix": [[0, 10, 30], [10, 0, 20], [30, 20, 0]], "options": {}}
      """;

  private final Api api;

  VroomIT(Launched server) throws IOException {
    api = server.api();
  }

  @Test
  void aRequestIsAJobAndItsAnswerIsTheSolution() {
    HttpResponse<String> response = post(REQUEST);

    assertIsSolved(json(bodyOf(response, 200)));
    JsonNode job = api.read(response.headers().firstValue("Content-Location").orElseThrow());
    assertThat(job.get("state").asText()).isEqualTo("done");
    assertThat(job.get("objective").asText()).isEqualTo("minsum");
  }

  @Test
  void runGivesTheSameSolution(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("request.json"), REQUEST);
    try (Launched run =
        Launched.mtsp("run", file, "--server", api.address(), "--format", "vroom")) {
      assertThat(run.exitStatus()).as(run.err()).isZero();
      assertIsSolved(json(run.out()));
    }
  }

  @Test
  void planModeAnswersWithoutAJob() {
    String steps =
        "\"steps\": [{\"type\": \"job\", \"id\": 6}, {\"type\": \"job\", \"id\": 5}], \"capacity\"";
    HttpResponse<String> response =
        post(REQUEST.replace("\"capacity\"", steps).replace("{}", "{\"c\": true}"));

    assertThat(json(bodyOf(response, 200)).at("/summary/violations/0/cause").asText())
        .isEqualTo("load");
    assertThat(response.headers().firstValue("Content-Location")).isEmpty();
  }

  @Test
  void errorsHaveTheStatusAndTheCodeOfVroomExpress() {
    assertError(post("{\"vehicles\": "), 400, 2, "JSON");
    assertError(post(REQUEST.replace("\"id\": 6", "\"id\": 5")), 400, 2, "job 5");
    assertError(post(REQUEST.replace("[1]", "[" + "1,".repeat(100) + "1]")), 413, 4, "too many");
    assertError(
        post(onTheGlobe(2).replace("\"location\"", "\"service\": 9, \"location\"")),
        500,
        3,
        "service");
  }

  @Test
  void theTokenAndTheGuardsHoldButHealthNeedsNoToken() {
    HttpRequest.Builder bare = HttpRequest.newBuilder(URI.create(api.address()));

    assertError(Api.send(bare.POST(BodyPublishers.ofString(REQUEST))), 401, 2, "MTSP_TOKEN");
    assertError(
        Api.send(
            api.request("/")
                .header("Origin", "http://other.example")
                .POST(BodyPublishers.noBody())),
        403,
        2,
        "origin");
    await()
        .until(
            () ->
                Api.send(HttpRequest.newBuilder(URI.create(api.address() + "/health"))).statusCode()
                    == 200);
  }

  @Test
  void aClientThatHangsUpCancelsItsJob() throws IOException {
    URI address = URI.create(api.address());
    String body = onTheGlobe(300);
    String head =
        "POST /?name=hangs-up HTTP/1.1\r\nHost: %s\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n"
            .formatted(address.getAuthority(), Api.TOKEN, body.length());
    String jobId;
    try (Socket client = new Socket(address.getHost(), address.getPort())) {
      client.getOutputStream().write((head + body).getBytes(UTF_8));
      jobId =
          await()
              .until(
                  () -> api.read("/v1/jobs?limit=1").at("/jobs/0"),
                  job -> job.path("name").asText().equals("hangs-up"))
              .get("jobId")
              .asText();
      api.firstPlan(jobId);
    }

    assertThat(api.end(jobId, "cancelled").get("timeSeconds").asInt()).isEqualTo(500);
  }

  /** Jobs with coordinates and no times, to be searched for 500 s. */
  private static String onTheGlobe(int jobs) {
    String list =
        IntStream.range(0, jobs)
            .mapToObj(
                id ->
                    "{\"id\": %d, \"location\": [11.%03d, 48.%03d]}"
                        .formatted(id, id * id % 997, id * 37 % 991))
            .collect(Collectors.joining(","));
    return "{\"vehicles\": [{\"id\": 1, \"start\": [11, 48]}], \"jobs\": [%s], \"options\": {\"l\": 500}}"
        .formatted(list);
  }

  private HttpResponse<String> post(String request) {
    return Api.send(
        api.request("/")
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofString(request)));
  }

  private static void assertIsSolved(JsonNode answer) {
    assertThat(answer.at("/summary/cost").asInt()).isEqualTo(20);
    assertThat(answer.at("/routes/0/steps/1/description").asText()).isEqualTo("near");
    assertThat(answer.at("/unassigned/0/id").asInt()).isEqualTo(6);
  }

  private static void assertError(
      HttpResponse<String> response, int status, int code, String words) {
    JsonNode error = json(bodyOf(response, status));
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
    assertThat(error.get("code").asInt()).isEqualTo(code);
    assertThat(error.get("error").asText()).contains(words);
  }
}
