package dev.mtsp.ingest;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.Settings;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.formats.JobOptions;
import dev.mtsp.formats.ProblemFile;
import dev.mtsp.ingest.admission.Ids;
import dev.mtsp.kit.http.HttpError;
import dev.mtsp.kit.kafka.JobFiles;
import dev.mtsp.kit.kafka.ProblemStore;
import dev.mtsp.schemas.Jobs;
import dev.mtsp.schemas.Plans;
import dev.mtsp.schemas.avro.Job;
import dev.mtsp.schemas.avro.JobStatus;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The route that moves a stop to another vehicle, and plans the day again as a new job. */
@Path("/v1/jobs")
public class MoveWrites {
  private final Intake intake;
  private final JobEnds ends;
  private final ProblemStore problems;
  private final JobFiles files;

  MoveWrites(Intake intake, JobEnds ends, ProblemStore problems, JobFiles files) {
    this.intake = intake;
    this.ends = ends;
    this.problems = problems;
    this.files = files;
  }

  @POST
  @Path("/{id}/moves")
  @Consumes(MediaType.WILDCARD)
  public Response move(
      @RestPath String id,
      @RestHeader(Ids.KEY) @Nullable String key,
      @RestQuery @DefaultValue("") String stop,
      @RestQuery @DefaultValue("") String vehicle,
      @RestQuery @Nullable String time) {
    JobStatus status =
        ends.statusOf(id)
            .filter(it -> it.getPlan() != null)
            .orElseThrow(
                () -> HttpError.notFound("there is no job " + quoted(id) + " with a plan"));
    String jobId = intake.admit("move", key);
    Job earlier = status.getJob();
    Problem problem = Jobs.inItsTimeFormat(earlier, problems.get(earlier.getProblem()));
    MovedStop moved =
        new MovedStop(Plans.check(problem, status.getPlan().getRoutes()), stop, vehicle);
    ProblemFile file =
        new ProblemFile(
            Objects.requireNonNullElse(earlier.getName(), ""),
            moved.problem(),
            List.of(),
            null,
            List.of(),
            files.of(earlier));
    Job job =
        intake.queue(
            jobId, Submission.startingFrom(moved.routes(), file, optionsOf(earlier, time)));
    return JobWrites.accepted(Receipt.of(job));
  }

  /** The earlier job's, but always of auto, which alone starts from a plan. */
  private static JobOptions optionsOf(Job earlier, @Nullable String time) {
    Map<String, List<String>> options = new HashMap<>();
    options.put("objective", List.of(earlier.getObjective()));
    options.put("workers", List.of(Integer.toString(earlier.getWorkers())));
    if (time != null || earlier.getTimeMillis() != null) {
      options.put("time", List.of(time != null ? time : earlier.getTimeMillis() + "ms"));
    }
    if (time == null
        && earlier.getIterations() != null
        && earlier.getAlgorithm().equals(Settings.AUTO)) {
      options.put("iterations", List.of(earlier.getIterations().toString()));
    }
    return JobOptions.parse(options);
  }
}
