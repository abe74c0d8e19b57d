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
