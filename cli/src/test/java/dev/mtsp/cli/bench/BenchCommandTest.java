package dev.mtsp.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.cli.offline.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchCommandTest {
  @TempDir Path folder;
  private Path table;

  /** One vehicle goes round a triangle of 12; of two, the one to the far corner drives 10. */
  @BeforeEach
  void writeCases() throws IOException {
    Path instances = Files.createDirectory(folder.resolve("instances"));
    Files.writeString(instances.resolve("triangle.csv"), "x,y\n0,0\n3,0\n3,4\n");
    table =
        Files.writeString(
            folder.resolve("cases.csv"),
            """
            set,case,quick,file,objective,vehicles,seconds,best_known,rival
            tours,one,yes,triangle.csv,minsum,1,0.05,10,15
            tours,two,,triangle.csv,minmax,2,0.05,10
            other,unknown,,triangle.csv,minsum,2,0.05,
            """);
  }

  @Test
  void eachCaseGetsItsGapAndEachSetItsMean() {
    Outcome bench = Outcome.of(new BenchCommand(), table, "--iterations 10");
    assertThat(bench.status()).isZero();
    assertThat(bench.out())
        .contains("+20.00%", "16.00", "tours, auto: mean gap 10.000%, worst 20.000%, cases 2")
        .doesNotContain("other, auto");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--quick", "--set tours --case one --time-factor 2"})
  void filtersSelectTheRowsOfTheCsv(String flags) {
    assertThat(Outcome.of(new BenchCommand(), table, "--format csv --seeds 2", flags).out())
        .hasLineCount(2)
        .contains("tours,one,auto,2,12.000000,12.000000,10.000000,20.0000,20.0000,");
  }

  @Test
  void gapsCanBeMeasuredFromAnotherColumn() {
    assertThat(Outcome.of(new BenchCommand(), table, "--format csv --quick --against rival").out())
        .contains(",best,rival,mean_gap,", ",12.000000,15.000000,-20.0000,");
  }

  @Test
  void plansAndTheTraceAreKept() throws IOException {
    Path trace = folder.resolve("trace.csv");
    Outcome.of(
        new BenchCommand(),
        table,
        "--quick --iterations 10 --seeds 2 --plans",
        folder,
        "--trace",
        trace);
    assertThat(folder.resolve("tours-one.json")).content().contains("\"value\": 12.0");
    assertThat(Files.readAllLines(trace))
        .hasSize(3)
        .last()
        .asString()
        .startsWith("tours,one,auto,2,")
        .endsWith(",12.0");
  }

  /**
   * A vehicle holds one order, so one goes to each of two stops, at 1.4142 and 2.2361. Each stop
   * takes 10, which counts only under minmax.
   */
  @ParameterizedTest
  @CsvSource({
    "minsum, nearest, 6, 6.000000",
    "minsum, tenths, 72, 7.200000",
    "minsum, thousandths, 7300, 7.300000",
    "minmax, tenths, 144, 14.400000"
  })
  void aFleetCaseIsRoundedByItsSetsConvention(
      String objective, String rounding, int best, String value) throws IOException {
    Files.writeString(
        folder.resolve("two.vrp"),
        """
        TYPE: CVRP
        DIMENSION: 3
        CAPACITY: 1
        SERVICE_TIME: 10
        EDGE_WEIGHT_TYPE: EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 1 1
        3 1 2
        DEMAND_SECTION
        1 0
        2 1
        3 1
        """);
    Files.writeString(
        table,
        "case,file,objective,rounding,best_known\ntwo,two.vrp,%s,%s,%s"
            .formatted(objective, rounding, best));
    assertThat(Outcome.of(new BenchCommand(), table, "--format csv --iterations 50").out())
        .contains("two,auto,1,%1$s,%1$s,%1$s,".formatted(value));
  }

  @Test
  void aFileThatCannotBeReadIsNamedAndTheOthersRun() throws IOException {
    Files.writeString(folder.resolve("bad.csv"), "x,y\n0,0\n3,far\n");
    Files.writeString(table, "case,file,vehicles\nbad,bad.csv,1\ngood,triangle.csv,1");
    Outcome bench = Outcome.of(new BenchCommand(), table, "--iterations 10");
    assertThat(bench.status()).isEqualTo(2);
    assertThat(bench.out()).contains("not read: ", "12.00");
    assertThat(bench.err()).contains("bad.csv: row 3");
  }

  @ParameterizedTest
  @CsvSource({
    "--case three, has no case 'three'",
    "--set other --quick, no case is selected",
    "--against hearsay, no column 'hearsay'",
    "--algorithms guess, is no algorithm",
    "--algorithms auto:luck=1, is no parameter of auto",
    "--own-stop --time 1s, goes with no other limit"
  })
  void aMistakeIsRefusedBeforeAnyRun(String flags, String cause) {
    Outcome refused = Outcome.of(new BenchCommand(), table, flags);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(cause);
  }
}
