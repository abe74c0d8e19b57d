package dev.mtsp.formats;

import dev.mtsp.core.problem.Costs;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Location;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.input.Input;
import dev.mtsp.formats.json.JsonReader;
import dev.mtsp.formats.roads.Roads;
import dev.mtsp.formats.table.TableHints;
import dev.mtsp.formats.table.TableReader;
import dev.mtsp.formats.tsplib.SolomonReader;
import dev.mtsp.formats.tsplib.TsplibReader;
import dev.mtsp.formats.vroom.Request;
import dev.mtsp.formats.vroom.Translation;
import dev.mtsp.formats.xlsx.Archive;
import dev.mtsp.formats.xlsx.Workbook;
import dev.mtsp.formats.xml.PlaceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a problem in any format, which it recognises from the content. The stream is read once and
 * left open. Bad input is refused with an {@link InvalidInputException} whose message is one
 * printable line that starts with the source's name.
 */
public final class ProblemReader {
  private ProblemReader() {}

  /** Reads a problem, and applies the options to it. */
  public static ProblemFile read(InputStream stream, String sourceName, JobOptions options)
      throws IOException {
    return read(stream, new ProblemSource(sourceName, options, null, null));
  }

  /**
   * Reads a problem whose costs come from {@code roads} if it has lat and lon and no matrix.
   * Service times then need no speed. The roads are asked only once all else is found in order.
   */
  public static ProblemFile read(
      InputStream stream,
      String sourceName,
      JobOptions options,
      Function<List<Location>, Costs> roads)
      throws IOException {
    return readOnRoads(stream, sourceName, options, new TimesOnlyRoads(roads), null);
  }

  /**
   * Reads a problem whose times and metres come from {@code roads}, by each vehicle's profile, if
   * it has lat and lon and no matrix. A plan, if given, supplies a fleet that is missing.
   *
   * @throws RoadsException if the roads fail
   */
  public static ProblemFile readOnRoads(
      InputStream stream,
      String sourceName,
      JobOptions options,
      @Nullable Roads roads,
      @Nullable PlanFile plan)
      throws IOException {
    return read(stream, new ProblemSource(sourceName, options, roads, plan));
  }

  private static ProblemFile read(InputStream stream, ProblemSource source) throws IOException {
    return read(stream, source, new Draft());
  }

  private static ProblemFile read(InputStream stream, ProblemSource source, Draft draft)
      throws IOException {
    OptionValues values = source.valuesFor(draft);
    Optional<Translation> vroom;
    try {
      vroom =
          parse(new Input(stream, draft::warn), values, source.hintsFor(values), draft)
              .map(Translation::new);
    } catch (InvalidInputException refusal) {
      throw source.named(refusal);
    }
    if (values.has(Options.COLUMNS) && draft.reading().columns().isEmpty()) {
      draft.warn("--column has no effect, because the file is no table of locations");
    }
    return source.onTheMap(
        vroom.isPresent()
            ? new VroomProblem(vroom.get(), draft, source).assemble()
            : source.assemble(draft, values));
  }

  /**
   * Reads as much of a file as can be read, to show it before it is planned. It needs no fleet, and
   * the roads are not asked.
   */
  public static Preview preview(
      InputStream stream, String sourceName, JobOptions options, @Nullable Roads roads)
      throws IOException {
    Draft draft = new Draft();
    try {
      return Preview.of(
          read(stream, new ProblemSource(sourceName, options, roads, null).forPreview(), draft),
          draft);
    } catch (InvalidInputException refusal) {
      return Preview.refused(refusal, draft);
    }
  }

  /** Reads the problem of a plan. Where neither file nor options give a fleet, the plan does. */
  public static ProblemFile readFor(
      PlanFile plan, InputStream stream, String sourceName, JobOptions options) throws IOException {
    return read(stream, new ProblemSource(sourceName, options, null, plan));
  }

  /**
   * Reads the body of a call to vroom-express, and refuses what VROOM would. The result has a
   * {@link ProblemFile#vroom}, and messages name no source.
   *
   * @throws NoRoadsException if it needs travel times, and there are neither roads nor a speed
   */
  public static ProblemFile readVroomCall(
      InputStream stream, JobOptions options, @Nullable Roads roads) throws IOException {
    ProblemSource source = new ProblemSource("", options, roads, null);
    Draft notes = new Draft();
    Translation translation =
        new Translation(JsonReader.readCall(new Input(stream, notes::warn).text(), notes));
    notes.setName("VROOM request");
    return new VroomProblem(translation, notes, source).assemble();
  }

  /** The same, with roads of one way of travel. */
  public static ProblemFile readVroomCall(
      InputStream stream, JobOptions options, @Nullable RoadMap roads) throws IOException {
    return readVroomCall(stream, options, (Roads) roads);
  }

  /** Fills the draft in, unless the file is a VROOM request. */
  private static Optional<Request> parse(
      Input input, OptionValues values, TableHints hints, Draft draft) throws IOException {
    if (input.isZip()) {
      return Archive.read(
          input.bytes(),
          archive -> {
            Optional<Reader> kml = archive.kml();
            if (kml.isPresent()) {
              PlaceFile.read(kml.get(), hints, draft);
            } else {
              Workbook.read(archive, !FleetOptions.giveFleet(values), hints, draft);
            }
            return Optional.empty();
          });
    } else if (PlaceFile.recognises(input.head())) {
      PlaceFile.read(input.text(), hints, draft);
    } else if (input.isJson()) {
      return JsonReader.read(input.text(), draft);
    } else if (TsplibReader.recognises(input.head())) {
      TsplibReader.read(input.text(), values.get(Options.ROUNDED, true), draft);
    } else if (SolomonReader.recognises(input.head())) {
      SolomonReader.read(input.text(), input.head(), draft);
    } else {
      TableReader.readText(input, hints, draft);
    }
    return Optional.empty();
  }
}
