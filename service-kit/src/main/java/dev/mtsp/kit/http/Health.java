package dev.mtsp.kit.http;

import io.smallrye.health.SmallRyeHealthReporter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** A service's readiness, where vroom-express has its health check, and with its statuses. */
@Path(Health.PATH)
public class Health {
  static final String PATH = "/health";

  private final SmallRyeHealthReporter reporter;

  Health(SmallRyeHealthReporter reporter) {
    this.reporter = reporter;
  }

  @GET
  public Response check() {
    return (reporter.getReadiness().isDown() ? Response.serverError() : Response.ok()).build();
  }
}
