package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.Position;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VroomRequestTest {
  static final String INDEXED =
      """
      {"matrices": {"car": {"distances": [[0, 1], [1, 0]], "durations": [[0, 10, 20], [11, 0, 30], [21, 31, 0]]}},
       "jobs": [{"id": 5, "location_index": 0, "service": 60, "description": "first", "skills": []},
                {"id": 6.0, "location_index": 0, "priority": 3, "setup": 0},
                {"id": 7, "location_index": 2}],
       "vehicles": [{"id": 1, "start_index": 2, "end_index": 2, "max_tasks": 2},
                    {"id": 2, "start_index": 2, "profile": "car"}],
       "shipments": [], "options": {"g": true}}
      """;

  private static final String PLACED =
      """
      {"vehicles": [{"id": 1, "start": [11.5, 48.1], "end": [11.6, 48.2], "max_travel_time": 900}],
       "jobs": [{"id": 5, "location": [11.55, 48.15]}]}
      """;

  @Test
  void aRequestWithAMatrixIsItsProblemJsonTwin() {
    String twin =
        """
        {"locations": [{"id": "depot-1"}, {"id": "5", "service": 60}, {"id": "6"}, {"id": "7"}],
         "matrix": [[0, 21, 21, 0], [20, 0, 0, 20], [20, 0, 0, 20], [0, 21, 21, 0]], "unit": "seconds",
         "vehicles": [{"id": "1", "start": "depot-1", "minStops": 0, "maxStops": 2},
                      {"id": "2", "start": "depot-1", "end": null, "minStops": 0}]}
        """;
    assertThat(problem(INDEXED, "").id()).isEqualTo(problem(twin, "").id());
  }

  @Test
  void coordinatesAreLongitudeFirst() {
    Problem problem = problem(PLACED, "speedKmh=90");
    assertThat(problem.locations().get(2))
        .isEqualTo(new Location("5", new Position.LatLon(48.15, 11.55)));
    assertThat(problem.vehicles())
        .containsExactly(
            new Vehicle("1", "depot-1", "depot-2", 0, Vehicle.ANY_STOPS, 900, List.of()));
  }

  @Test
  void aLimitInSecondsIsNeverTakenForMetres() {
    assertRefused(PLACED, "").hasMessageContaining("max_travel_time needs travel times");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'skills': []|'delivery': [1]|vehicle 1: capacity is missing, but the delivery of job 5",
        "'skills': []|'time_windows': [[9, 0]]|job 5: time_windows",
        "'id': 7|'id': 5|job 5: another job has the same id",
        "'priority': 3|'priority': 101, 'skills': [1]|job 6: priority",
        "'max_tasks': 2|'speed_factor': 0|vehicle 1: speed_factor",
        "'max_tasks': 2|'time_window': [0, 9], 'breaks': [{'id': 4, 'service': 10}]|vehicle 1: break 4 does not fit",
        "'max_tasks': 2|'steps': [{'type': 'job', 'id': 9}]|vehicle 1: its steps have job 9, which is not",
        "'max_tasks': 2|'max_tasks': 1, 'steps': [{'type': 'job', 'id': 5}, {'type': 'job', 'id': 7}]|max_tasks",
        "'shipments': []|'shipments': [{}]|shipments[0]: 'pickup' must be an object",
        "'profile': 'car'|'profile': 'bike'|profile 'bike' has no matrix of durations",
        "'location_index': 2|'location_index': 3|job 7: location_index 3 is outside the matrix"
      })
  void badInputIsRefusedInTheRequestsOwnWords(String from, String to, String message) {
    String valid = INDEXED.replace(json("'distances': [[0, 1], [1, 0]], "), "").replace("6.0", "6");
    assertRefused(valid.replace(json(from), json(to)), "").hasMessageContaining(message);
  }
}
