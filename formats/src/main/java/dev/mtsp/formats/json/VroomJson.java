package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.formats.draft.Draft;
import dev.mtsp.formats.input.Refusals;
import dev.mtsp.formats.vroom.GivenVehicle;
import dev.mtsp.formats.vroom.Leniency;
import dev.mtsp.formats.vroom.Request;
import dev.mtsp.formats.vroom.RequestOptions;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a VROOM request. As in VROOM, an unknown field is ignored, but here it gets a warning. */
final class VroomJson {
  static final Set<String> FIELDS =
      Set.of("jobs", "shipments", "vehicles", "matrices", "matrix", "options");

  private static final int MOST_UNKNOWN = 10;

  private final Set<String> unknown = new HashSet<>();
  private final Draft draft;
  private final Leniency leniency;
  private final VroomAmounts amounts = new VroomAmounts();
  private final VroomTasks tasks;
  private final VroomMatrices matrices;

  VroomJson(Draft draft, boolean isFile) {
    this.draft = draft;
    this.leniency = new Leniency(isFile);
    this.tasks = new VroomTasks(amounts, this::warnOfUnknown);
    this.matrices = new VroomMatrices(leniency);
  }

  void addJob(JsonValue job) {
    tasks.addJob(objectOf(job));
  }

  void readMatrices(JsonCursor cursor) throws IOException {
    matrices.read(cursor);
  }

  void noteNull(String field) {
    if (FIELDS.contains(field) && !field.equals("options")) {
      leniency.note(field + " is null; leave it out");
    }
  }

  /** The request, now that the fields which did not stream past are known. */
  Request finish(JsonValue document, double @Nullable [][] matrix, JsonCursor cursor) {
    VroomObject request = new VroomObject(document, leniency, "", "");
    warnOfUnknown(request, FIELDS);
    VroomVehicles reader = new VroomVehicles(amounts, this::warnOfUnknown);
    List<GivenVehicle> vehicles =
        document.get("vehicles").readItems(vehicle -> reader.read(objectOf(vehicle)));
    if (vehicles.isEmpty()) {
      throw new InvalidInputException("'vehicles' is empty; give at least one");
    }
    for (JsonValue shipment : request.get("shipments", JsonValue::items, List.<JsonValue>of())) {
      try {
        tasks.addShipment(objectOf(shipment));
      } catch (InvalidInputException refusal) {
        throw Refusals.at(shipment.place(), refusal);
      }
    }
    boolean hasSteps = vehicles.stream().anyMatch(vehicle -> !vehicle.steps().isEmpty());
    return new Request(
        tasks.all(),
        vehicles,
        matrices.with(matrix, cursor, vehicles),
        amounts.measures(),
        optionsOf(document.find("options"), hasSteps),
        leniency);
  }

  /** A file's search is set by flags, so of its options only plan mode counts, given any steps. */
  private RequestOptions optionsOf(@Nullable JsonValue options, boolean hasSteps) {
    Map<String, JsonValue> given = options == null ? Map.of() : options.fields();
    boolean isCall = !leniency.isFile();
    return new RequestOptions(
        isCall && isTrue(given.get("g")),
        (isCall || hasSteps) && isTrue(given.get("c")),
        numberIn(given.get("l")).orElse(null),
        numberIn(given.get("t")).orElse(1.0),
        numberIn(given.get("x")).orElse(RequestOptions.FULL_EFFORT));
  }

  /** As JavaScript sees it, since vroom-express does. */
  private static boolean isTrue(@Nullable JsonValue flag) {
    if (flag == null) {
      return false;
    }
    return switch (flag.token()) {
      case VALUE_NULL, VALUE_FALSE -> false;
      case VALUE_STRING -> !flag.text().isEmpty();
      default -> numberIn(flag).orElse(1.0) != 0;
    };
  }

  private static Optional<Double> numberIn(@Nullable JsonValue value) {
    return Optional.ofNullable(value).filter(it -> it.token().isNumeric()).map(JsonValue::number);
  }

  private VroomObject objectOf(JsonValue item) {
    return new VroomObject(item, leniency, item.place(), "");
  }

  private void warnOfUnknown(VroomObject object, Set<String> known) {
    object
        .fieldsBeyond(known)
        .filter(field -> unknown.size() < MOST_UNKNOWN && unknown.add(field))
        .map(field -> object.about("field " + quoted(field) + " has no effect, as in VROOM"))
        .forEach(draft::warn);
  }
}
