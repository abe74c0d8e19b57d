package dev.mtsp.cli.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mtsp.cli.flags.HttpAddress;
import dev.mtsp.cli.flags.OutputFlags;
import dev.mtsp.cli.flags.PipelineFlags;
import dev.mtsp.cli.flags.ProblemFlags;
import dev.mtsp.cli.flags.RoadFlags;
import dev.mtsp.cli.flags.SearchFlags;
import dev.mtsp.cli.host.Pipeline;
import dev.mtsp.cli.terminal.Failures;
import dev.mtsp.cli.terminal.Interruption;
import dev.mtsp.cli.terminal.ProgressLine;
import dev.mtsp.core.plan.Objective;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.JobOptions;
import dev.mtsp.formats.PlanFile;
import dev.mtsp.formats.PlanFormat;
import dev.mtsp.formats.PlanReader;
import dev.mtsp.formats.ProblemFile;
import dev.mtsp.formats.ProblemReader;
import dev.mtsp.formats.roads.Roads;
import dev.mtsp.ingest.Submission;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mtsp run}. */
@Command(
    name = "run",
    description = {
      "Solves a problem through the pipeline: a server's, or an embedded one.",
      "The plan goes to standard output. Ctrl-C prints the best plan so far.%n"
    },
    footer = "%nExample:%n  mtsp run examples/deliveries.csv --vehicles 5")
public final class RunCommand implements Callable<Integer> {
  private static final int MOST_SLOTS = 32;

  private final CompletableFuture<Void> stop = new CompletableFuture<>();

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ProblemFlags problemFlags = new ProblemFlags();
  @Mixin private RoadFlags roadFlags = new RoadFlags();
  @Mixin private SearchFlags searchFlags = new SearchFlags();

  @Mixin private PipelineFlags pipelineFlags = new PipelineFlags();
  @Mixin private OutputFlags output = new OutputFlags();

  @Option(
      names = "--server",
      paramLabel = "URL",
      converter = HttpAddress.class,
      description = "A running 'mtsp serve'. Its token is read from MTSP_TOKEN.")
  private @Nullable URI server;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "Keeps the embedded pipeline's jobs and best plans. Default: a temporary one.")
  private @Nullable Path dataDir;

  /** What is sent. */
  private record Request(
      Upload file, @Nullable Upload startFrom, JobOptions options, Optional<LocalRequest> vroom) {}

  @Override
  public Integer call() throws IOException {
    if (server != null && (dataDir != null || roadFlags.areGiven())) {
      throw new InvalidInputException(
          "with --server, --data-dir, --roads and --osrm are the server's to set");
    }
    if (server == null) {
      Pipeline.warmUp();
    }
    JobOptions options =
        pipelineFlags
            .addTo(searchFlags.addTo(problemFlags.options()))
            .with("format", output.format().label())
            .parse();
    output.requireWritable(problemFlags.file());
    Path earlier = searchFlags.startFrom();
    Upload file = new Upload(problemFlags.file());
    Request request = prepare(file, earlier == null ? null : new Upload(earlier), options);
    Optional<String> withoutSearch = request.vroom().flatMap(LocalRequest::planModeAnswer);
    if (withoutSearch.isPresent()) {
      output.write(withoutSearch.get(), spec.commandLine().getOut());
      return ExitCode.OK;
    }

    return Interruption.guard(() -> stop.complete(null), err(), () -> run(request));
  }

  /** The problem that is read here is let go, unless a VROOM answer needs it. */
  private Request prepare(Upload file, @Nullable Upload startFrom, JobOptions options)
      throws IOException {
    Optional<ProblemFile> read = readHere(file, options, roadFlags.open(err()));
    Request request =
        new Request(file, startFrom, options, read.flatMap(it -> LocalRequest.of(it, options)));
    boolean needsSearch = request.vroom().filter(LocalRequest::isPlanMode).isEmpty();
    if (server == null && read.isPresent() && needsSearch) {
      check(read.get(), request);
    }
    return request;
  }

  /**
   * The problem, where it is needed here: to refuse it before a broker starts, or to echo a VROOM
   * request. This also imports a map. A server may have roads of its own, so it has the last word.
   */
  private Optional<ProblemFile> readHere(Upload file, JobOptions options, @Nullable Roads roads)
      throws IOException {
    boolean isLeftToIngest = server != null || roadFlags.osrm() != null;
    if (isLeftToIngest && options.format() != PlanFormat.VROOM) {
      return Optional.empty();
    }
    try (InputStream stream = file.open()) {
      return Optional.of(ProblemReader.readOnRoads(stream, file.name(), options, roads, null));
    } catch (InvalidInputException refusal) {
      if (server == null) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** Ingest's own checks. */
  private static void check(ProblemFile file, Request request) throws IOException {
    PlanFile plan = null;
    Upload earlier = request.startFrom();
    if (earlier != null) {
      try (InputStream stream = earlier.open()) {
        plan = PlanReader.read(stream, earlier.name());
      }
    }
    Submission.check(file, request.options(), plan);
  }

  private void run(Request request) throws IOException {
    if (server != null) {
      solve(new Server(server, System.getenv("MTSP_TOKEN")), request);
      return;
    }
    try (Pipeline pipeline = new Pipeline()) {
      String token = UUID.randomUUID().toString();
      URI address = pipeline.listenPrivately(token);
      pipeline.slots(Math.min(request.options().workers(), MOST_SLOTS));
      pipeline.roads(roadFlags);
      // An HTTP client takes a while to set up, which it can do while the pipeline starts.
      var client = CompletableFuture.supplyAsync(() -> new Server(address, token));
      try (ProgressLine progress = ProgressLine.start(err(), Objective.MINMAX)) {
        progress.status("starting the pipeline");
        pipeline.start(dataDir, stop::isDone);
      }
      solve(client.join(), request);
    }
  }

  private void solve(Server pipeline, Request request) throws IOException {
    if (stop.isDone()) {
      throw new IOException("interrupted before there was a plan");
    }
    JsonNode receipt = pipeline.submit(request.file(), request.startFrom(), request.options());
    receipt.path("notes").forEach(note -> Failures.note(err(), note.asText()));
    receipt.path("warnings").forEach(warning -> Failures.warn(err(), warning.asText()));
    String jobId = receipt.path("jobId").asText();
    Optional<LocalRequest> vroom =
        request.vroom().filter(it -> it.hasProblem(receipt.path("problemId").asText()));
    byte[] plan;
    try (ProgressLine progress = ProgressLine.start(err(), "job " + jobId + " has no plan yet")) {
      RemoteJob job = new RemoteJob(pipeline, jobId, stop);
      plan =
          vroom.isPresent()
              ? vroom.get().answer(job.plan(PlanFormat.JSON, progress))
              : job.plan(output.format(), progress);
    }
    output.write(plan, spec.commandLine().getOut());
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
