package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mtsp.core.Settings;
import dev.mtsp.core.Solver;
import dev.mtsp.core.plan.Objective;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solutions of VROOM requests. Every expected figure is that of VROOM 1.15. */
class VroomAnswerTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Three places on a line, 100 s apart. */
  private static final String LINE =
      "'matrices': {'car': {'durations': [[0, 100, 200], [100, 0, 100], [200, 100, 0]]}}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all",
        "amounts-windows-epoch",
        "breaks",
        "ends-windows",
        "profiles-windows",
        "shipments-windows",
        "short-amounts",
        "tolls"
      })
  void itRanksNoLowerThanVroomAndHasItsFields(String name) throws IOException {
    JsonNode theirs = JSON.readTree(shared("vroom/" + name + ".answer.json"));

    JsonNode ours = solve(shared("vroom/" + name + ".request.json"), 20_000);

    assertThat(Arrays.compare(rankOf(ours), rankOf(theirs)))
        .as("%s beside %s", ours.get("summary"), theirs.get("summary"))
        .isNotPositive();
    for (String place : List.of("", "/routes/0", "/routes/0/steps/0")) {
      assertThat(ours.at(place).fieldNames())
          .toIterable()
          .containsExactlyInAnyOrderElementsOf(() -> theirs.at(place).fieldNames());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "default-costs, 1160, 0",
    "end-only, 770, 0",
    "travel-time-service, 1060, 0",
    "max-travel-time, 0, 2"
  })
  void requestsThatUsersHaveReportedGiveTheirCost(String name, int cost, int unassigned)
      throws IOException {
    JsonNode summary = solve(shared("reports/vroom/vroom-" + name + ".json"), 100).get("summary");

    assertThat(List.of(summary.get("cost").asInt(), summary.get("unassigned").asInt()))
        .containsExactly(cost, unassigned);
  }

  @Test
  void distancesAloneAreRefused() throws IOException {
    assertRefused(shared("reports/vroom/vroom-distances-only.json"), "")
        .hasMessageContaining("durations");
  }

  @Test
  void priorityGoesBeforeTheNumberOfTasksAndWhatIsLeftIsEchoed() throws IOException {
    String request =
        """
        {'vehicles': [{'id': 1, 'start_index': 0, 'capacity': [2]}],
         'jobs': [{'id': 1, 'location_index': 1, 'delivery': [1], 'description': 'near'},
                  {'id': 2, 'location_index': 1, 'delivery': [1]},
                  {'id': 3, 'location_index': 2, 'delivery': [2], 'priority': 1, 'description': 'far'}],
        """;

    JsonNode answer = solve(json(request + LINE + "}"), 100);

    assertThat(answer.at("/routes/0/steps/1/description").asText()).isEqualTo("far");
    assertThat(answer.at("/routes/0/steps/2/location_index").asInt())
        .as("the open end")
        .isEqualTo(2);
    assertThat(answer.at("/unassigned/0"))
        .isEqualTo(
            JSON.readTree(
                json("{'id': 1, 'type': 'job', 'description': 'near', 'location_index': 1}")));
  }

  @Test
  void legCostsTakeThePlaceOfTheRateForDistance() throws IOException {
    String request =
        """
        {'vehicles': [{'id': 1, 'start_index': 0, 'costs': {'per_km': 1000}}],
         'jobs': [{'id': 1, 'location_index': 1}],
         'matrices': {'car': {'durations': [[0, 1], [1, 0]], 'distances': [[0, 50], [50, 0]], 'costs': [[0, 7], [7, 0]]}}}
        """;

    assertThat(solve(json(request), 100).at("/summary/cost").asInt()).isEqualTo(7);
  }

  @Test
  void planModeTimesTheGivenStepsAndNamesWhatTheyBreak() throws IOException {
    String request =
        """
        {'vehicles': [{'id': 1, 'start_index': 0, 'time_window': [0, 1000], 'capacity': [1],
                       'steps': [{'type': 'job', 'id': 1}, {'type': 'job', 'id': 2}]}],
         'jobs': [{'id': 1, 'location_index': 2, 'delivery': [2], 'time_windows': [[200, 200]]},
                  {'id': 2, 'location_index': 1, 'delivery': [0], 'skills': [4], 'time_windows': [[0, 250]]},
                  {'id': 3, 'location_index': 1, 'delivery': [0]}],
         'options': {'c': true},
        """;

    JsonNode answer =
        JSON.readTree(
            Samples.read(json(request + LINE + "}"), "")
                .planModeAnswer(PlanFormat.VROOM)
                .orElseThrow());

    assertThat(answer.at("/summary/violations").findValuesAsText("cause"))
        .containsExactlyInAnyOrder("delay", "load", "skills");
    assertThat(answer.at("/routes/0/steps/2/violations").findValuesAsText("duration"))
        .containsExactly("50");
    assertThat(answer.get("unassigned").findValuesAsText("id")).containsExactly("3");
  }

  private static long[] rankOf(JsonNode answer) {
    JsonNode summary = answer.get("summary");
    return new long[] {
      -summary.get("priority").asLong(),
      summary.get("unassigned").asLong(),
      summary.get("cost").asLong()
    };
  }

  private static JsonNode solve(String request, long iterations) throws IOException {
    ProblemFile file = Samples.read(request, "");
    Solver solver =
        new Solver(file.problem(), Settings.of(Objective.MINSUM).withIterations(iterations));
    return JSON.readTree(file.render(PlanFormat.VROOM, solver.solve()));
  }

  private static String shared(String file) throws IOException {
    Path path = Path.of("../../shared", file);
    assumeTrue(Files.exists(path) || System.getenv("CI") != null, "needs ../shared");
    return Files.readString(path);
  }
}
