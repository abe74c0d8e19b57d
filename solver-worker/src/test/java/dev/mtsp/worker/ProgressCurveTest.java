package dev.mtsp.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mtsp.schemas.avro.CurvePoint;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressCurveTest {
  @Test
  void aLongSearchLeavesFewPointsWithItsFirstAndLastValues() {
    ProgressCurve curve = new ProgressCurve();
    for (int millis = 1; millis <= 600_000; millis++) {
      curve.add(Duration.ofMillis(millis), 1e6 - millis);
    }

    List<CurvePoint> points = curve.points();
    assertThat(points)
        .hasSizeBetween(100, 300)
        .startsWith(new CurvePoint(0.001f, 999_999.0))
        .endsWith(new CurvePoint(600f, 400_000.0));
    for (int point = 1; point < points.size(); point++) {
      assertThat(points.get(point).getSeconds())
          .isLessThan(points.get(point - 1).getSeconds() * 1.1f + 0.0011f);
    }
  }
}
