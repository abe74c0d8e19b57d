package dev.mtsp.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.core.plan.Objective;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringWriter err = new StringWriter();

  @Test
  void aTerminalGetsOneLineThatIsWipedAtTheEnd() {
    show(true);
    assertThat(err.toString())
        .contains("total 200.00  lower bound 50.00  gap 75.00%")
        .doesNotContain("\n")
        .endsWith("\r\033[K");
  }

  @Test
  void aLogGetsTheFirstPlanAndThenOnlyNews() {
    show(false);
    assertThat(err.toString())
        .hasLineCount(2)
        .contains("total 200.00", "total 100.00")
        .doesNotContain("\033");
  }

  @Test
  void aValueThatRisesIsShownWithTheStopsThatAreStillUnassigned() {
    try (ProgressLine line = new ProgressLine(new PrintWriter(err), Objective.MINSUM, false)) {
      line.update(100, 50, 1);
      line.update(200, 50, 0);
      line.draw();
    }
    assertThat(err.toString().lines())
        .satisfiesExactly(
            first -> assertThat(first).contains("total 100.00").endsWith("unassigned 1"),
            last -> assertThat(last).contains("total 200.00").endsWith("gap 75.00%"));
  }

  private void show(boolean live) {
    try (ProgressLine line = new ProgressLine(new PrintWriter(err), Objective.MINSUM, live)) {
      line.update(200, 50);
      line.update(150, 50);
      line.update(100, 50);
      line.draw();
      line.draw();
    }
  }
}
