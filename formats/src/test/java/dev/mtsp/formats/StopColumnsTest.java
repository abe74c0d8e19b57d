package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.problem;
import static dev.mtsp.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.problem.Amount;
import dev.mtsp.core.problem.Location;
import dev.mtsp.core.problem.StopRule;
import dev.mtsp.core.problem.VehicleRule;
import dev.mtsp.core.problem.Window;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StopColumnsTest {
  static final String ORDERS =
      """
      id,lat,lon,Weight (kg),Pallets,from,to,window 2,skills,release,priority,penalty,setup (min)
      hub,48,11,,,07:00,18:00,,,,,,
      a,48.1,11,12.5,1,09:00,12:00,14:00 - 15:00,cold; lift,08:15,20,300,2
      b,48,11.1,3,,,11:00,-,,,,,
      """;

  private static final String VANS = "speedKmh=30&fleet=id,capacity,skills\nv,100;8,cold;lift";
  private static final String TIMED = ONE + "&speedKmh=30";

  @Test
  void columnsGiveTheRulesOfTheirUsualNames() {
    ProblemFile file = read(ORDERS, VANS);
    Location first = file.problem().locations().get(1);
    assertThat(first)
        .isEqualTo(
            new Location("a", first.position())
                .with(StopRule.DELIVERY, Amount.of(12.5, 1))
                .with(StopRule.WINDOWS, List.of(new Window(32400, 43200), new Window(50400, 54000)))
                .with(StopRule.SKILLS, List.of("cold", "lift"))
                .with(StopRule.RELEASE, 29700.0)
                .with(StopRule.PRIORITY, OptionalInt.of(20))
                .with(StopRule.PENALTY, OptionalDouble.of(300))
                .with(StopRule.SETUP, 120.0));
    assertThat(file.problem().locations().get(2).get(StopRule.WINDOWS))
        .containsExactly(new Window(0, 39600));
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          window|09:00-12:00
          Time window|9 am to 12 pm
          delivery slot|09:00–12:00
          earliest,latest|09:00:00,12:00:00
          TW start,TW end|32400,43200
          ready (min),due (min)|540,720
          open,close|9:00,12:00
          """)
  void aWindowMayBeWrittenInManyWays(String header, String cells) {
    assertThat(stop(header, cells, TIMED).get(StopRule.WINDOWS))
        .containsExactly(new Window(32400, 43200));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demand|heavy|vehicles=1|no vehicle has a capacity
          window|25:99-noon|vehicles=1|it needs a speed or roads
          skills|cold|vehicles=1|no vehicle has skills
          priority|3|vehicles=1|no limit keeps a stop from a route
          priority|high|vehicles=1&maxStops=5|it holds no numbers
          to|12 Mill Lane|vehicles=1&speedKmh=30|it holds no times
          due date|2026-03-02|vehicles=1&speedKmh=30|it holds no times
          """)
  void aColumnThatCannotTakeEffectGetsAWarningAndLeavesTheIdAlone(
      String header, String cell, String query, String cause) {
    ProblemFile file = read(table(header, cell), query);
    assertThat(file.problem().id()).isEqualTo(problem(table("note", "x"), query).id());
    assertThat(file.problem().ruleNames()).isEmpty();
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .startsWith("column '" + header + "' has no effect on the plan: " + cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"02.03.2026 09:00", "2026/03/02 9:00"})
  void aDateThatLeavesNoDoubtIsAsItsIsoTwin(String time) {
    assertThat(stop("release", time, TIMED)).isEqualTo(stop("release", "2026-03-02T09:00", TIMED));
  }

  @Test
  void aMeasureThatIsCountedAgainstOneOfAnotherNameGetsAWarning() {
    assertThat(read(table("boxes", "2"), "fleet=capacity (kg)\n900 kg").warnings())
        .containsExactly("column 'boxes' is counted against the capacity's 'weight'");
  }

  @Test
  void onAPlaneWindowsTakeEffectOnceTheFleetHasRules() {
    String plane = "x,y,from,to\n0,0,,\n3,4,8,9";
    assertThat(problem(plane, ONE).ruleNames()).isEmpty();
    assertThat(problem(plane, "shift=0-20").locations().get(1).get(StopRule.WINDOWS))
        .containsExactly(new Window(8, 9));
  }

  @Test
  void measuresAreMatchedByNameWhereTheFleetNamesThemAndElseInOrder() {
    String header = "volume (m3),weight,pickup kg";
    Location named = stop(header, "2,30,5", "fleet=max weight,capacity_m3\n900,8");
    assertThat(named.get(StopRule.DELIVERY)).isEqualTo(Amount.of(30, 2));
    assertThat(named.get(StopRule.PICKUP)).isEqualTo(Amount.of(5, 0));
    Location inOrder = stop(header, "2,30,5", "capacity=8,900");
    assertThat(inOrder.get(StopRule.DELIVERY)).isEqualTo(Amount.of(2, 30));
    assertThat(inOrder.get(StopRule.PICKUP)).isEqualTo(Amount.of(0, 5));
    assertThat(stop("demand", "\"2,30\"", "capacity=8,900").get(StopRule.DELIVERY))
        .isEqualTo(Amount.of(2, 30));
  }

  @Test
  void ofMoreColumnsThanMeasuresTheWeightCountsAndTheOtherGetsAWarning() {
    ProblemFile file = read(table("boxes,weight", "2,30"), "capacity=900");
    assertThat(file.problem().locations().get(1).get(StopRule.DELIVERY)).isEqualTo(Amount.of(30));
    assertThat(file.warnings())
        .singleElement()
        .asString()
        .startsWith("column 'boxes' has no effect");
  }

  @Test
  void aDepotsHoursNarrowItsVehiclesShiftsAndItsOtherRulesGetAWarning() {
    ProblemFile file =
        read(ORDERS.replace("hub,48,11,", "hub,48,11,7"), VANS + "&shift=06:00-15:00");
    assertThat(file.problem().vehicles().get(0).get(VehicleRule.SHIFT))
        .isEqualTo(new Window(25200, 54000));
    assertThat(file.warnings())
        .containsExactly("row 2: 'hub' is a depot, so its delivery has no effect on the plan");
    assertRefused(ORDERS, VANS + "&shift=19:00-22:00")
        .hasMessageContaining("it starts at 19:00, but must end by 18:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12:00,14|08:00,14|row 3: the window ends at 08:00, before it starts at 09:00
          12:00,14|12:75,14|row 3: to '12:75' is not a time
          09:00,12:00|9,12|the window '9' is ambiguous
          09:00,12:00|0900,1200|the window '0900' is ambiguous
          09:00,12:00|46083.375,46083.5|the window '46083.375' is ambiguous
          09:00,12:00|02/03/2026 09:00,12:00|row 3: from '02/03/2026 09:00' is not a time
          09:00,12:00|3/14/2026 09:00,12:00|write the year first, or leave the date out
          12.5|-2|row 3: Weight (kg) -2 is negative
          12.5|heavy|row 3: Weight (kg) 'heavy' is not a number
          ,20,|,2.5,|row 3: priority '2.5' is not a whole number
          Pallets|colour|row 3: Weight (kg) '12.5' does not fit the capacity, which has 2 measures
          """)
  void aFaultIsRefusedWithItsRowAndCause(String good, String bad, String message) {
    assertRefused(ORDERS.replace(good, bad), VANS).hasMessageContaining(message);
  }

  private static String table(String header, String cells) {
    return "id,lat,lon," + header + "\nhub,48,11\na,48.1,11," + cells;
  }

  private static Location stop(String header, String cells, String query) {
    return problem(table(header, cells), query).locations().get(1);
  }
}
