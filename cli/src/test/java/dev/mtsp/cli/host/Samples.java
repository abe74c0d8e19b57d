package dev.mtsp.cli.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Problems for the tests. */
final class Samples {
  /** Two vehicles drive 6 and 8 at best; under minsum, with one idle, 3 + 5 + 4. */
  static final String TRIANGLE = "id,x,y\nhub,0,0\na,3,0\nb,0,4\n";

  /**
   * On a line, at a metre a second: the van carries one load at a time. It serves "a" at 08:10,
   * reloads at 08:20 and serves "b" at 08:40, and so is out for 3600 s. "late" closes before it can
   * be there, and costs 50 to leave out.
   */
  static final String DAY =
      """
      {"locations": [
         {"id": "hub"},
         {"id": "a", "delivery": 1, "windows": [["08:10", "08:15"]]},
         {"id": "b", "delivery": 1, "priority": 1, "windows": [["08:40", "09:00"]]},
         {"id": "late", "penalty": 50, "windows": [["08:00", "08:05"]]}],
       "matrix": [[0, 600, 1200, 1800], [600, 0, 600, 1200],
                  [1200, 600, 0, 600], [1800, 1200, 600, 0]],
       "vehicles": [{"id": "van", "start": "hub", "capacity": 1, "reloadAt": ["hub"],
                     "shift": ["08:00", "12:00"]}]}
      """;

  private Samples() {}

  /** Random points as CSV. Each seed gives another problem. */
  static String points(int count, long seed) {
    Random random = new Random(seed);
    StringBuilder csv = new StringBuilder("id,x,y\n");
    for (int id = 0; id < count; id++) {
      csv.append("p" + id + "," + random.nextInt(10_000) + "," + random.nextInt(10_000) + "\n");
    }
    return csv.toString();
  }

  /** Each route's stops, as in "a b". */
  static List<String> stopsOf(JsonNode plan) {
    List<String> routes = new ArrayList<>();
    for (JsonNode route : plan.get("routes")) {
      List<String> stops = new ArrayList<>();
      route.get("stops").forEach(stop -> stops.add(stop.asText()));
      routes.add(String.join(" ", stops));
    }
    return routes;
  }

  static double valueIn(JsonNode planOrJob) {
    return planOrJob.get("value").asDouble();
  }
}
