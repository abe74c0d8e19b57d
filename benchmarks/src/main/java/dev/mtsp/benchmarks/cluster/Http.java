package dev.mtsp.benchmarks.cluster;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** A service's routes. It tries again as a client should: on no answer, a 503 or a 429. */
public record Http(int port) {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration TIMEOUT = Duration.ofSeconds(90);
  private static final Set<Integer> TRY_AGAIN = Set.of(429, 503);
  private static final Set<String> FINAL_STATES = Set.of("done", "failed", "cancelled");

  /** Submits a file, once however many tries it takes, and returns the job's id. */
  public String submit(String query, String file) {
    HttpRequest post =
        request("/v1/jobs?" + query)
            .header("Idempotency-Key", UUID.randomUUID().toString())
            .POST(BodyPublishers.ofString(file))
            .build();
    return parse(Waiting.get("a 202", () -> send(post))).path("jobId").asText();
  }

  /** Submits a file once, without a key, and returns the job's id if the answer is 202. */
  public Optional<String> submitOnce(String query, String file) {
    return send(request("/v1/jobs?" + query).POST(BodyPublishers.ofString(file)).build())
        .map(receipt -> parse(receipt).path("jobId").asText());
  }

  /** A job, once it has ended. */
  public JsonNode awaitEnd(String jobId) {
    return Waiting.get(
        "the end of job " + jobId,
        () ->
            Optional.of(json("/v1/jobs/" + jobId))
                .filter(job -> FINAL_STATES.contains(job.path("state").asText())));
  }

  /** What a route answers. */
  public JsonNode json(String path) {
    return parse(get(path));
  }

  String get(String path) {
    return Waiting.get(path, () -> tryGet(path));
  }

  /** What a route answers at the first try, unless it fails. */
  public Optional<String> tryGet(String path) {
    return send(request(path).build());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).timeout(TIMEOUT);
  }

  private static Optional<String> send(HttpRequest request) {
    try {
      HttpResponse<String> answer = CLIENT.send(request, BodyHandlers.ofString());
      if (answer.statusCode() >= 300 && !TRY_AGAIN.contains(answer.statusCode())) {
        throw new IllegalStateException(request + " answers " + answer.body());
      }
      return Optional.of(answer.body()).filter(body -> answer.statusCode() < 300);
    } catch (IOException noAnswer) {
      return Optional.empty();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interruption);
    }
  }

  private static JsonNode parse(String body) {
    try {
      return JSON.readTree(body);
    } catch (JsonProcessingException malformed) {
      throw new UncheckedIOException(malformed);
    }
  }
}
