package dev.mtsp.formats;

import static dev.mtsp.formats.FleetDay.PROBLEM;
import static dev.mtsp.formats.FleetDay.SOLUTION;
import static dev.mtsp.formats.Samples.json;
import static dev.mtsp.formats.Samples.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mtsp.core.plan.Plan;
import dev.mtsp.core.plan.Solution;
import dev.mtsp.core.problem.InvalidInputException;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Reading back {@link FleetDay}'s plan, whose times are worked out there. */
class FleetPlanReaderTest {
  private static final String SHEET =
      """
      vehicle,type,id,arrival,start,departure
      van,start,hub,,,08:20
      van,stop,a,08:30,08:30,08:35
      van,break,tea,08:40,08:40,08:55
      van,reload,hub,09:00,09:00,09:05
      van,stop,b,09:15,10:00,10:05
      van,end,hub,10:15,,
      bike,stop,d,09:30,09:30,09:35
      """;

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON", "VROOM"})
  void aWrittenPlanComesBackWithItsReloadsAndUnassignedStops(PlanFormat format) throws IOException {
    PlanFile file = read(format.render(SOLUTION));
    assertThat(file.routesFor(PROBLEM))
        .containsExactly(List.of("a", "hub", "b"), List.of("d"), List.of());
    assertThat(file.check(PROBLEM).figures()).isEqualTo(SOLUTION.plan().figures());
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "CSV", "GEOJSON", "VROOM"})
  void aPlanOfAFleetAsLargeAsNeededComesBack(PlanFormat format) throws IOException {
    Problem problem = FleetDay.builder().asManyAsNeeded(Vehicle.at("van", "hub")).build();
    Solution solution =
        FleetDay.solution(problem, List.of(List.of("a", "d"), List.of(), List.of("b")));
    assertThat(read(format.render(solution)).check(problem).routes())
        .isEqualTo(solution.plan().routes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hub,,,08:20|hub,,,08:00",
        "b,09:15,10:00,10:05\\nvan,end,hub,10:15|b,09:20,10:30,10:40\\nvan,end,hub,11:00",
        "09:15,10:00,10:05|,,",
        "arrival,start,departure|x,y,z"
      })
  void otherTimesThatKeepTheRulesAreAccepted(String from, String to) throws IOException {
    assertThat(read(edited(from, to)).check(PROBLEM).total()).isEqualTo(7200);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "hub,,,08:20|hub,,,07:50|it leaves depot 'hub' at 07:50, before its shift starts at 08:00",
        "hub,,,08:20|hub,,,08:25|it reaches stop 'a' at 08:30, but that cannot be before 08:35",
        "08:30,08:35|08:30,08:33|it leaves stop 'a' at 08:33, but that cannot be before 08:35",
        "09:15,10:00|09:15,09:15|stop 'b' starts at 09:15, outside its windows",
        "08:40,08:40,08:55|08:35,08:35,08:55|break 'tea' starts at 08:35, outside its windows",
        "08:40,08:55|08:40,08:50|it leaves break 'tea' at 08:50, but that cannot be before 08:55",
        "09:00,09:00,09:05|08:55,08:55,09:05|depot 'hub' starts at 08:55, but that cannot be before 09:00",
        "van,break,tea,08:40,08:40,08:55\\n|\"\"|break 'tea' is missing",
        "break,tea|break,nap|it takes break 'nap' where 'tea' is due",
        "van,end|van,break,tea,,,\\nvan,end|it takes more breaks than the 1 that it has",
        "van,break,tea,08:40,08:40,08:55\\nvan,reload,hub,09:00,09:00,09:05|van,reload,hub,08:45,08:45,08:50"
            + "|the trip to stop 'b' leaves at 08:50, before its release at 09:05",
        "hub,10:15|hub,12:15|it ends at 12:15, after its shift ends at 12:00",
        "hub,10:15|hub,11:30|it is out from 08:20 to 11:30, longer than maxDuration 10800",
        "d,09:30,09:30|d,08:30,08:30|it reaches stop 'd' at 08:30, before its shift starts at 09:00",
        "van,reload,hub,09:00,09:00,09:05\\n|\"\"|the load on leaving 'hub' is [14]"
      })
  void statedTimesThatBreakARuleAreRefusedWithIt(String from, String to, String message) {
    assertThatThrownBy(() -> read(edited(from, to)).check(PROBLEM))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(names = {"JSON", "GEOJSON", "VROOM"})
  void theTimesOfEveryFormatAreChecked(PlanFormat format) {
    String plan = format.render(SOLUTION).replace("\"arrival\": 33300", "\"arrival\": 33290");
    assertThatThrownBy(() -> read(plan).check(PROBLEM))
        .hasMessageContaining("vehicle 'van': it reaches stop 'b' at 09:14:50");
  }

  @Test
  void editedStopsOverruleStaleVisitsWhoseReloadStays() throws IOException {
    String plan =
        PlanFormat.JSON
            .render(SOLUTION)
            .replace(json("['d']"), "[]")
            .replace(json("['a', 'b']"), json("['a', 'b', 'd']"));
    assertThat(idsOfFirstRoute(read(plan).check(PROBLEM))).containsExactly("a", "hub", "b", "d");
  }

  @Test
  void editedStopsMayPlaceTheReloadThemselves() throws IOException {
    String plan =
        PlanFormat.JSON.render(SOLUTION).replace(json("['a', 'b']"), json("['b', 'hub', 'a']"));
    assertThat(read(plan).routesFor(PROBLEM).get(0)).containsExactly("b", "hub", "a");
  }

  @Test
  void aRowThatADispatcherHasMovedLeavesTheTimesToBeWorkedOut() throws IOException {
    String sheet = PlanFormat.CSV.render(SOLUTION).replace("bike,1,", "van,3.5,");
    assertThat(idsOfFirstRoute(read(sheet).check(PROBLEM))).containsExactly("a", "hub", "d", "b");
  }

  @Test
  void thePlanJsonOfTheLargestProblemCanBeRead() throws IOException {
    String visits =
        IntStream.range(0, 200_000)
            .mapToObj(
                it ->
                    "{'type':'stop','id':" + it + ",'arrival':1,'start':1,'departure':1,'load':[]}")
            .collect(Collectors.joining(","));
    String plan = json("{'routes': [{'stops': ['a'], 'visits': [" + visits + "]}]}");
    assertThat(read(plan).routesFor(PROBLEM).get(0)).containsExactly("a");
  }

  private static List<String> idsOfFirstRoute(Plan plan) {
    return IntStream.of(plan.routeIndexes()[0])
        .mapToObj(index -> PROBLEM.locations().get(index).id())
        .toList();
  }

  private static String edited(String from, String to) {
    assertThat(SHEET).containsOnlyOnce(from.translateEscapes());
    return SHEET.replace(from.translateEscapes(), to.translateEscapes());
  }

  private static PlanFile read(String text) throws IOException {
    return PlanReader.read(stream(text), "plan");
  }
}
