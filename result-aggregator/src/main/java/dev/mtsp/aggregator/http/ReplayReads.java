package dev.mtsp.aggregator.http;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.aggregator.catalog.Catalog;
import dev.mtsp.aggregator.catalog.Listing;
import dev.mtsp.aggregator.catalog.Replays;
import dev.mtsp.aggregator.report.Progress;
import dev.mtsp.aggregator.report.ReplayReport;
import dev.mtsp.aggregator.report.ReportFormat;
import dev.mtsp.kit.http.HttpError;
import dev.mtsp.schemas.avro.Replay;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that read replays. */
@Path("/v1/replays")
public class ReplayReads {
  private final Replays replays;
  private final Catalog catalog;

  record ReplayList(List<Progress> replays, @Nullable String next) {}

  ReplayReads(Replays replays, Catalog catalog) {
    this.replays = replays;
    this.catalog = catalog;
  }

  @GET
  @Produces(MediaType.APPLICATION_JSON)
  public ReplayList list(
      @RestQuery @Nullable String after,
      @RestQuery @DefaultValue(Listing.DEFAULT_LIMIT) String limit) {
    catalog.catchUp();
    Listing.Page<Progress> page =
        replays.page(after, Listing.limitOf(limit), replay -> Progress.of(replay, catalog::run));
    return new ReplayList(page.items(), page.next());
  }

  @GET
  @Path("/{id}/progress")
  @Produces(MediaType.APPLICATION_JSON)
  public Progress progress(@RestPath String id) {
    return Progress.of(replay(id), catalog::run);
  }

  @GET
  @Path("/{id}")
  public Response report(@RestPath String id, @RestQuery @DefaultValue("json") String format) {
    ReportFormat wanted = ReportFormat.named(format);
    return Response.ok(wanted.render(ReplayReport.of(replay(id), catalog::run)), wanted.mediaType())
        .header("Content-Security-Policy", ReportFormat.POLICY + "; sandbox")
        .build();
  }

  private Replay replay(String id) {
    catalog.catchUp();
    return replays
        .latest(id)
        .orElseThrow(() -> HttpError.notFound("there is no replay " + quoted(id)));
  }
}
