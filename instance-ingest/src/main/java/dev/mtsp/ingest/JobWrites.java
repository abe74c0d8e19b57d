package dev.mtsp.ingest;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.formats.JobOptions;
import dev.mtsp.formats.PlanFile;
import dev.mtsp.formats.roads.RoadsException;
import dev.mtsp.ingest.admission.Ids;
import dev.mtsp.kit.http.HttpError;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The routes that submit and cancel jobs. */
@Path("/v1/jobs")
public class JobWrites {
  private final Intake intake;

  JobWrites(Intake intake) {
    this.intake = intake;
  }

  @POST
  @Consumes(MediaType.WILDCARD)
  public Response submit(UriInfo uri, @RestHeader(Ids.KEY) @Nullable String key, InputStream file)
      throws IOException {
    return submit(key, file, Intake.UNNAMED, JobOptions.parse(uri.getQueryParameters()), null);
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  public Response submitForm(
      UriInfo uri,
      @RestHeader(Ids.KEY) @Nullable String key,
      @RestForm(FileUpload.ALL) List<FileUpload> parts)
      throws IOException {
    JobForm form = new JobForm(uri, parts);
    try (InputStream content = form.openFile()) {
      return submit(key, content, form.fileName(), form.options(), form.startFrom());
    }
  }

  @DELETE
  @Path("/{id}")
  public Response cancel(@RestPath String id) {
    return accepted(
        intake.cancel(id).orElseThrow(() -> HttpError.notFound("there is no job " + quoted(id))));
  }

  private Response submit(
      @Nullable String key,
      InputStream content,
      String source,
      JobOptions options,
      @Nullable PlanFile plan)
      throws IOException {
    String jobId = intake.admit("job", key);
    try {
      return accepted(intake.submit(jobId, content, source, options, plan));
    } catch (RoadsException fault) {
      throw HttpError.of(Status.BAD_GATEWAY, String.valueOf(fault.getMessage())).exception();
    }
  }

  static Response accepted(Receipt receipt) {
    return Response.accepted(receipt)
        .type(MediaType.APPLICATION_JSON)
        .header(HttpHeaders.LOCATION, "/v1/jobs/" + receipt.jobId())
        .build();
  }
}
