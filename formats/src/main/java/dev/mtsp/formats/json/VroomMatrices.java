package dev.mtsp.formats.json;

import static dev.mtsp.formats.safety.UserText.quoted;

import com.fasterxml.jackson.core.JsonToken;
import dev.mtsp.core.problem.CostMatrix;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.TimeFormat;
import dev.mtsp.formats.safety.Limits;
import dev.mtsp.formats.vroom.GivenVehicle;
import dev.mtsp.formats.vroom.Leniency;
import dev.mtsp.formats.vroom.Request;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a VROOM request's {@code matrices} as they stream past. */
final class VroomMatrices {
  private static final Set<String> KINDS =
      Set.of(Request.DURATIONS, Request.DISTANCES, Request.COSTS);

  private final Map<String, Map<String, double[][]>> profiles = new LinkedHashMap<>();
  private final Leniency leniency;
  private boolean given;

  VroomMatrices(Leniency leniency) {
    this.leniency = leniency;
  }

  void read(JsonCursor cursor) throws IOException {
    given = true;
    cursor.forEachField(
        "matrices",
        profile -> {
          if (cursor.isAt(JsonToken.START_OBJECT)) {
            cursor.forEachField(profile, kind -> readMatrix(profile, kind, cursor));
          } else {
            cursor.skip();
          }
        });
  }

  /** All of them. The old {@code matrix} is the default profile's, and counts only by itself. */
  Map<String, Map<String, double[][]>> with(
      double @Nullable [][] matrix, JsonCursor cursor, List<GivenVehicle> vehicles) {
    if (given || matrix == null) {
      return profiles;
    }
    String profile = VroomVehicles.DEFAULT_PROFILE;
    if (vehicles.stream().noneMatch(it -> it.profile().equals(VroomVehicles.DEFAULT_PROFILE))) {
      profile = vehicles.get(0).profile();
      leniency.note("'matrix' is only for profile 'car'; use 'matrices' for " + quoted(profile));
    }
    check("matrix", matrix, cursor);
    return Map.of(profile, Map.of(Request.DURATIONS, matrix));
  }

  private void readMatrix(String profile, String kind, JsonCursor cursor) throws IOException {
    if (!KINDS.contains(kind)) {
      cursor.skip();
      return;
    }
    String name = "matrices: " + quoted(profile) + ": " + kind;
    int depth = cursor.depth();
    try {
      double[][] rows = cursor.matrix(name);
      check(name, rows, cursor);
      profiles.computeIfAbsent(profile, unused -> new HashMap<>()).put(kind, rows);
    } catch (InvalidInputException fault) {
      // A plain file does without its distances.
      if (!kind.equals(Request.DISTANCES) || !leniency.isFile()) {
        throw fault;
      }
      leniency.note(String.valueOf(fault.getMessage()));
      cursor.leave(depth);
    }
    Limits.require(profiles.size(), Limits.PROFILES, "profiles");
  }

  private void check(String name, double[][] rows, JsonCursor cursor) {
    if (rows.length == 0) {
      throw new InvalidInputException(name + " is empty");
    }
    if (cursor.hasQuotedCosts()) {
      leniency.note(name + " has a number in quotes");
    }
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        double cost = rows[from][to];
        if (!VroomValues.isWhole(cost)) {
          String shown = cost == CostMatrix.NO_WAY ? "null" : TimeFormat.NUMBER.format(cost);
          String fault =
              "%s[%s][%s] must be %s, not %s".formatted(name, from, to, VroomValues.WHOLE, shown);
          if (cost < 0 && from != to) {
            throw new InvalidInputException(fault);
          }
          leniency.note(fault);
          break;
        }
      }
    }
  }
}
