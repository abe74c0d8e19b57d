package dev.mtsp.cli.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mtsp.cli.Programs;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** gateway.conf in a real nginx, in front of stand-ins for the services. Needs nginx. */
@Timeout(120)
class DeployGatewayTest {
  private static final String MAIN_CONFIGURATION =
      """
      daemon off; master_process off; pid nginx.pid; events {}
      http {
        access_log off; client_body_temp_path body; proxy_temp_path proxy;
        fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
        %s
      }
      """;

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<HttpServer> standIns = new ArrayList<>();
  private Process nginx;
  private String gateway;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    String program = Programs.find("nginx").toString();
    String site = Deployed.read("deploy/gateway.conf");
    for (String service : List.of("instance-ingest", "result-aggregator")) {
      site = site.replace(service + ":" + Deployed.portOf(service), standIn(service));
    }
    // After the stand-ins, so that neither is given this port.
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      gateway = "127.0.0.1:" + free.getLocalPort();
    }
    site = site.replace("listen 8080", "listen " + gateway);
    Files.writeString(folder.resolve("nginx.conf"), MAIN_CONFIGURATION.formatted(site));
    nginx =
        new ProcessBuilder(program, "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    await().until(() -> Files.exists(folder.resolve("nginx.pid")));
  }

  @AfterEach
  void stop() {
    if (nginx != null) {
      nginx.destroyForcibly().onExit().join();
    }
    standIns.forEach(server -> server.stop(0));
  }

  @Test
  void readsGoToTheAggregatorAndWritesToIngestWithTheirHost() throws Exception {
    assertThat(ask("GET", "/v1/jobs?limit=1", 0))
        .isEqualTo("result-aggregator " + gateway + "/v1/jobs?limit=1 0");
    assertThat(ask("DELETE", "/v1/jobs/7", 0))
        .isEqualTo("instance-ingest " + gateway + "/v1/jobs/7 0");
  }

  @Test
  void aLargeFileAndALongQueryPass() throws Exception {
    String path = "/v1/jobs?fleet=" + "x".repeat(100_000);

    assertThat(ask("POST", path, 5_000_000))
        .isEqualTo("instance-ingest " + gateway + path + " 5000000");
  }

  @Test
  void anEventArrivesWhileItsStreamIsOpen() throws Exception {
    assertThat(ask("GET", "/v1/jobs/7/events", 0)).startsWith("result-aggregator");
  }

  /** The first line of the answer. */
  private String ask(String method, String path, int bytes) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://" + gateway + path))
            .method(method, BodyPublishers.ofByteArray(new byte[bytes]))
            .build();
    try (var lines = client.send(request, BodyHandlers.ofLines()).body()) {
      return lines.findFirst().orElseThrow();
    }
  }

  private String standIn(String service) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", exchange -> echo(service, exchange));
    server.start();
    standIns.add(server);
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  /** Says who got what. A stream of events stays open. */
  private static void echo(String service, HttpExchange exchange) throws IOException {
    String url = exchange.getRequestHeaders().getFirst("Host") + exchange.getRequestURI();
    long bytes = exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write((service + " " + url + " " + bytes + "\n").getBytes(UTF_8));
    exchange.getResponseBody().flush();
    if (!url.endsWith("/events")) {
      exchange.close();
    }
  }
}
