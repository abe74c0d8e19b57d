package dev.mtsp.formats.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mtsp.core.problem.Break;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Shipment;
import dev.mtsp.core.problem.Vehicle;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.formats.vroom.StepType;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Ids as VROOM has them: whole numbers. Where one id of a kind is not, all of that kind are
 * numbered from 1, with the user's id beside the number.
 */
final class VroomIds {
  static final Pattern WHOLE_NUMBER = Pattern.compile("0|[1-9]\\d{0,19}");

  private final JsonGenerator json;
  private final Problem problem;
  private final boolean keepsStopIds;
  private final boolean keepsVehicleIds;

  VroomIds(JsonGenerator json, Problem problem) {
    this.json = json;
    this.problem = problem;
    this.keepsStopIds =
        Arrays.stream(problem.stops())
            .mapToObj(stop -> taskId(problem, problem.locations().get(stop).id()))
            .allMatch(WHOLE_NUMBER.asMatchPredicate());
    this.keepsVehicleIds =
        problem.vehicles().stream().map(Vehicle::id).allMatch(WHOLE_NUMBER.asMatchPredicate());
  }

  /** The kind of task at a stop: job, pickup or delivery. */
  String typeOf(String stop) {
    Shipment shipment = problem.shipmentOf(problem.indexOf(stop));
    if (shipment == null) {
      return "job";
    }
    return shipment.pickup().equals(stop) ? "pickup" : "delivery";
  }

  void writeVehicle(String id, int index) throws IOException {
    write("vehicle", id, keepsVehicleIds, index);
  }

  void writeStop(String id) throws IOException {
    write("id", keepsStopIds ? taskId(problem, id) : id, keepsStopIds, problem.indexOf(id));
  }

  void writeBreak(String id, Vehicle vehicle) throws IOException {
    List<String> ids = vehicle.get(VehicleRule.BREAKS).stream().map(Break::id).toList();
    write("id", id, ids.stream().allMatch(WHOLE_NUMBER.asMatchPredicate()), ids.indexOf(id));
  }

  void writeUserId(String id) throws IOException {
    json.writeStringField("description", id);
    json.writeStringField("userId", id);
  }

  /** The pickup that a VROOM request gave the id 7 is the stop pickup-7. */
  private static String taskId(Problem problem, String stop) {
    Shipment shipment = problem.shipmentOf(problem.indexOf(stop));
    if (shipment == null) {
      return stop;
    }
    StepType type = shipment.pickup().equals(stop) ? StepType.PICKUP : StepType.DELIVERY;
    return type.stopId(StepType.taskId(stop)).equals(stop) ? StepType.taskId(stop) : stop;
  }

  private void write(String field, String id, boolean keep, int index) throws IOException {
    json.writeFieldName(field);
    json.writeNumber(keep ? id : Integer.toString(index + 1));
    if (!keep) {
      writeUserId(id);
    }
  }
}
