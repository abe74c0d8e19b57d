package dev.mtsp.ingest.roads;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls OSRM's table and route services, with a time-out and a few retries. */
final class OsrmClient {
  private static final int ATTEMPTS = 3;
  private static final int TOO_MANY_REQUESTS = 429;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ObjectMapper json = new ObjectMapper();
  private final String base;
  private final Duration timeout;
  private final Duration firstPause;

  OsrmClient(URI server, Duration timeout, Duration firstPause) {
    this.base = server.toString().replaceAll("/+$", "");
    this.timeout = timeout;
    this.firstPause = firstPause;
  }

  /** OSRM's answer, whatever its {@code code}. Coordinates are the sources, then destinations. */
  JsonNode table(List<Location> sources, List<Location> destinations, String annotation) {
    List<Position.LatLon> places =
        Stream.concat(sources.stream(), destinations.stream())
            .map(location -> (Position.LatLon) Objects.requireNonNull(location.position()))
            .toList();
    String query =
        "sources=%s&destinations=%s&annotations=%s"
            .formatted(
                indexes(0, sources.size()),
                indexes(sources.size(), destinations.size()),
                annotation);
    return ask("table", places, query);
  }

  /** The same for the way through these points. A vehicle may turn round at each, as in a table. */
  JsonNode route(List<Position.LatLon> waypoints) {
    return ask("route", waypoints, "overview=full&continue_straight=false");
  }

  private JsonNode ask(String service, List<Position.LatLon> places, String query) {
    String coordinates =
        places.stream()
            .map(place -> String.format(Locale.ROOT, "%.6f,%.6f", place.lon(), place.lat()))
            .collect(Collectors.joining(";"));
    // OSRM has one profile per server, and ignores its name in the path.
    URI uri = URI.create("%s/%s/v1/driving/%s?%s".formatted(base, service, coordinates, query));
    HttpRequest request = HttpRequest.newBuilder(uri).build();
    try {
      for (int attempt = 1; ; attempt++) {
        try {
          return send(request);
        } catch (IOException fault) {
          if (attempt == ATTEMPTS) {
            throw new RoadsException(
                "OSRM " + fault.getMessage() + ", in the last of " + ATTEMPTS + " attempts");
          }
          Thread.sleep(firstPause.toMillis() << (attempt - 1));
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new RoadsException("ingest is stopping");
    }
  }

  /** Throws {@link IOException} for whatever may go better next time. */
  private JsonNode send(HttpRequest request) throws IOException, InterruptedException {
    CompletableFuture<HttpResponse<byte[]>> call =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    HttpResponse<byte[]> response;
    try {
      response = call.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      call.cancel(true);
      throw new IOException("took too long to answer", late);
    } catch (ExecutionException unreachable) {
      throw new IOException("could not be reached", unreachable);
    }
    if (response.statusCode() >= 500 || response.statusCode() == TOO_MANY_REQUESTS) {
      throw new IOException("answered with status " + response.statusCode());
    }
    try {
      return json.readTree(response.body());
    } catch (IOException malformed) {
      throw new RoadsException("OSRM answered with status " + response.statusCode() + ", not JSON");
    }
  }

  private static String indexes(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(";"));
  }
}
