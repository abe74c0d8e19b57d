package dev.mtsp.formats;

import static dev.mtsp.formats.Samples.ONE;
import static dev.mtsp.formats.Samples.assertRefused;
import static dev.mtsp.formats.Samples.idOf;
import static dev.mtsp.formats.Samples.problem;
import static dev.mtsp.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.mtsp.core.plan.PlanChecker;
import dev.mtsp.core.problem.Problem;
import dev.mtsp.core.problem.Vehicle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TsplibTest {
  static final String CLEAN =
      """
      NAME : three
      TYPE : TSP
      DIMENSION : 3
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 30 40
      3 1.5 -2
      EOF
      """;

  static Stream<String> twins() {
    return Stream.of(
        CLEAN.replace(" : ", ":"),
        CLEAN.replace(" : ", " "),
        CLEAN.replace(" ", " \t").replace("\n", "  \r\n\r\n "),
        CLEAN.replace('\n', '\r'),
        CLEAN.toLowerCase(Locale.ROOT),
        CLEAN.replace("\nEOF\n", ""),
        CLEAN + "whatever follows",
        CLEAN.replace("TSP\n", "TSP (someone)\nCOMMENT : a: b\nCOMMENT\n# c\n"),
        CLEAN.replace("SECTION", "SECTION :").replace("2 30 40", "0002 3.0e+01 4E1 # far"),
        CLEAN.replace("1 0 0\n2 30 40", "2 30 40\n1 0 0"),
        "\uFEFF" + CLEAN.replace("DIMENSION : 3\n", ""));
  }

  @ParameterizedTest
  @MethodSource("twins")
  void aFileAsFoundInTheWildIsItsCleanTwin(String text) {
    assertThat(idOf(text)).isEqualTo(idOf(CLEAN));
  }

  @Test
  void withoutRoundingItIsItsCsvTwin() {
    ProblemFile file = read(CLEAN, "vehicles=1&rounding=none");
    assertThat(file.problem().id()).isEqualTo(idOf("x,y\n0,0\n30,40\n1.5,-2"));
    assertThat(file.name()).isEqualTo("three");
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 1.5 2, 3, 2.5",
    "EUC_3D, 0.2 0.3 0.6, 1, 0.7",
    "CEIL_2D, 0.06 0.08, 1, 0.1",
    "MAN_2D, 1.2 -2.2, 3, 3.4",
    "MAN_3D, 1.2 2.2 1.2, 5, 4.6",
    "MAX_2D, 1.2 -2.6, 3, 2.6",
    "MAX_3D, 1.2 2.6 7.4, 7, 7.4",
    "ATT, 30 40, 16, 50",
    "GEO, 0 1.30, 167, 166.986",
    "XRAY1, 350 2.5 1, 1000, 1000",
    "XRAY2, 1 1 2, 174, 173.913"
  })
  void eachWeightTypeCostsAsItsFormulaSays(
      String type, String point, double rounded, double exact) {
    String origin = point.replaceAll("\\S+", "0");
    String text =
        "EDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n1 %s\n2 %s".formatted(type, origin, point);
    assertThat(problem(text, ONE).travel(0, 1)).isEqualTo(rounded);
    assertThat(problem(text, "vehicles=1&rounding=none").travel(0, 1))
        .isCloseTo(exact, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 999 12 13 14 12 999 23 24 13 23 999 34 14 24 34 999",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_COL, 12 13 23 14 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
  })
  void everyLayoutGivesTheSameMatrix(String layout, String weights) {
    assertThat(idOf(explicit(4, layout, weights)))
        .isEqualTo(idOf(",1,2,3,4\n1,0,12,13,14\n2,12,0,23,24\n3,13,23,0,34\n4,14,24,34,0"));
  }

  @Test
  void aFullMatrixKeepsItsDirections() {
    Problem problem = problem(explicit(2, "FULL_MATRIX", "0 5\n7 0"), ONE);
    assertThat(problem.travel(0, 1)).isEqualTo(5);
    assertThat(problem.travel(1, 0)).isEqualTo(7);
  }

  @Test
  void theFileMayNameItsSalesmenAndDepot() {
    String text = "SALESMEN : 2\n" + CLEAN.replace("EOF", "DEPOT_SECTION\n3\n-1");
    assertThat(problem(text, "").vehicles())
        .containsExactly(Vehicle.at("1", "3"), Vehicle.at("2", "3"));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(
            CLEAN.replace("3 1.5 -2\nEOF\n", ""),
            "DIMENSION is 3, but there are 2 nodes; is the file truncated?"),
        arguments(CLEAN.replace(" -2\nEOF\n", ""), "line 8: node 3 needs 2 coordinates, but has 1"),
        arguments(
            CLEAN.replace("30 40", "30 4O").replace("\n", "\r\n"),
            "line 7: coordinate '4O' is not a number"),
        arguments(CLEAN.replace("3 1.5", "2 1.5"), "line 8: duplicate node 2"),
        arguments(CLEAN.replace(": 3", ": 1000000000"), "line 3: too many locations"),
        arguments(CLEAN.replace(": TSP", ": HCP"), "line 2: TYPE 'HCP' is not supported"),
        arguments(
            CLEAN.replace("EUC_2D", "SPECIAL"), "EDGE_WEIGHT_TYPE 'SPECIAL' is not supported"),
        arguments(CLEAN.replace("EUC_2D", "EUC_3D"), "EUC_3D needs 3 coordinates"),
        arguments(
            CLEAN.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"),
            "'FIXED_EDGES_SECTION' is not a supported"),
        arguments(explicit(3, "UPPER_ROW", "1 2"), "the weights end in row 2"),
        arguments(explicit(3, "UPPER_ROW", "1 2 3 4"), "more weights than UPPER_ROW has"),
        arguments(explicit(100_000, "UPPER_ROW", "1"), "too many locations in a matrix"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamed(String text, String message) {
    assertRefused(text, ONE).hasMessageContaining(message);
  }

  /** "TSPLIB 95" gives these lengths of the tour 1, 2, ..., n to test distance functions with. */
  @ParameterizedTest
  @CsvSource({"gr666.tsp, 423710", "att532.tsp, 309636"})
  void theCanonicalTourHasItsPublishedLength(String name, double length) throws IOException {
    Path file = Path.of("../../shared/benchmarks/instances", name);
    assumeTrue(Files.exists(file) || System.getenv("CI") != null, "needs ../shared");
    Problem problem = read(Files.readAllBytes(file), ONE).problem();
    assertThat(PlanChecker.check(problem, new int[][] {problem.stops()}).total()).isEqualTo(length);
  }

  static String explicit(int size, String layout, String weights) {
    return "DIMENSION: %s\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\n"
        .formatted(size, layout, weights);
  }
}
